package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.markov.Equation;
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
  private static final double SIZE = 13;
  private static final double WIDTH_FOR_TWO = 700;

  /** Points nearer to each other than this are drawn once. */
  private static final double GRAIN = 2.5;

  private final List<Mark> marks = new ArrayList<>();
  private final Formula total;

  private SpectrumFigure(Equation equation) {
    total = Formulas.valueOr(equation.total(), "K", 3);
  }

  public static Scene draw(Equation equation, List<Entry> entries, double width) {
    // Each point is (log m, log(K − √Δ/m)).
    List<Vec> points = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.slope().isBoundary()) {
        points.add(new Vec(entry.size(), SizeEstimate.distanceFromTotal(equation, entry.number())));
      }
    }
    if (points.isEmpty()) {
      throw new Refusal("The table has no slope between 0 and ∞, so there is no constant to plot.");
    }
    points.sort((a, b) -> Double.compare(b.y(), a.y()));
    boolean beside = width >= WIDTH_FOR_TWO;
    double each = beside ? width / 2 : width;
    SpectrumFigure figure = new SpectrumFigure(equation);
    figure.firstFew(points, each);
    figure.all(points, beside ? new Vec(each, 0) : new Vec(0, PLOT_HEIGHT), each);
    String description =
        "The "
            + Counts.grouped(points.size())
            + " Lagrange constants of the table. They lie below K and approach it as the Markov"
            + " number grows.";
    return new Scene(width, beside ? PLOT_HEIGHT : 2 * PLOT_HEIGHT, description, figure.marks);
  }

  private void firstFew(List<Vec> points, double width) {
    int count = Math.min(FIRST_FEW, points.size());
    int exponent = (int) Math.floor(points.get(0).y()) - 1;
    Axis across = new Axis(0, count + 1, LEFT, width - 16);
    Axis up =
        new Axis(1.08 * Math.pow(10, points.get(0).y() - exponent), 0, PLOT_HEIGHT - BOTTOM, TOP);
    axes(
        across, tick -> Formula.of(Integer.toString(tick)), up, tick -> belowTotal(tick, exponent));
    titles(across, up, Formula.words("The smallest constants"), Formula.words("rank"));
    marks.add(
        new Mark.Lines(
            List.of(List.of(new Vec(LEFT, TOP), new Vec(width - 16, TOP))), Ink.INK, 1.3, true));
    List<Vec> dots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      dots.add(new Vec(across.pixel(i + 1), up.pixel(Math.pow(10, points.get(i).y() - exponent))));
    }
    marks.add(new Mark.Dots(dots, 2.8, Ink.INK));
  }

  /** The label K − digits·10^exponent. */
  private Formula belowTotal(int digits, int exponent) {
    if (digits == 0) {
      return total.toString().equals("K") ? total : Formula.of("K = " + total);
    }
    if (digits % 10 == 0) {
      return belowTotal(digits / 10, exponent + 1);
    }
    boolean decimal = exponent == -1 || exponent == -2;
    return total.then(
        Formula.of(
            " − "
                + (decimal
                    ? Vec.format(digits * Math.pow(10, exponent))
                    : digits + "×10^{" + exponent + "}")));
  }

  private void all(List<Vec> points, Vec corner, double width) {
    double largest = Collections.max(points, (a, b) -> Double.compare(a.x(), b.x())).x();
    Axis across = new Axis(0, Math.ceil(largest), corner.x() + LEFT, corner.x() + width - 22);
    Axis up =
        new Axis(
            Math.ceil(points.get(0).y()),
            Math.floor(points.get(points.size() - 1).y()) - 1,
            corner.y() + PLOT_HEIGHT - BOTTOM,
            corner.y() + TOP);
    axes(
        across, SpectrumFigure::tenTo, up, tick -> total.then(Formula.of(" − ")).then(tenTo(tick)));
    titles(
        across,
        up,
        Formula.words("All of them, magnified near ").then(Formula.of("K")),
        Formula.of("m_t"));
    Set<Integer> occupied = new HashSet<>();
    List<Vec> dots = new ArrayList<>();
    for (Vec point : points) {
      Vec dot = new Vec(across.pixel(point.x()), up.pixel(point.y()));
      if (occupied.add(1000 * (int) (dot.x() / GRAIN) + (int) (dot.y() / GRAIN))) {
        dots.add(dot);
      }
    }
    marks.add(new Mark.Dots(dots, 1.7, Ink.INK));
  }

  private static Formula tenTo(int exponent) {
    return Formula.of(exponent == 0 ? "1" : "10^{" + exponent + "}");
  }

  private void axes(
      Axis across, IntFunction<Formula> acrossLabel, Axis up, IntFunction<Formula> upLabel) {
    Vec origin = new Vec(across.firstPixel(), up.firstPixel());
    for (int tick : up.ticks()) {
      Vec at = new Vec(origin.x(), up.pixel(tick));
      Formula label = upLabel.apply(tick);
      double size = Math.min(SIZE, (LEFT - 8) / Mark.Text.width(label, 1));
      marks.add(new Mark.Lines(at, new Vec(across.lastPixel(), at.y()), Ink.FAINT, 0.6));
      marks.add(
          new Mark.Text(at.plus(-6 - Mark.Text.width(label, size) / 2, 0), label, size, Ink.INK));
    }
    for (int tick : across.ticks()) {
      Vec at = new Vec(across.pixel(tick), origin.y());
      marks.add(new Mark.Lines(at, at.plus(0, 4), Ink.MUTED, 1));
      marks.add(new Mark.Text(at.plus(0, 16), acrossLabel.apply(tick), SIZE, Ink.INK));
    }
    marks.add(
        new Mark.Lines(
            List.of(
                List.of(
                    new Vec(origin.x(), up.lastPixel()),
                    origin,
                    new Vec(across.lastPixel(), origin.y()))),
            Ink.MUTED,
            1));
  }

  private void titles(Axis across, Axis up, Formula above, Formula below) {
    double middle = (across.firstPixel() + across.lastPixel()) / 2;
    marks.add(new Mark.Text(new Vec(middle, up.lastPixel() - 22), above, SIZE + 2, Ink.INK));
    marks.add(new Mark.Text(new Vec(middle, up.firstPixel() + 33), below, SIZE + 1, Ink.MUTED));
  }
}
