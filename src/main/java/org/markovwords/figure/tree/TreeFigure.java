package org.markovwords.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * Draws the part of a tree around the current slope: a few whole levels, the last of which holds
 * its children. The path from the root is bold, and any levels skipped above are one dotted edge,
 * with the root's other child beside it.
 */
public final class TreeFigure {
  /** The least width of a vertex in the lowest level, at which its content is still legible. */
  private static final double LEAST_COLUMN = 131;

  private static final double LEAST_COLUMN_OF_FRACTIONS = 80;
  private static final int MOST_LEVELS = 4;

  /** The Farey tree may be this crowded, if one more level then shows all of it from the root. */
  private static final double LEAST_COLUMN_OF_WHOLE_TREE = 64;

  private static final double MOST_COLUMN_WIDTH = 210;
  private static final double HEADING = 22;
  private static final double EDGE_HEIGHT = 25;

  private final TreeKind kind;
  private final Query query;
  private final FareyPath current;
  private final double width;
  private final int levels;
  private final List<Mark> branches = new ArrayList<>();
  private final List<Mark> path = new ArrayList<>();
  private final List<Mark> vertices = new ArrayList<>();

  private TreeFigure(TreeKind kind, Query query, double width) {
    this.kind = kind;
    this.query = query;
    this.width = width;
    current = query.slope().isBoundary() ? FareyPath.ROOT : FareyPath.to(query.slope());
    double least =
        kind == TreeKind.FAREY && query.slope().pPlusQ() < 10_000
            ? LEAST_COLUMN_OF_FRACTIONS
            : LEAST_COLUMN;
    int fitting = 2;
    while (fitting < MOST_LEVELS && least * (1 << fitting) <= width) {
      fitting++;
    }
    boolean oneShortOfRoot = current.depth() == fitting - 1;
    levels =
        kind == TreeKind.FAREY
                && oneShortOfRoot
                && LEAST_COLUMN_OF_WHOLE_TREE * (1 << fitting) <= width
            ? fitting + 1
            : fitting;
  }

  public static Scene draw(TreeKind kind, Query query, double width) {
    TreeFigure figure = new TreeFigure(kind, query, width);
    String description = "The tree “" + kind.title() + "” around the slope " + query.slope() + ".";
    double height = figure.drawLevels();
    int rows = figure.levels + (figure.top().isRoot() ? 0 : 1);
    Units units =
        new Units(
            new Vec(width / 2, 4),
            width / (1 << figure.levels),
            (height - 8 + EDGE_HEIGHT) / rows,
            "The root is at the origin. A level is about 1 below the last, and the lowest vertices"
                + " are 2 apart.");
    return new Scene(
            width,
            height,
            description,
            List.of(
                new Mark.NamedLayer("branch", figure.branches),
                new Mark.NamedLayer("path from the root", figure.path),
                new Mark.NamedLayer("vertex", figure.vertices)))
        .in(units);
  }

  /** The root of the subtree that is drawn in full. */
  private FareyPath top() {
    return current.prefix(Math.max(0, current.depth() - levels + 2));
  }

  /** Draws all levels, and returns the figure's height. */
  private double drawLevels() {
    FareyPath top = top();
    double y = top.isRoot() ? 4 : drawWayFromRoot(top);
    List<FareyPath> row = List.of(top);
    for (int level = 0; level < levels; level++) {
      double column = width / row.size();
      double bottom = drawRow(row, y);
      List<FareyPath> children = new ArrayList<>();
      for (int i = 0; i < row.size() && level + 1 < levels; i++) {
        for (Turn turn : Turn.values()) {
          FareyPath child = row.get(i).then(turn, 1);
          double side = turn == Turn.LEFT ? -1 : 1;
          Vec from = new Vec(column * (i + 0.5), bottom + 2);
          boolean taken = isOnPath(child);
          (taken ? path : branches)
              .add(
                  new Mark.Lines(
                      from,
                      from.plus(side * column / 4, EDGE_HEIGHT - 4),
                      taken ? Colour.INK : Colour.FAINT,
                      taken ? 2 : 1.2));
          children.add(child);
        }
      }
      row = children;
      y = bottom + EDGE_HEIGHT;
    }
    return y - EDGE_HEIGHT + 4;
  }

  private double drawWayFromRoot(FareyPath top) {
    double bottom = drawRow(List.of(FareyPath.ROOT), 4);
    Vec from = new Vec(width / 2, bottom + 3);
    path.add(
        new Mark.Lines(
            List.of(List.of(from, from.plus(0, EDGE_HEIGHT - 6))), Colour.INK, 2, top.depth() > 1));
    Formula way = Formulas.path(top);
    if (Mark.Text.width(way, VertexContent.SIZE) > width / 2 - 12) {
      way = Formula.words(Counts.grouped(top.depth()) + " turns");
    }
    boolean wentLeft = isOnPath(FareyPath.ROOT.then(Turn.LEFT, 1));
    double offset = 10 + Mark.Text.width(way, VertexContent.SIZE) / 2;
    Vec centre = from.plus(wentLeft ? -offset : offset, EDGE_HEIGHT / 2 - 3);
    path.add(
        new Mark.NamedLayer("turns", new Mark.Text(centre, way, VertexContent.SIZE, Colour.MUTED)));
    drawOtherHalf(from, wentLeft ? Turn.RIGHT : Turn.LEFT, bottom + EDGE_HEIGHT);
    return bottom + EDGE_HEIGHT;
  }

  /** Draws the root's child that the path does not take, with dots for all that is under it. */
  private void drawOtherHalf(Vec root, Turn turn, double y) {
    double beside = Math.min(MOST_COLUMN_WIDTH, (width - MOST_COLUMN_WIDTH) / 2);
    double x = root.x() + (turn == Turn.LEFT ? -1 : 1) * (MOST_COLUMN_WIDTH + beside) / 2;
    branches.add(new Mark.Lines(root, new Vec(x, y - 2), Colour.FAINT, 1.2));
    double height = HEADING + VertexContent.LINE;
    Mark dots =
        new Mark.Text(new Vec(x, y + HEADING + 2), Formula.of("…"), VertexContent.SIZE, Colour.INK);
    vertices.add(
        vertex(
            FareyPath.ROOT.then(turn, 1),
            new Box(new Vec(x, y + height / 2), beside - 6, height),
            List.of(dots)));
  }

  /** Draws one level's vertices at a common height, and returns their bottom edge. */
  private double drawRow(List<FareyPath> row, double y) {
    double column = width / row.size();
    double inner = Math.min(MOST_COLUMN_WIDTH, column - 6);
    List<List<Mark>> contents = new ArrayList<>();
    double bottom = y;
    for (FareyPath path : row) {
      Vec top = new Vec(column * (contents.size() + 0.5), y + HEADING);
      List<Mark> content = new VertexContent(top, inner - 8).marks(kind, query.at(path.slope()));
      for (Mark mark : content) {
        bottom = mark instanceof Mark.Text text ? Math.max(bottom, text.centre().y() + 15) : bottom;
      }
      contents.add(content);
    }
    for (int i = 0; i < row.size(); i++) {
      vertices.add(
          vertex(
              row.get(i),
              new Box(new Vec(column * (i + 0.5), (y + bottom) / 2), inner, bottom - y),
              contents.get(i)));
    }
    return bottom;
  }

  private Mark vertex(FareyPath path, Box box, List<Mark> content) {
    Slope slope = path.slope();
    List<Mark> vertex = new ArrayList<>();
    boolean chosen = slope.equals(query.slope());
    vertex.add(
        new Mark.NamedLayer(
            chosen ? "chosen vertex" : "ancestor",
            new Mark.Areas(
                List.of(box.corners()),
                chosen ? Colour.LIT : isOnPath(path) ? Colour.SHADE : Colour.HALO)));
    Formula heading = Formula.of(slope.toString());
    double size = Math.min(12.5, box.width() / Mark.Text.width(heading, 1));
    vertex.add(
        new Mark.NamedLayer(
            "slope",
            new Mark.Text(
                box.centre().plus(0, 11 - box.height() / 2), heading, size, Colour.MUTED)));
    content.forEach(
        mark ->
            vertex.add(new Mark.NamedLayer(mark instanceof Mark.Text ? "entry" : "bracket", mark)));
    return new Mark.Group(new Meaning.OfSlope(slope), vertex);
  }

  private boolean isOnPath(FareyPath path) {
    return !query.slope().isBoundary() && current.prefix(path.depth()).equals(path);
  }
}
