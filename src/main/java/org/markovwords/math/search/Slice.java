package org.markovwords.math.search;

import java.util.Arrays;

/**
 * The points in a narrow range of sizes, each as two ints. Its position is its size, rounded down
 * within the slice. Its row names a {@link Cone} and a j in it, or if negative a number outside the
 * cones.
 */
final class Slice {
  /** The number of positions in a slice. */
  static final int WIDTH = 1 << 30;

  /** A j is below 2^17, since a cone's stride has 17 digits and a bound at most 2,000,000. */
  private static final int BITS_OF_J = 17;

  /** Receives a point. */
  @FunctionalInterface
  interface Visitor {
    void visit(int position, int row);
  }

  private int[] points = new int[256];
  private int length;

  static int row(int cone, int j) {
    return (cone << BITS_OF_J) | j;
  }

  static int coneOf(int row) {
    return row >>> BITS_OF_J;
  }

  static int jOf(int row) {
    return row & ((1 << BITS_OF_J) - 1);
  }

  /** The row of the nth number outside the cones. The same function gives n back. */
  static int rowOutsideCones(int n) {
    return -1 - n;
  }

  void add(int position, int row) {
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length] = position;
    points[length + 1] = row;
    length += 2;
  }

  /**
   * Empties the slice. The visitor gets every point that has another within reach, and few others.
   */
  void sift(SizeSieve sieve, int reach, Visitor visitor) {
    keepShared(sieve.cleared(length / 2, WIDTH, reach));
    keepShared(sieve.cleared(length / 2, 0, reach));
    for (int n = 0; n < length; n += 2) {
      visitor.visit(points[n], points[n + 1]);
    }
    length = 0;
  }

  private void keepShared(SizeSieve sieve) {
    for (int n = 0; n < length; n += 2) {
      sieve.mark(points[n]);
    }
    // Every point is copied, and the end moves past those that stay. A branch would be
    // mispredicted.
    int kept = 0;
    for (int n = 0; n < length; n += 2) {
      points[kept] = points[n];
      points[kept + 1] = points[n + 1];
      kept += sieve.twoIfShared(points[n]);
    }
    length = kept;
  }
}
