package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Orderings;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;

/**
 * A heat map of m_t over the points (q, p). A line joins each pair of slopes that breaks an
 * ordering.
 */
public final class OrderingsFigure {
  private static final List<Colour> TINTS =
      List.of(Colour.TINT1, Colour.TINT2, Colour.TINT3, Colour.TINT4, Colour.TINT5, Colour.TINT6);

  /** A cell of this size is large enough to be a control, and to have a frame. */
  private static final double LARGE_CELL = 24;

  /** Beyond this p + q, adjacent cells of one shade are merged into one rectangle. */
  private static final int MOST_SEPARATE = 60;

  /** TeX's time for a path grows with the square of its length. */
  private static final int LINES_PER_PATH = 100;

  /** With more failures than this, frames round their cells would hide the lines. */
  private static final int MOST_FRAMED = 12;

  private static final double SIZE = 13;
  private static final double NUMBER_LINE = 13;
  private static final double SWATCH = 44;

  private final Orderings orderings;
  private final MapGrid grid;
  private final List<Mark> marks = new ArrayList<>();

  /** Each shade spans this many digits of m_t. */
  private final int digitsPerTint;

  private OrderingsFigure(Orderings orderings, MapGrid grid) {
    this.orderings = orderings;
    this.grid = grid;
    double largest =
        Collections.max(orderings.entries(), Comparator.comparingDouble(Entry::size)).size();
    digitsPerTint = (int) (largest / TINTS.size()) + 1;
  }

  /** Draws the map. The orderings must have at least one slope, so a height of 3 or more. */
  public static Scene draw(Orderings orderings, MapGrid grid) {
    return new OrderingsFigure(orderings, grid).scene();
  }

  private Scene scene() {
    drawShades();
    drawFailures();
    drawNumbers();
    drawAxes();
    double floor = grid.at(0, 0.5).y();
    double legendEnd = drawLegend(new Vec(grid.at(1.5, 0).x(), floor + 50));
    String description =
        "A map of the "
            + Counts.withNoun(orderings.entries().size(), "slope")
            + " p/q below 1, shaded by their numbers, with "
            + Counts.withNoun(orderings.failures().size(), "failure")
            + " marked.";
    String note =
        (orderings.entries().stream().noneMatch(entry -> lines(entry).isEmpty())
                ? ""
                : "Numbers that do not fit their cells are left out.")
            + (orderings.height() > MOST_SEPARATE
                ? " A point that is not reduced has the shade of a neighbour."
                : "");
    return new Scene(Math.max(grid.width(), legendEnd), floor + 84, description, marks)
        .in(new Units(grid.origin(), grid.across(), grid.up(), "The coordinates are (q, p)."))
        .noting(note.trim());
  }

  private int tint(Entry entry) {
    return (int) (entry.size() / digitsPerTint);
  }

  private List<Vec> cells(double firstQ, double lastQ, int p, double half) {
    return List.of(
        grid.at(firstQ - half, p - half),
        grid.at(lastQ + half, p - half),
        grid.at(lastQ + half, p + half),
        grid.at(firstQ - half, p + half));
  }

  private void drawShades() {
    List<Entry> byRow = new ArrayList<>(orderings.entries());
    byRow.sort(Comparator.comparingInt(entry -> entry.slope().p()));
    List<List<List<Vec>>> areas = new ArrayList<>();
    TINTS.forEach(tint -> areas.add(new ArrayList<>()));
    int from = 0;
    for (int i = 0; i < byRow.size(); i++) {
      Slope slope = byRow.get(i).slope();
      int tint = tint(byRow.get(i));
      boolean endsRow = i + 1 == byRow.size() || byRow.get(i + 1).slope().p() != slope.p();
      from = Math.max(from, slope.p() + 1);
      if (orderings.height() <= MOST_SEPARATE) {
        areas.get(tint).add(cells(slope.q(), slope.q(), slope.p(), 0.48));
      } else if (endsRow || tint(byRow.get(i + 1)) != tint) {
        areas
            .get(tint)
            .add(cells(from, endsRow ? orderings.height() - slope.p() : slope.q(), slope.p(), 0.5));
        from = endsRow ? 0 : slope.q() + 1;
      }
    }
    for (int tint = 0; tint < TINTS.size(); tint++) {
      marks.add(
          new Mark.NamedLayer(
              "shade " + (tint + 1), new Mark.Areas(areas.get(tint), TINTS.get(tint))));
    }
  }

  private void drawFailures() {
    boolean large = grid.up() >= LARGE_CELL;
    boolean framed = large && orderings.failures().size() <= MOST_FRAMED;
    List<List<Vec>> lines = new ArrayList<>();
    for (Orderings.Failure failure : orderings.failures()) {
      Slope first = failure.first().slope();
      Slope second = failure.second().slope();
      Vec from = grid.at(first.q(), first.p());
      Vec to = grid.at(second.q(), second.p());
      double inset =
          large
              ? 0.48 / Math.max(Math.abs(first.q() - second.q()), Math.abs(first.p() - second.p()))
              : 0;
      lines.add(List.of(from.toward(to, 0.8 * inset), to.toward(from, 0.8 * inset)));
      for (Slope slope : framed ? List.of(first, second) : List.<Slope>of()) {
        List<Vec> frame = new ArrayList<>(cells(slope.q(), slope.q(), slope.p(), 0.48));
        frame.add(frame.get(0));
        lines.add(frame);
      }
    }
    double strokeWidth = Math.max(0.4, Math.min(2, grid.up() / 8));
    for (int i = 0; i < lines.size(); i += LINES_PER_PATH) {
      marks.add(
          new Mark.NamedLayer(
              "failure",
              new Mark.Lines(
                  lines.subList(i, Math.min(lines.size(), i + LINES_PER_PATH)),
                  Colour.PROBLEM,
                  strokeWidth)));
    }
  }

  /**
   * The lines of a number in its cell, or none if it does not fit. One that is too long for a line
   * breaks after a comma that marks its thousands, so that it is seen to go on.
   */
  private List<String> lines(Entry entry) {
    int mostLines = (int) (grid.up() / NUMBER_LINE);
    double room = grid.across() - 5;
    // The logarithm is tested first, to avoid converting a long number to decimal.
    if (entry.size() >= mostLines * room / numberWidth("0")) {
      return List.of();
    }
    String digits = entry.value().toString();
    if (numberWidth(digits) <= room) {
      return List.of(digits);
    }
    List<String> lines = new ArrayList<>();
    for (int end = digits.length(); end > 0; end -= 3) {
      String group = digits.substring(Math.max(0, end - 3), end) + (lines.isEmpty() ? "" : ",");
      if (!lines.isEmpty() && numberWidth(group + lines.get(0)) <= room) {
        lines.set(0, group + lines.get(0));
      } else {
        lines.add(0, group);
      }
    }
    return lines.size() <= mostLines && lines.stream().allMatch(line -> numberWidth(line) <= room)
        ? lines
        : List.of();
  }

  private static double numberWidth(String text) {
    return Mark.Text.width(Formula.words(text), Scene.LEGIBLE);
  }

  /** Draws the numbers that fit their cells, and makes each large cell a target for the pointer. */
  private void drawNumbers() {
    for (Entry entry : orderings.entries()) {
      Slope slope = entry.slope();
      List<Mark> cell = new ArrayList<>();
      List<String> lines = lines(entry);
      for (int i = 0; i < lines.size(); i++) {
        double down = 0.8 + (i - (lines.size() - 1) / 2.0) * NUMBER_LINE;
        Vec centre = grid.at(slope.q(), slope.p()).plus(0, down);
        cell.add(
            new Mark.NamedLayer(
                "number",
                new Mark.Text(centre, Formula.words(lines.get(i)), Scene.LEGIBLE, Colour.INK)));
      }
      if (grid.up() >= LARGE_CELL) {
        cell.add(
            0, new Mark.Areas(List.of(cells(slope.q(), slope.q(), slope.p(), 0.5)), Colour.HALO));
        marks.add(new Mark.Group(new Meaning.OfSlope(slope), cell));
      } else {
        marks.addAll(cell);
      }
    }
  }

  private void drawAxes() {
    int lastQ = orderings.height() - 1;
    int lastP = lastQ / 2;
    Vec corner = grid.at(1.5, 0.5).plus(-3, 3);
    for (int q : ticks(2, lastQ, grid.across())) {
      label(new Vec(grid.at(q, 0).x(), corner.y() + 12), Integer.toString(q));
    }
    for (int p : ticks(1, lastP, grid.up())) {
      label(
          new Vec(corner.x() - 8 - 3 * Integer.toString(p).length(), grid.at(0, p).y()),
          Integer.toString(p));
    }
    Vec top = new Vec(corner.x(), grid.at(0, lastP + 0.5).y());
    Vec end = new Vec(grid.at(lastQ + 0.5, 0).x(), corner.y());
    label(top.plus(-11, -14), "p");
    label(end.plus(-6, 28), "q");
    marks.add(
        new Mark.NamedLayer(
            "axis", new Mark.Lines(List.of(List.of(top, corner, end)), Colour.MUTED, 0.8)));
  }

  private static List<Integer> ticks(int first, int last, double pitch) {
    List<Integer> all = new ArrayList<>();
    for (int tick = first; tick <= last; tick++) {
      all.add(tick);
    }
    return pitch >= 18 ? all : new Axis(first, last, 0, 1).ticks();
  }

  /** Draws the colour scale, labelled with powers of ten, and returns its right edge. */
  private double drawLegend(Vec start) {
    label(start.plus(-20, 0), "m_t");
    int count =
        tint(Collections.max(orderings.entries(), Comparator.comparingDouble(Entry::size))) + 1;
    for (int i = 0; i <= count; i++) {
      // Labels of five digits or more would meet, so every second one is left out.
      if (i % 2 == 0 || count * digitsPerTint < 10_000) {
        label(start.plus(i * SWATCH, 20), i == 0 ? "1" : "10^{" + i * digitsPerTint + "}");
      }
    }
    for (int i = 0; i < count; i++) {
      marks.add(
          new Mark.NamedLayer(
              "shade " + (i + 1),
              new Mark.Areas(
                  List.of(new Box(start.plus((i + 0.5) * SWATCH, 0), SWATCH, 11).corners()),
                  TINTS.get(i))));
    }
    return start.x() + count * SWATCH + 28;
  }

  private void label(Vec centre, String formula) {
    marks.add(
        new Mark.NamedLayer("label", new Mark.Text(centre, Formula.of(formula), SIZE, Colour.INK)));
  }
}
