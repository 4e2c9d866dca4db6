package org.markovwords.lattice;

import org.markovwords.words.Generator;

/** An edge of the lattice. A crossed one has an end on each side of the segment. */
public record Edge(Point left, Point right) {
  /** The edge's generator: x if it is horizontal, z if it is vertical, and y if it is diagonal. */
  public Generator generator() {
    if (left.y() == right.y()) {
      return Generator.X;
    }
    return left.x() == right.x() ? Generator.Z : Generator.Y;
  }

  /** The third vertex of the triangle that the segment enters through this edge. */
  public Point apex() {
    return switch (generator()) {
      case X -> new Point(left.x(), left.y() + 1);
      case Y -> new Point(right.x(), left.y());
      case Z -> new Point(right.x() + 1, right.y());
    };
  }
}
