package org.markovwords.figure.segment;

import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.text.notation.Formula;

/** The small pictures of the rules: how a single crossing gets its letter and its sign. */
public final class RuleFigures {
  private static final double WIDTH = 40;
  private static final double HEIGHT = 30;

  private RuleFigures() {}

  /** An edge of one direction, in its colour. */
  public static Scene edge(Generator generator) {
    Vec reach =
        switch (generator) {
          case X -> new Vec(9, 0);
          case Y -> new Vec(8, 8);
          case Z -> new Vec(0, 9);
        };
    Vec centre = new Vec(11, 11);
    Mark line =
        new Mark.Lines(
            centre.plus(-reach.x(), -reach.y()),
            centre.plus(reach.x(), reach.y()),
            Ink.of(generator),
            2);
    return new Scene(22, 22, "A " + generator.direction() + " edge", List.of(line));
  }

  /** The convention at 0/1 and 1/0: the one edge along which the slope runs, with its letter. */
  public static Scene boundary(Slope slope) {
    Generator generator = Generator.centralTo(slope);
    Box square = new Box(new Vec(100, 85), 120, 120);
    List<Vec> corners = square.corners();
    Vec origin = corners.get(3);
    Vec end = origin.plus(square.width() * slope.q(), -square.height() * slope.p());
    return new Scene(
        200,
        180,
        "The " + generator.direction() + " edge from the origin",
        List.of(
            new Mark.Lines(
                List.of(corners, List.of(origin, corners.get(0), corners.get(2))), Ink.FAINT, 1),
            new Mark.Lines(origin, end, Ink.of(generator), 2.5),
            new Mark.Dots(List.of(origin, end), 3.7, Ink.INK),
            new Mark.Text(
                origin.toward(end, 0.5).plus(-15 * slope.p(), 15 * slope.q()),
                Formula.of(Letter.of(generator, false)),
                20,
                Ink.INK)));
  }

  /** A vertical edge whose midpoint lies on the side that gives this sign. */
  public static Scene midpoint(Sign sign) {
    double crossing = sign == Sign.MINUS ? 22 : 8;
    return new Scene(
        WIDTH,
        HEIGHT,
        "The segment passes "
            + (sign == Sign.MINUS ? "below" : "above")
            + " the midpoint of an edge",
        List.of(
            new Mark.Lines(new Vec(20, 1), new Vec(20, 29), Ink.MUTED, 1.2),
            new Mark.Dots(List.of(new Vec(20, 15)), 2.4, Ink.INK),
            new Mark.Lines(new Vec(4, crossing + 5), new Vec(36, crossing - 5), Ink.INK, 1.8)));
  }

  /** A triangle of this sign, with the part left of the segment shaded. */
  public static Scene triangle(Sign sign) {
    boolean minus = sign == Sign.MINUS;
    List<Vec> triangle =
        List.of(
            new Vec(6, 2), minus ? new Vec(33, 2) : new Vec(6, 29), new Vec(33, 29), new Vec(6, 2));
    List<Vec> left =
        minus
            ? List.of(new Vec(6, 2), new Vec(33, 2), new Vec(33, 13.3), new Vec(21, 17))
            : List.of(new Vec(6, 2), new Vec(21, 17), new Vec(6, 21.7));
    return new Scene(
        WIDTH,
        HEIGHT,
        "The part of a triangle left of the segment is a " + (minus ? "quadrilateral" : "triangle"),
        List.of(
            new Mark.Areas(List.of(left), Ink.DEEP),
            new Mark.Lines(List.of(triangle), Ink.MUTED, 1.2),
            new Mark.Lines(new Vec(2, 23), new Vec(38, 11.7), Ink.INK, 1.8)));
  }
}
