package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.lattice.Point;

/**
 * Places the tiles of a snake graph. One that fits stands upright. Any other is turned until its
 * chord lies level, and wrapped into rows like a line of text. Lengths are in sides of a tile, and
 * y points down.
 *
 * @param corners the south-west corner of each tile
 * @param east the displacement along a tile's south side
 */
record SnakeLayout(List<Vec> corners, Vec east, double width, double height, int rows) {
  private static final int TALLEST_UPRIGHT = 16;
  private static final double GAP = 0.5;

  static SnakeLayout of(SnakeGraph graph, double room) {
    Point end = graph.corner(graph.fence().size());
    if (end.x() + 1 <= room && end.y() < TALLEST_UPRIGHT) {
      return wrapped(graph, new Vec(1, 0), room);
    }
    double chord = Math.sqrt((double) end.x() * end.x() + end.y() * end.y());
    Vec east = new Vec(end.x() / chord, end.y() / chord);
    SnakeLayout full = wrapped(graph, east, room);
    // Rows of equal length, unless that takes one more.
    SnakeLayout even =
        wrapped(graph, east, Math.min(room, chord / full.rows + east.x() + east.y() + 0.5));
    return even.rows == full.rows ? even : full;
  }

  private static SnakeLayout wrapped(SnakeGraph graph, Vec east, double room) {
    List<Vec> turned = new ArrayList<>();
    for (int tile = 1; tile <= graph.fence().size(); tile++) {
      turned.add(turned(east, graph.corner(tile).x(), graph.corner(tile).y()));
    }
    // From its south-west corner a tile reaches this far right, east.x() up and east.y() down.
    double reach = east.x() + east.y();
    List<Vec> corners = new ArrayList<>();
    double width = 0;
    double top = 0;
    int rows = 0;
    while (corners.size() < turned.size()) {
      int first = corners.size();
      double left = turned.get(first).x();
      int end = first + 1;
      while (end < turned.size() && turned.get(end).x() - left + reach <= room) {
        end++;
      }
      List<Vec> row = turned.subList(first, end);
      double highest = Collections.min(row, Comparator.comparingDouble(Vec::y)).y() - east.x();
      double lowest = Collections.max(row, Comparator.comparingDouble(Vec::y)).y() + east.y();
      for (Vec corner : row) {
        corners.add(corner.plus(-left, top - highest));
      }
      width = Math.max(width, turned.get(end - 1).x() - left + reach);
      top += lowest - highest + GAP;
      rows++;
    }
    return new SnakeLayout(corners, east, width, top - GAP, rows);
  }

  private static Vec turned(Vec east, double x, double y) {
    return new Vec(x * east.x() + y * east.y(), x * east.y() - y * east.x());
  }

  /** The point that is so many sides east and north of a tile's south-west corner. */
  Vec at(int tile, double x, double y) {
    Vec step = turned(east, x, y);
    return corners.get(tile - 1).plus(step.x(), step.y());
  }

  boolean isTurned() {
    return east.y() > 0;
  }
}
