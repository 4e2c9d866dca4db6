package org.markovwords.math.lattice;

import org.markovwords.math.farey.Slope;

/** A lattice point. */
public record Point(int x, int y) {
  public static final Point ORIGIN = new Point(0, 0);

  /** The slope of the line from the origin to this point, which lies in the first quadrant. */
  public Slope direction() {
    return Slope.reduced(y, x);
  }
}
