package org.markovwords.math.sieve;

/**
 * Goes through the points (i, j) of a {@link Cone}'s first rows in order of their size log₁₀(Km). A
 * row is the points with one j. By the three-distance theorem, the next point is always reached by
 * one of two fixed moves, or by both. So a point costs a few additions, and nothing is sorted or
 * stored.
 */
final class ConeWalk {
  private final Cone cone;
  private final int index;
  private final Moves moves;
  private int i;
  private int j;

  /**
   * The move up adds (upI, upJ) to a point, and the move down subtracts (downI, downJ). Neither
   * makes the size smaller. They are a basis of the lattice with upJ + downJ ≥ rows, so the walk
   * misses no point of those rows.
   */
  private record Moves(int rows, int upI, int upJ, int downI, int downJ) {
    /**
     * Euclid's algorithm on what the two moves add to the size. It has no rounding, since both
     * amounts are multiples of the last place of the step, and no greater than the step.
     */
    static Moves of(Cone cone, int rows) {
      double up = cone.stride() % cone.step();
      double down = cone.step();
      int upI = (int) Math.rint((up - cone.stride()) / cone.step());
      int upJ = 1;
      int downI = -1;
      int downJ = 0;
      while (upJ + downJ < rows) {
        if (up >= down) {
          up -= down;
          upI += downI;
          upJ += downJ;
        } else {
          down -= up;
          downI += upI;
          downJ += upJ;
        }
      }
      return new Moves(rows, upI, upJ, downI, downJ);
    }
  }

  private ConeWalk(Cone cone, int index, Moves moves, int i, int j) {
    this.cone = cone;
    this.index = index;
    this.moves = moves;
    this.i = i;
    this.j = j;
  }

  /**
   * A walk that stands at the first point beyond a size.
   *
   * @param index the cone's place in the list of cones
   * @param rows how many rows it covers, at least 1
   */
  static ConeWalk after(double size, Cone cone, int index, int rows) {
    int before = (int) Math.floor((size - cone.stride()) / cone.step());
    ConeWalk walk = new ConeWalk(cone, index, Moves.of(cone, rows), before, 1);
    while (cone.size(walk.i, walk.j) <= size) {
      walk.move();
    }
    return walk;
  }

  /** Collects the points up to a size, and stays where it is. Mostly there are none. */
  void lookAheadTo(double end, Slice slice) {
    if (cone.size(i, j) <= end) {
      new ConeWalk(cone, index, moves, i, j).collectUpTo(end, slice);
    }
  }

  /**
   * Walks on up to a size, and puts the points into a slice. A point stands for a number only if i
   * is positive and coprime to j. Those with an odd common factor are put in too, which costs less
   * than a gcd.
   */
  void collectUpTo(double end, Slice slice) {
    for (double size = cone.size(i, j); size <= end; size = cone.size(i, j)) {
      int isPositive = -i >>> 31;
      slice.add(slice.positionOf(size), Slice.source(index, j), isPositive & (i | j));
      move();
    }
  }

  /** Each mask has all bits set if its move is made. Branches would be mispredicted. */
  private void move() {
    int up = (j - moves.downJ - 1) >> 31;
    int down = (moves.rows - moves.upJ - j) >> 31;
    i += (moves.upI & up) - (moves.downI & down);
    j += (moves.upJ & up) - (moves.downJ & down);
  }
}
