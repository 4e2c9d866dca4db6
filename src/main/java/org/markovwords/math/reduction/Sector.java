package org.markovwords.math.reduction;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Parameters;

/**
 * One of an equation's three trees, laid into a plane that all three share. They fill the sectors
 * between (1, 0), (0, 1), (−1, 1) and (−1, 0), so two vertices have the same point up to sign only
 * if they are the same vertex.
 *
 * @param zero the point of the slope 0/1
 * @param infinity the point of the slope 1/0
 */
record Sector(Parameters parameters, Point zero, Point infinity) {
  /** A point of the plane. */
  record Point(Int x, Int y) {
    static Point of(int x, int y) {
      return new Point(Int.of(x), Int.of(y));
    }

    /** The point i·a + j·b. */
    static Point combination(Int i, Point a, Int j, Point b) {
      return new Point(i.times(a.x).plus(j.times(b.x)), i.times(a.y).plus(j.times(b.y)));
    }

    Point negate() {
      return new Point(x.negate(), y.negate());
    }
  }

  Point pointOf(Slope slope) {
    return Point.combination(Int.of(slope.q()), zero, Int.of(slope.p()), infinity);
  }
}
