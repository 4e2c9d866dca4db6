package org.markovwords.math.lattice;

import java.util.List;
import org.markovwords.math.words.Letter;

/** One event along a segment: it crosses an edge, or passes through a triangle. */
public sealed interface Crossing {
  /** The place in the order of events. See {@link Numbering}. */
  int index();

  Sign sign();

  /** A crossed edge. The side of its midpoint has decided both its letter and its sign. */
  record OfEdge(int index, Edge edge, Side midpoint, Letter letter, Sign sign)
      implements Crossing {}

  /** A crossed triangle, which the segment enters through {@code base}. */
  record OfTriangle(int index, Edge base, Point apex, Sign sign) implements Crossing {
    public List<Point> vertices() {
      return List.of(base.left(), base.right(), apex);
    }
  }
}
