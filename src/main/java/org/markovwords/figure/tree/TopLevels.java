package org.markovwords.figure.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Turn;
import org.markovwords.text.notation.Formula;

/**
 * The first levels of a tree, with a few lines of text at each vertex. They are the same levels for
 * every tree at one width, so that trees can be compared.
 */
public final class TopLevels {
  private static final double SIZE = 15;
  private static final double LINE = 19;
  private static final double EDGE_HEIGHT = 22;

  /** A fourth level is drawn if each of its vertices gets this many pixels. */
  private static final double LEAST_COLUMN = 108;

  private TopLevels() {}

  /**
   * Draws the levels.
   *
   * @param text gives the lines of text for the vertex of a slope
   * @param above what stands above the root, or the empty formula
   * @param chosen the slope whose way from the root is bold
   */
  public static Scene draw(
      String description,
      Function<Slope, List<Formula>> text,
      Formula above,
      Optional<Slope> chosen,
      double width) {
    List<Mark> edges = new ArrayList<>();
    List<Mark> vertices = new ArrayList<>();
    double top = 2;
    if (!above.isEmpty()) {
      vertices.add(new Mark.Text(new Vec(width / 2, top + LINE / 2), above, SIZE, Colour.INK));
      top += LINE + EDGE_HEIGHT;
      edges.add(edge(width / 2, width / 2, top, false));
    }
    List<FareyPath> row = List.of(FareyPath.ROOT);
    double bottom = top;
    for (int level = 0; level < (width >= 8 * LEAST_COLUMN ? 4 : 3); level++) {
      double column = width / row.size();
      List<FareyPath> children = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        FareyPath path = row.get(i);
        List<Formula> lines = text.apply(path.slope());
        bottom = top + LINE * lines.size() + 4;
        Box box =
            new Box(
                new Vec(column * (i + 0.5), (top + bottom) / 2),
                Math.min(150, column - 2),
                bottom - top);
        vertices.add(vertex(path.slope(), lines, box, chosen.equals(Optional.of(path.slope()))));
        if (level > 0) {
          edges.add(edge(column * (i - i % 2 + 1), box.centre().x(), top, leadsTo(path, chosen)));
        }
        List.of(Turn.values()).forEach(turn -> children.add(path.then(turn, 1)));
      }
      row = children;
      top = bottom + EDGE_HEIGHT;
    }
    return new Scene(
        width,
        bottom + 2,
        description,
        List.of(new Mark.NamedLayer("branch", edges), new Mark.NamedLayer("vertex", vertices)));
  }

  private static boolean leadsTo(FareyPath path, Optional<Slope> chosen) {
    return chosen
        .filter(
            slope -> !slope.isBoundary() && FareyPath.to(slope).prefix(path.depth()).equals(path))
        .isPresent();
  }

  /** The edge that comes down from a parent to the top of a vertex. */
  private static Mark edge(double parentX, double x, double top, boolean bold) {
    return new Mark.Lines(
        new Vec(parentX, top - EDGE_HEIGHT + 2),
        new Vec(x, top - 2),
        bold ? Colour.INK : Colour.MUTED,
        bold ? 2.2 : 0.8);
  }

  private static Mark vertex(Slope slope, List<Formula> lines, Box box, boolean chosen) {
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark.Areas(List.of(box.corners()), chosen ? Colour.LIT : Colour.HALO));
    for (int i = 0; i < lines.size(); i++) {
      double size = Math.min(SIZE, (box.width() - 6) / Mark.Text.width(lines.get(i), 1));
      Vec centre = box.centre().plus(0, LINE * (i - (lines.size() - 1) / 2.0));
      marks.add(
          new Mark.Text(
              centre, lines.get(i), size, i + 1 < lines.size() ? Colour.MUTED : Colour.INK));
    }
    return new Mark.Group(new Meaning.OfSlope(slope), marks);
  }
}
