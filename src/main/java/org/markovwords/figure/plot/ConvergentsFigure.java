package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Convergents;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;

/**
 * How well each convergent approximates θ. The peaks settle at the Lagrange constant, a dashed
 * line.
 */
public final class ConvergentsFigure {
  private static final double HEIGHT = 270;
  private static final double LEFT = 34;
  private static final double TOP = 48;
  private static final double BOTTOM = 44;
  private static final int FEWEST = 12;
  private static final int PERIODS = 3;

  /** The least distance between two points, in pixels. */
  private static final double PITCH = 5;

  /** Up to this K the vertical axis has numbers. Beyond it, it has only 0 and K. */
  private static final int LARGEST_NUMBERED = 999;

  private ConvergentsFigure() {}

  /** Plots a few periods. {@code constant} is L(θ) as a share of K. */
  public static Scene draw(Convergents convergents, double constant, double width) {
    int period = convergents.period().size();
    int count = Math.min(Math.max(FEWEST, PERIODS * period), (int) ((width - LEFT) / PITCH));
    boolean numbered = convergents.total().compareTo(Int.of(LARGEST_NUMBERED)) <= 0;
    int top = numbered ? convergents.total().toInt() : 1;
    Axis across = new Axis(0, count + 0.5, LEFT, width - 12);
    Axis up = new Axis(0, top, HEIGHT - BOTTOM, TOP);
    Plot plot = new Plot(across, up);
    plot.axes(
        tick -> Formula.of(Integer.toString(tick)),
        tick -> Formula.of(numbered || tick == 0 ? Integer.toString(tick) : "K"));
    plot.titles(
        Formula.of("1/(Q^2|θ - P/Q|)"),
        Formula.words("the convergents ")
            .then(Formula.of("P/Q"))
            .then(Formula.words(", in order")));
    List<Vec> points = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      points.add(new Vec(across.pixel(n + 1), up.pixel(top * convergents.quality(n))));
    }
    double level = up.pixel(top * constant);
    plot.add("trace", new Mark.Lines(List.of(points), Colour.MUTED, 0.8));
    plot.add(
        "limit",
        new Mark.Lines(
            List.of(List.of(new Vec(LEFT, level), new Vec(width - 12, level))),
            Colour.ACCENT,
            1.8,
            true));
    plot.add("convergent", new Mark.Dots(points, count > 40 ? 2 : 3, Colour.INK));
    plot.add(
        "limit label",
        new Mark.Text(new Vec(width - 30, level - 12), Formula.of("L(θ)"), 14, Colour.ACCENT));
    return new Scene(
            width,
            HEIGHT,
            "How well each of the first "
                + count
                + " convergents approximates θ. The peaks settle at the Lagrange constant.",
            List.of(
                plot.mark("x counts the convergents, and y says how well each approximates θ.")))
        .noting(
            count < period
                ? "The pattern repeats only after "
                    + Counts.grouped(period)
                    + " fractions, so its highest peak is not in view."
                : "");
  }
}
