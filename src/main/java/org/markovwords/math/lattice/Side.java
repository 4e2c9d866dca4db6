package org.markovwords.math.lattice;

/** Where a point lies for someone who walks along the segment, away from the origin. */
public enum Side {
  LEFT,
  ON,
  RIGHT
}
