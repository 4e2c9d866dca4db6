package org.markovwords.math.sieve;

import java.util.Arrays;

/**
 * The numbers whose size log₁₀(Km) lies in a narrow range, each as a point of two ints. Its
 * position is its size, rounded down within the slice. Its source says where it is from: a {@link
 * Cone} and the j of its place (i, j) there, or if negative a number outside the cones.
 */
final class Slice {
  /** The number of positions in a slice. */
  private static final int WIDTH = 1 << 30;

  /** A j is below 2^17, since a cone's stride has 17 digits and a bound at most 2,000,000. */
  private static final int BITS_OF_J = 17;

  /** Receives a point. */
  @FunctionalInterface
  interface Visitor {
    void visit(double size, int source);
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

  static int source(int cone, int j) {
    return (cone << BITS_OF_J) | j;
  }

  static int coneOf(int source) {
    return source >>> BITS_OF_J;
  }

  static int jOf(int source) {
    return source & ((1 << BITS_OF_J) - 1);
  }

  /** The source of the nth number outside the cones. The same function gives n back. */
  static int sourceOutsideCones(int n) {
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
  void add(int position, int source, int count) {
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length] = position;
    points[length + 1] = source;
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
      kept += sieve.isShared(points[n]) ? 2 : 0;
    }
    length = kept;
  }
}
