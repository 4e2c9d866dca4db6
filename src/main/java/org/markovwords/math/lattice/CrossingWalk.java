package org.markovwords.math.lattice;

import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;

/**
 * Walks through the triangles along a segment. The segment enters each through an edge, and the
 * side of the opposite vertex tells by which edge it leaves.
 *
 * <p>A segment has up to eight million crossings, so a walk allocates nothing unless it is asked
 * for a {@link #crossing}.
 */
public final class CrossingWalk {
  private final int p;
  private final int q;
  private final boolean shifted;
  private final int first;
  private final int last;
  private int index;

  // The ends of the edge that is being crossed, or by which the current triangle was entered.
  private int leftX = -1;
  private int leftY;
  private int rightX;
  private int rightY;

  /** Starts just before the first crossing of the stretch, which is found in constant time. */
  CrossingWalk(Segment segment, Stretch stretch) {
    p = segment.slope().p();
    q = segment.slope().q();
    shifted = segment.shifted();
    first = segment.whole().from();
    last = stretch.to() - 1;
    index = -1;
    int d = Numbering.diagonalUpTo(stretch.from() - 1);
    if (d >= 0) {
      // The segment meets the line x + y = d at x = qd/(p + q).
      leftX = d == 0 ? -1 : (int) ((long) q * d / (p + q));
      leftY = d - leftX;
      rightX = leftX + 1;
      rightY = leftY - 1;
      index = Numbering.ofDiagonal(d);
    }
    while (index < stretch.from() - 1) {
      step();
    }
  }

  /** Moves to the next crossing, if the stretch has one. */
  public boolean advance() {
    if (index >= last) {
      return false;
    }
    step();
    return true;
  }

  private void step() {
    if (index > 0 && !isAtEdge()) {
      int x = apexX();
      int y = apexY();
      if (leftness(x, y) > 0) {
        leftX = x;
        leftY = y;
      } else {
        rightX = x;
        rightY = y;
      }
    }
    index++;
  }

  public int index() {
    return index;
  }

  public boolean isAtEdge() {
    return Numbering.isEdge(index);
  }

  /** The generator of the current edge: x if horizontal, y if diagonal, z if vertical. */
  public Generator generator() {
    return Generator.ofDirection(rightX - leftX, rightY - leftY);
  }

  public Letter letter() {
    return Letter.of(generator(), midpoint() == Side.RIGHT);
  }

  /**
   * An edge is + if its midpoint is on the right. A triangle is − if two of its vertices are on the
   * left, which makes its left part a quadrilateral, and so by definition is the first one.
   */
  public Sign sign() {
    boolean minus =
        isAtEdge() ? midpoint() != Side.RIGHT : leftness(apexX(), apexY()) > 0 || index == first;
    return minus ? Sign.MINUS : Sign.PLUS;
  }

  /** The end of the current edge that is right of the segment. */
  Point right() {
    return new Point(rightX, rightY);
  }

  Crossing crossing() {
    Edge edge = new Edge(new Point(leftX, leftY), right());
    return isAtEdge()
        ? new Crossing.OfEdge(index, edge, midpoint(), letter(), sign())
        : new Crossing.OfTriangle(index, edge, new Point(apexX(), apexY()), sign());
  }

  /** The shift ε changes only the ties: a point of L_t lies to the right of L̄_t. */
  private Side midpoint() {
    int leftness = leftness(leftX + rightX, leftY + rightY);
    if (leftness == 0 && !shifted) {
      return Side.ON;
    }
    return leftness > 0 ? Side.LEFT : Side.RIGHT;
  }

  /**
   * The one orientation test: q·y − p·x is positive left of L_t. The products may overflow, but
   * near the segment their difference is small, and so it is exact modulo 2³².
   */
  private int leftness(int x, int y) {
    return q * y - p * x;
  }

  // The apex is the next lattice point beyond the edge, one unit right of or above an end.
  private int apexX() {
    return leftY == rightY ? leftX : leftX + 1;
  }

  private int apexY() {
    return leftX == rightX ? rightY : rightY + 1;
  }
}
