package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.text.notation.Formula;

/** The legend's icons, which show how a single crossing gets its letter and its sign. */
public final class RuleFigures {
  private static final double WIDTH = 58;
  private static final double HEIGHT = 46;
  private static final double LABEL_SIZE = 14;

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
            Colour.of(generator),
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
                List.of(corners, List.of(origin, corners.get(0), corners.get(2))), Colour.FAINT, 1),
            new Mark.Lines(origin, end, Colour.of(generator), 2.5),
            new Mark.Dots(List.of(origin, end), 3.7, Colour.INK),
            new Mark.Text(
                origin.toward(end, 0.5).plus(-15 * slope.p(), 15 * slope.q()),
                Formula.of(Letter.of(generator, false)),
                20,
                Colour.INK)));
  }

  /** An edge whose midpoint lies on the side that gives this sign, with its letter. */
  public static Scene midpoint(Sign sign) {
    boolean minus = sign == Sign.MINUS;
    DirectedLine segment = level(minus ? 33 : 13);
    Vec top = new Vec(18, 2);
    Vec bottom = new Vec(18, HEIGHT - 2);
    Formula letter = Formula.of(Letter.of(Generator.Z, !minus));

    List<Mark> marks = new ArrayList<>(List.of(new Mark.Lines(top, bottom, Colour.Z, 1.3)));
    marks.addAll(arrow(segment));
    marks.add(RuleMarks.onEdge(top, bottom, segment, 1.1).dots());
    marks.add(Mark.Text.startingAt(new Vec(26, minus ? 21 : 26), letter, LABEL_SIZE, Colour.INK));
    return new Scene(
        WIDTH,
        HEIGHT,
        "The segment passes " + (minus ? "below" : "above") + " the midpoint of an edge",
        marks);
  }

  /** A triangle of this sign, with its corners on the left marked. */
  public static Scene triangle(Sign sign) {
    boolean minus = sign == Sign.MINUS;
    DirectedLine segment = level(HEIGHT / 2);
    double base = minus ? 4 : HEIGHT - 4;
    List<Vec> corners = List.of(new Vec(6, base), new Vec(48, base), new Vec(27, HEIGHT - base));
    List<Vec> closed = new ArrayList<>(corners);
    closed.add(corners.get(0));
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark.Areas(minus ? List.of(corners) : List.of(), Colour.SHADE));
    marks.add(new Mark.Lines(List.of(closed), Colour.MUTED, 1));
    marks.addAll(arrow(segment));
    marks.add(RuleMarks.onTriangle(corners, segment, 1.1).dots());
    marks.add(
        new Mark.Text(new Vec(27, (base + HEIGHT / 2) / 2), symbol(sign), LABEL_SIZE, Colour.INK));
    return new Scene(
        WIDTH,
        HEIGHT,
        "A triangle with " + (minus ? "two corners" : "one corner") + " above the segment",
        marks);
  }

  private static Formula symbol(Sign sign) {
    return Formula.of(sign == Sign.MINUS ? "-" : "+");
  }

  private static DirectedLine level(double y) {
    return DirectedLine.between(new Vec(1, y), new Vec(WIDTH - 2, y));
  }

  private static List<Mark> arrow(DirectedLine segment) {
    Vec tip = segment.to();
    List<Vec> head = List.of(tip.plus(-5, -3), tip, tip.plus(-5, 3));
    return List.of(new Mark.Lines(List.of(List.of(segment.from(), tip), head), Colour.INK, 1.5));
  }
}
