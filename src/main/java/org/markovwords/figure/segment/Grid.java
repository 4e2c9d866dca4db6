package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.markov.Limits;

/** The lines and points of the lattice that lie in a viewport. */
final class Grid {
  /** With a smaller unit the lines would run together. */
  static final double SMALLEST_UNIT = 3.5;

  private static final double SMALLEST_UNIT_FOR_DIAGONALS = 9;
  private static final double SMALLEST_UNIT_FOR_POINTS = 20;

  private Grid() {}

  /** The lattice in the rectangle of the segment, or that rectangle alone from far away. */
  static Mark lines(Viewport view) {
    List<List<Vec>> lines = new ArrayList<>();
    Point low = new Point(view.segment().shifted() ? -1 : 0, 0);
    Point high = view.segment().end();
    BiConsumer<Point, Point> draw =
        (from, to) -> {
          List<Vec> inside = view.frame().clip(view.toFrame(from), view.toFrame(to));
          if (!inside.isEmpty()) {
            lines.add(inside);
          }
        };
    boolean far = view.unit() < SMALLEST_UNIT;
    Point first = far ? low : corner(view, 0, view.height(), low, high);
    Point last = far ? high : corner(view, view.width(), 0, low, high);
    for (int x = first.x(); x <= last.x(); x += far ? high.x() - low.x() : 1) {
      draw.accept(new Point(x, low.y()), new Point(x, high.y()));
    }
    for (int y = first.y(); y <= last.y(); y += far ? high.y() : 1) {
      draw.accept(new Point(low.x(), y), new Point(high.x(), y));
    }
    for (int d = first.x() + first.y();
        view.unit() >= SMALLEST_UNIT_FOR_DIAGONALS && d <= last.x() + last.y() + 1;
        d++) {
      int left = Math.max(low.x(), d - high.y());
      int right = Math.min(high.x(), d);
      if (left < right) {
        draw.accept(new Point(left, d - left), new Point(right, d - right));
      }
    }
    return new Mark.Lines(lines, Ink.FAINT, view.unit() < SMALLEST_UNIT_FOR_DIAGONALS ? 0.4 : 0.8);
  }

  /** The points that can be clicked: all in the frame, placed as the trimmed viewport sees them. */
  static Mark points(Viewport frame, Viewport trimmed) {
    List<Vec> points = new ArrayList<>();
    if (frame.unit() >= SMALLEST_UNIT_FOR_POINTS) {
      Point far = new Point(Limits.P_PLUS_Q, Limits.P_PLUS_Q);
      Point first = corner(frame, 0, frame.height(), Point.ORIGIN, far);
      Point last = corner(frame, frame.width(), 0, Point.ORIGIN, far);
      for (int x = first.x(); x <= last.x(); x++) {
        for (int y = first.y(); y <= last.y(); y++) {
          points.add(trimmed.toFrame(x, y));
        }
      }
    }
    return new Mark.Dots(points, frame.unit() < 50 ? 1.2 : 2, Ink.GUIDE);
  }

  /** The lattice point below and left of a corner of the frame, kept within a rectangle. */
  private static Point corner(Viewport view, double x, double y, Point low, Point high) {
    Vec exact = view.toLattice(new Vec(x, y));
    return new Point(
        Math.max(low.x(), Math.min(high.x(), (int) Math.floor(exact.x()))),
        Math.max(low.y(), Math.min(high.y(), (int) Math.floor(exact.y()))));
  }
}
