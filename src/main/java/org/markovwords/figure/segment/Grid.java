package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.markov.Limits;

/** The lines and points of the lattice that lie in the window of a pane. */
final class Grid {
  /** With fewer pixels than this to a lattice unit, the grid lines would merge. */
  static final double SMALLEST_UNIT = 3.5;

  static final double SMALLEST_UNIT_FOR_DIAGONALS = 9;
  private static final double SMALLEST_UNIT_FOR_POINTS = 20;

  /** The lattice points between two corners. */
  private record Block(Point low, Point high) {}

  private Grid() {}

  /**
   * The grid lines within the segment's bounding rectangle, or only that rectangle when zoomed far
   * out. Crossed edges are left out, since they are drawn in colour with gaps for their labels.
   */
  static List<List<Vec>> lines(Pane pane, List<Crossing> crossings) {
    Map<Integer, Edge> crossed = new HashMap<>();
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfEdge edge) {
        crossed.put(lineOf(edge.edge()), edge.edge());
      }
    }
    List<List<Vec>> lines = new ArrayList<>();
    Box window = pane.window().grown(0.01);
    BiConsumer<Point, Point> piece =
        (from, to) -> {
          List<Vec> inside = window.clip(pane.toFrame(from), pane.toFrame(to));
          if (!inside.isEmpty() && !from.equals(to)) {
            lines.add(inside);
          }
        };
    BiConsumer<Point, Point> draw =
        (from, to) -> {
          Edge edge = crossed.get(lineOf(new Edge(from, to)));
          piece.accept(from, edge == null ? to : edge.left());
          if (edge != null) {
            piece.accept(edge.right(), to);
          }
        };
    visitLines(pane, draw);
    return lines;
  }

  /** Calls {@code draw} with the ends of each grid line, the end left of the segment first. */
  private static void visitLines(Pane pane, BiConsumer<Point, Point> draw) {
    Point low = new Point(pane.segment().shifted() ? -1 : 0, 0);
    Point high = pane.segment().end();
    boolean far = pane.unit() < SMALLEST_UNIT;
    Block block = far ? new Block(low, high) : around(pane, new Block(low, high));
    Point first = block.low();
    Point last = block.high();
    for (int x = first.x(); x <= last.x(); x += far ? high.x() - low.x() : 1) {
      draw.accept(new Point(x, last.y()), new Point(x, first.y()));
    }
    for (int y = first.y(); y <= last.y(); y += far ? high.y() : 1) {
      draw.accept(new Point(first.x(), y), new Point(last.x(), y));
    }
    if (pane.unit() >= SMALLEST_UNIT_FOR_DIAGONALS) {
      for (int d = first.x() + first.y() + 1; d < last.x() + last.y(); d++) {
        int left = Math.max(first.x(), d - last.y());
        int right = Math.min(last.x(), d - first.y());
        draw.accept(new Point(left, d - left), new Point(right, d - right));
      }
    }
  }

  /** A hash key that is different for each line of the lattice. */
  private static int lineOf(Edge edge) {
    Point point = edge.left();
    return switch (edge.generator()) {
      case X -> 3 * point.y();
      case Y -> 3 * (point.x() + point.y()) + 1;
      case Z -> 3 * point.x() + 2;
    };
  }

  /** The points that can be clicked. */
  static List<Vec> points(Pane pane) {
    List<Vec> points = new ArrayList<>();
    if (pane.unit() >= SMALLEST_UNIT_FOR_POINTS) {
      Block block =
          around(pane, new Block(Point.ORIGIN, new Point(Limits.P_PLUS_Q, Limits.P_PLUS_Q)));
      Box window = pane.clickable();
      for (int x = block.low().x(); x <= block.high().x(); x++) {
        for (int y = block.low().y(); y <= block.high().y(); y++) {
          Vec place = pane.toFrame(x, y);
          if (window.contains(place)) {
            points.add(place);
          }
        }
      }
    }
    return points;
  }

  /** The part of {@code bounds} that covers the pane's window. */
  private static Block around(Pane pane, Block bounds) {
    Point low = bounds.high();
    Point high = bounds.low();
    for (Vec corner : pane.window().corners()) {
      Vec exact = pane.toLattice(corner);
      int x = (int) Math.floor(exact.x());
      int y = (int) Math.floor(exact.y());
      low = new Point(Math.min(low.x(), x), Math.min(low.y(), y));
      high = new Point(Math.max(high.x(), x + 1), Math.max(high.y(), y + 1));
    }
    return new Block(
        new Point(Math.max(low.x(), bounds.low().x()), Math.max(low.y(), bounds.low().y())),
        new Point(Math.min(high.x(), bounds.high().x()), Math.min(high.y(), bounds.high().y())));
  }
}
