package org.markovwords.math.sieve;

import java.util.Arrays;

/**
 * The points in a narrow range of sizes, each as two ints. Its position is its size, rounded down
 * within the slice. Its row names a {@link Cone} and a j in it, or if negative a number outside the
 * cones.
 */
final class Slice {
  /** The number of positions in a slice. */
  private static final int WIDTH = 1 << 30;

  /** A j is below 2^17, since a cone's stride has 17 digits and a bound at most 2,000,000. */
  private static final int BITS_OF_J = 17;

  /** Receives a point. */
  @FunctionalInterface
  interface Visitor {
    void visit(double size, int row);
  }

  private final SizeSieve sieve = new SizeSieve();
  private final double positionsPerUnit;

  /** The most by which the positions of two equal numbers differ. */
  private final int reach;

  private double start;
  private int[] points = new int[256];
  private int length;

  /** A slice for sizes in a range of some width, where equal numbers are at most a margin apart. */
  Slice(double width, double margin) {
    positionsPerUnit = WIDTH / width;
    reach = (int) (margin * positionsPerUnit) + 2;
  }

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

  /** Empties the slice, and lets its range begin at a size. */
  void moveTo(double size) {
    start = size;
    length = 0;
  }

  int positionOf(double size) {
    return Math.max(0, (int) ((size - start) * positionsPerUnit));
  }

  /** Adds a point if the count is 1, and not if it is 0. A branch would be mispredicted. */
  void add(int position, int row, int count) {
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length] = position;
    points[length + 1] = row;
    length += 2 * count;
  }

  /** Gives the visitor every point that has another within the margin, and few others. */
  void sift(Visitor visitor) {
    keepShared(WIDTH);
    keepShared(0);
    for (int n = 0; n < length; n += 2) {
      visitor.visit(start + points[n] / positionsPerUnit, points[n + 1]);
    }
  }

  /**
   * Drops the points that are alone in their slots, where the slots cover a width and then wrap.
   */
  private void keepShared(int width) {
    sieve.clear(length / 2, width, reach);
    for (int n = 0; n < length; n += 2) {
      sieve.mark(points[n]);
    }
    // Every point is copied, and the end moves past those that stay.
    int kept = 0;
    for (int n = 0; n < length; n += 2) {
      points[kept] = points[n];
      points[kept + 1] = points[n + 1];
      kept += sieve.twoIfShared(points[n]);
    }
    length = kept;
  }
}
