package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.polynomial.Polynomial;
import org.markovwords.math.polynomial.RankPolynomials;
import org.markovwords.text.notation.Formula;

/** The coefficients of R_t and of T_t as bars over their powers, with one rank of R_t marked. */
public final class CoefficientFigure {
  private static final double HEIGHT = 230;
  private static final double LEFT = 58;
  private static final double TOP = 36;
  private static final double BOTTOM = 44;
  private static final double WIDTH_FOR_TWO = 580;

  /** With fewer pixels than this for each bar, one filled curve replaces the bars. */
  private static final double LEAST_PITCH = 2.5;

  private CoefficientFigure() {}

  public static Scene draw(RankPolynomials ranks, int rank, double width) {
    boolean beside = width >= WIDTH_FOR_TWO;
    double each = beside ? width / 2 : width;
    return new Scene(
        width,
        beside ? HEIGHT : 2 * HEIGHT,
        "The coefficients of the two rank polynomials. The rank "
            + rank
            + " of the chosen order ideal is marked in the first.",
        List.of(
            plot("R_t", ranks.fence(), OptionalInt.of(rank), new Vec(0, 0), each),
            plot(
                "T_t",
                ranks.circular(),
                OptionalInt.empty(),
                beside ? new Vec(each, 0) : new Vec(0, HEIGHT),
                each)));
  }

  private static Mark plot(
      String name, Polynomial polynomial, OptionalInt marked, Vec corner, double width) {
    double largest = SizeEstimate.logarithm(Collections.max(polynomial.coefficients()));
    int exponent = largest < 5 ? 0 : (int) largest - 1;
    Axis across =
        new Axis(-0.8, polynomial.length() - 0.2, corner.x() + LEFT, corner.x() + width - 16);
    Axis up =
        new Axis(
            0,
            1.12 * Math.pow(10, largest - exponent),
            corner.y() + HEIGHT - BOTTOM,
            corner.y() + TOP);
    Plot plot = new Plot(across, up);
    plot.axes(
        tick -> Formula.of(Integer.toString(tick)), tick -> Formula.of(Integer.toString(tick)));
    plot.titles(
        Formula.words("Coefficients of ")
            .then(Formula.of(name))
            .then(
                exponent == 0
                    ? Formula.EMPTY
                    : Formula.words(", in units of ").then(Formula.of("10^{" + exponent + "}"))),
        Formula.words("power of ").then(Formula.of("v")));
    double floor = up.firstPixel();
    double half = Math.min(12, 0.36 * (across.pixel(1) - across.pixel(0)));
    List<Vec> tops = new ArrayList<>();
    List<List<Vec>> bars = new ArrayList<>();
    for (int power = 0; power < polynomial.length(); power++) {
      Vec top =
          new Vec(
              across.pixel(power),
              up.pixel(
                  Math.pow(10, SizeEstimate.logarithm(polynomial.coefficient(power)) - exponent)));
      tops.add(top);
      bars.add(
          new Box(new Vec(top.x(), (top.y() + floor) / 2), 2 * half, floor - top.y()).corners());
    }
    boolean narrow = across.pixel(1) - across.pixel(0) < LEAST_PITCH;
    plot.add("bar", new Mark.Areas(narrow ? List.of(outline(tops, floor)) : bars, Colour.TINT5));
    if (marked.isPresent()) {
      int rank = marked.getAsInt();
      plot.add("chosen bar", new Mark.Areas(List.of(bars.get(rank)), Colour.INK));
      markRank(plot, rank, across, up);
    }
    return plot.mark(
        "x is the power of v, and y its coefficient"
            + (exponent == 0 ? "." : " over 10^" + exponent + "."));
  }

  /** The polygon under the tops of the bars, thinned to one point for each half pixel. */
  private static List<Vec> outline(List<Vec> tops, double floor) {
    List<Vec> outline = new ArrayList<>(List.of(new Vec(tops.get(0).x(), floor)));
    for (Vec top : tops) {
      if (top.x() - outline.get(outline.size() - 1).x() >= 0.5) {
        outline.add(top);
      }
    }
    outline.add(new Vec(tops.get(tops.size() - 1).x(), floor));
    return outline;
  }

  /** Draws a labelled vertical line at the chosen rank. */
  private static void markRank(Plot plot, int rank, Axis across, Axis up) {
    double x = across.pixel(rank);
    Formula label = Formula.words("rank " + rank);
    double reach = Mark.Text.width(label, Scene.LEGIBLE) / 2 + 5;
    plot.add(
        "pointer",
        new Mark.Lines(new Vec(x, up.firstPixel()), new Vec(x, up.lastPixel()), Colour.INK, 0.9));
    Vec place =
        new Vec(x + (x + 2 * reach < across.lastPixel() ? reach : -reach), up.lastPixel() + 5);
    plot.add("chosen rank", new Mark.Text(place, label, Scene.LEGIBLE, Colour.INK));
  }
}
