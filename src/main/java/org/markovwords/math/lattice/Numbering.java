package org.markovwords.math.lattice;

import org.markovwords.math.farey.Slope;
import org.markovwords.math.words.Generator;

/**
 * The indices of crossings. They count from 0 along L̄_t, where edges and triangles alternate, and
 * every second edge is a diagonal. So the diagonal on the line x + y = d has the index 4d + 2. L_t
 * crosses the same edges and triangles except the first five, and keeps their indices.
 */
public final class Numbering {
  private static final int FIRST_DIAGONAL = 2;
  private static final int PER_DIAGONAL = 4;
  private static final int PER_EDGE = 2;

  private Numbering() {}

  /** The index of the edge on the line x + y = d. */
  public static int ofDiagonal(int d) {
    return PER_DIAGONAL * d + FIRST_DIAGONAL;
  }

  /** The d of the last diagonal with at most this index, which is −1 before the first. */
  public static int diagonalUpTo(int index) {
    return Math.floorDiv(index - FIRST_DIAGONAL, PER_DIAGONAL);
  }

  /** The index of the edge on the line y = n, x + y = n or x = n, for x, y or z. */
  public static int ofLine(Slope slope, Generator direction, int n) {
    // The segment meets x = n where x + y = n(p + q)/q. The shift ε decides the tie at the origin.
    long scaled = (long) n * slope.pPlusQ();
    return switch (direction) {
      case X -> ofDiagonal((int) ((scaled + slope.p() - 1) / slope.p())) - PER_EDGE;
      case Y -> ofDiagonal(n);
      case Z -> ofDiagonal((int) (scaled / slope.q())) + PER_EDGE;
    };
  }

  /** The index of the triangle that has the origin as its lower left corner. L_t begins there. */
  static int ofFirstTriangle() {
    return ofDiagonal(1) - 1;
  }

  /** The index of the triangle that has a point of the segment as its upper right corner. */
  static int ofTriangleBefore(Point point) {
    return ofDiagonal(point.x() + point.y() - 1) + 1;
  }

  /** The index of the edge whose midpoint is (q/2, p/2), halfway between the first and the last. */
  static int ofCentre(Slope slope) {
    return (ofDiagonal(0) + ofDiagonal(slope.pPlusQ())) / 2;
  }

  static boolean isEdge(int index) {
    return (index & 1) == 0;
  }

  /** The index of the edge number n, counted from 0 among the edges from an index on. */
  static int ofEdge(int from, int n) {
    return (isEdge(from) ? from : from + 1) + PER_EDGE * n;
  }

  static int edgesIn(Stretch stretch) {
    return (ofEdge(stretch.to(), 0) - ofEdge(stretch.from(), 0)) / PER_EDGE;
  }
}
