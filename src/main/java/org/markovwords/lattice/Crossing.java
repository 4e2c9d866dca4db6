package org.markovwords.lattice;

import java.util.List;
import org.markovwords.words.Letter;

/** One event along a segment: it crosses an edge, or passes through a triangle. */
public sealed interface Crossing {
  /** The place in the order of events. See {@link Segment} for the numbering. */
  int index();

  Sign sign();

  /** A crossed edge. The side of its midpoint decides both its sign and its letter. */
  record OfEdge(int index, Edge edge, Side midpoint) implements Crossing {
    @Override
    public Sign sign() {
      return midpoint == Side.RIGHT ? Sign.PLUS : Sign.MINUS;
    }

    public Letter letter() {
      return Letter.of(edge.generator(), midpoint == Side.RIGHT);
    }
  }

  /** A crossed triangle: the one that lies beyond the edge {@code base}. */
  record OfTriangle(int index, Edge base, Sign sign) implements Crossing {
    public List<Point> vertices() {
      return List.of(base.left(), base.right(), base.apex());
    }
  }
}
