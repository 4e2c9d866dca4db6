package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * The Lagrange constants of a table, twice: the first few as they rise to K, and all of them with
 * the distance from K on a logarithmic scale.
 */
public final class SpectrumFigure {
  private static final int FIRST_FEW = 30;
  private static final double PLOT_HEIGHT = 290;
  private static final double LEFT = 84;
  private static final double TOP = 40;
  private static final double BOTTOM = 44;

  private static final double WIDTH_FOR_TWO = 700;

  /** Points nearer to each other than this are drawn once. */
  private static final double GRAIN = 2.5;

  /** Up to this many digits before and after the point, a value on an axis is written out. */
  private static final int PLAIN_DIGITS = 3;

  private final Int total;

  private SpectrumFigure(Equation equation) {
    total = equation.total();
  }

  /**
   * Plots the entries. The entry for the slope 0/1 is plotted as one point for each of {@code
   * ones}, which lists the number 1 with each label that it can have.
   */
  public static Scene draw(
      Equation equation, List<Entry> entries, List<GmNumber> ones, double width) {
    List<Vec> points = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.slope().isBoundary()) {
        points.add(point(equation, entry.number()));
      } else if (entry.slope().equals(Slope.ZERO)) {
        ones.forEach(one -> points.add(point(equation, one)));
      }
    }
    if (points.isEmpty()) {
      throw new Refusal("The table has no rows, so there is no constant to plot.");
    }
    points.sort((a, b) -> Double.compare(b.y(), a.y()));
    boolean beside = width >= WIDTH_FOR_TWO;
    double each = beside ? width / 2 : width;
    SpectrumFigure figure = new SpectrumFigure(equation);
    List<Mark> plots =
        List.of(
            figure.firstFew(points, each),
            figure.all(points, beside ? new Vec(each, 0) : new Vec(0, PLOT_HEIGHT), each));
    String description =
        "The "
            + Counts.grouped(points.size())
            + " Lagrange constants of the table. They lie below K and approach it as the Markov"
            + " number grows.";
    return new Scene(width, beside ? PLOT_HEIGHT : 2 * PLOT_HEIGHT, description, plots);
  }

  /** The point (log m, log(K − √Δ/m)). */
  private static Vec point(Equation equation, GmNumber number) {
    return new Vec(
        SizeEstimate.logarithm(number.value()), SizeEstimate.distanceFromTotal(equation, number));
  }

  private Mark firstFew(List<Vec> points, double width) {
    int count = Math.min(FIRST_FEW, points.size());
    int exponent = (int) Math.floor(points.get(0).y()) - 1;
    Axis across = new Axis(0, count + 1, LEFT, width - 16);
    Axis up =
        new Axis(1.08 * Math.pow(10, points.get(0).y() - exponent), 0, PLOT_HEIGHT - BOTTOM, TOP);
    Plot plot = new Plot(across, up);
    plot.axes(tick -> Formula.of(Integer.toString(tick)), tick -> belowTotal(tick, exponent));
    plot.titles(Formula.words("The smallest constants"), Formula.words("rank"));
    plot.add(
        "limit",
        new Mark.Lines(
            List.of(List.of(new Vec(LEFT, TOP), new Vec(width - 16, TOP))), Colour.INK, 1.3, true));
    List<Vec> dots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      dots.add(new Vec(across.pixel(i + 1), up.pixel(Math.pow(10, points.get(i).y() - exponent))));
    }
    plot.add("small constant", new Mark.Dots(dots, 2.8, Colour.INK));
    return plot.mark(
        "x is the rank, and y is K less the constant, in units of 10^" + exponent + ".");
  }

  /** The label for K − digits·10^exponent: a decimal if that is short, and else the difference. */
  private Formula belowTotal(int digits, int exponent) {
    Formula name = Formulas.valueOr(total, "K", PLAIN_DIGITS);
    boolean small = total.compareTo(Integers.powerOfTen(PLAIN_DIGITS)) < 0;
    if (digits == 0) {
      return small ? Formula.of("K = " + total) : name;
    } else if (digits % 10 == 0) {
      return belowTotal(digits / 10, exponent + 1);
    } else if (Math.abs(exponent) > PLAIN_DIGITS) {
      return name.then(Formula.of("{} - {}" + (digits == 1 ? "" : digits + "×")))
          .then(tenTo(exponent));
    }
    double distance = digits * Math.pow(10, exponent);
    // The axis may begin further below K than 0 is. A negative label would read as a constant.
    return Formula.of(
        small && distance <= total.toInt()
            ? Vec.format(total.toInt() - distance, PLAIN_DIGITS)
            : "K − " + Vec.format(distance, PLAIN_DIGITS));
  }

  private Mark all(List<Vec> points, Vec corner, double width) {
    double largest = Collections.max(points, (a, b) -> Double.compare(a.x(), b.x())).x();
    Axis across =
        new Axis(0, Math.max(1, Math.ceil(largest)), corner.x() + LEFT, corner.x() + width - 22);
    Axis up =
        new Axis(
            Math.ceil(points.get(0).y()),
            Math.floor(points.get(points.size() - 1).y()) - 1,
            corner.y() + PLOT_HEIGHT - BOTTOM,
            corner.y() + TOP);
    Plot plot = new Plot(across, up);
    plot.axes(SpectrumFigure::tenTo, tick -> belowTotal(1, tick));
    plot.titles(
        Formula.words("All of them, magnified near ").then(Formula.of("K")), Formula.of("m_t"));
    Set<Integer> occupied = new HashSet<>();
    List<Vec> dots = new ArrayList<>();
    for (Vec point : points) {
      Vec dot = new Vec(across.pixel(point.x()), up.pixel(point.y()));
      if (occupied.add(1000 * (int) (dot.x() / GRAIN) + (int) (dot.y() / GRAIN))) {
        dots.add(dot);
      }
    }
    plot.add("constant", new Mark.Dots(dots, 1.7, Colour.INK));
    return plot.mark("x is the logarithm of the number, and y that of K less its constant.");
  }

  private static Formula tenTo(int exponent) {
    return Formula.of(exponent == 0 ? "1" : "10^{" + exponent + "}");
  }
}
