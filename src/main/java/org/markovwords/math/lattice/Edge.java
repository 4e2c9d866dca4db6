package org.markovwords.math.lattice;

import org.markovwords.math.words.Generator;

/** An edge of the lattice. A crossed one has an end on each side of the segment. */
public record Edge(Point left, Point right) {
  public Generator generator() {
    return Generator.ofDirection(right.x() - left.x(), right.y() - left.y());
  }
}
