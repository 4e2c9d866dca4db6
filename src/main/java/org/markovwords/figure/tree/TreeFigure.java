package org.markovwords.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * The neighbourhood of a vertex: a few whole levels that end with its children. The path from the
 * root is drawn heavily, and the part of it above the neighbourhood is written as one dotted edge.
 */
public final class TreeFigure {
  private static final double WIDTH_FOR_FOUR_LEVELS = 680;
  private static final double WIDTH_FOR_THREE_LEVELS = 460;
  private static final double MOST_COLUMN_WIDTH = 210;
  private static final double HEADING = 22;
  private static final double EDGE_HEIGHT = 34;

  private final TreeKind kind;
  private final Query query;
  private final FareyPath current;
  private final double width;
  private final List<Mark> marks = new ArrayList<>();

  private TreeFigure(TreeKind kind, Query query, double width) {
    this.kind = kind;
    this.query = query;
    this.width = width;
    current = query.slope().isBoundary() ? FareyPath.ROOT : FareyPath.to(query.slope());
  }

  public static Scene draw(TreeKind kind, Query query, double width) {
    TreeFigure figure = new TreeFigure(kind, query, width);
    String description = "The tree of " + kind.title() + " around the slope " + query.slope() + ".";
    return new Scene(width, figure.drawLevels(), description, figure.marks);
  }

  /** Draws everything, and gives the height that it took. */
  private double drawLevels() {
    int levels =
        width >= WIDTH_FOR_FOUR_LEVELS
            ? 4
            : width >= WIDTH_FOR_THREE_LEVELS || kind == TreeKind.FAREY ? 3 : 2;
    FareyPath top = current.prefix(Math.max(0, current.depth() - levels + 2));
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
          marks.add(
              new Mark.Lines(
                  from,
                  from.plus(side * column / 4, EDGE_HEIGHT - 4),
                  taken ? Ink.INK : Ink.FAINT,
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
    marks.add(
        new Mark.Lines(
            List.of(List.of(from, from.plus(0, EDGE_HEIGHT - 6))), Ink.INK, 2, top.depth() > 1));
    Formula way = Formulas.path(top);
    if (Mark.Text.width(way, VertexContent.SIZE) > width / 2 - 12) {
      way = Formula.words(Counts.grouped(top.depth()) + " turns");
    }
    marks.add(
        Mark.Text.startingAt(
            from.plus(10, EDGE_HEIGHT / 2 - 3), way, VertexContent.SIZE, Ink.MUTED));
    return bottom + EDGE_HEIGHT;
  }

  /** Draws vertices side by side, all as tall as the tallest, and gives their lower edge. */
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
      marks.add(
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
    vertex.add(
        new Mark.Areas(
            List.of(box.corners()),
            slope.equals(query.slope()) ? Ink.LIT : isOnPath(path) ? Ink.SHADE : Ink.HALO));
    Formula heading = Formula.of(slope.toString());
    double size = Math.min(12.5, box.width() / Mark.Text.width(heading, 1));
    vertex.add(
        new Mark.Text(box.centre().plus(0, 11 - box.height() / 2), heading, size, Ink.MUTED));
    vertex.addAll(content);
    return new Mark.Group(new Meaning.OfSlope(slope), vertex);
  }

  private boolean isOnPath(FareyPath path) {
    return !query.slope().isBoundary() && current.prefix(path.depth()).equals(path);
  }
}
