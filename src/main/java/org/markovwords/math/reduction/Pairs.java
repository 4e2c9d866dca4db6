package org.markovwords.math.reduction;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.reduction.Sector.Point;
import org.markovwords.support.Refusal;

/**
 * Settles pairs of cones. A pair is <em>settled</em> once it is proved that no number within the
 * bound stands at two different vertices, one in each cone. The lemmas are those of
 * docs/uniqueness.md.
 *
 * @param bound the most that the weight of such a number's point can be (Lemma 1)
 * @param mostPrecision a pair that is open although both cones are this precise is given up
 */
record Pairs(Int bound, int mostPrecision) {
  /**
   * Splits two cones, or one cone taken twice, until all pairs of their parts are settled. A split
   * takes the middle number out of a cone, so it is still to be compared with all others.
   *
   * @return the largest number that was taken out, or 0
   * @throws Refusal if a pair stays open
   */
  Int settle(Cone first, Cone second) {
    if (isSettled(first, second)) {
      return Int.ZERO;
    }
    Cone coarser = first.precision() <= second.precision() ? first : second;
    Cone finer = first.precision() <= second.precision() ? second : first;
    if (coarser.precision() >= mostPrecision) {
      throw new Refusal(
          "The search cannot rule out a collision between "
              + first
              + " and "
              + second
              + ", although their logarithms are known to "
              + mostPrecision
              + " bits. So it gives no answer.");
    }
    Int largest = coarser.middle();
    for (Cone half : coarser.halves()) {
      largest = Integers.max(largest, settle(half, finer));
    }
    return largest;
  }

  /** Whether one reduction settles the pair, or a cone lies wholly beyond the bound (Lemma 8). */
  boolean isSettled(Cone first, Cone second) {
    if (Int.of(Math.max(first.weight(), second.weight())).compareTo(bound) > 0) {
      return true;
    } else if (first.precision() < 0 || second.precision() < 0) {
      return false;
    }
    PairLattice lattice = PairLattice.of(first, second, bound);
    return holdsNoCollision(lattice.spanOfShortVectors(Reducer.basisOf(lattice)), first, second);
  }

  /** Whether no combination of some vectors names two different vertices, one in each cone. */
  static boolean holdsNoCollision(List<Quadruple> span, Cone first, Cone second) {
    boolean same = true;
    boolean opposite = true;
    for (Quadruple vector : span) {
      Point one = first.pointAt(vector.i(), vector.j());
      Point other = second.pointAt(vector.iPrime(), vector.jPrime());
      same &= one.equals(other);
      opposite &= one.equals(other.negate());
    }
    return same || opposite || (span.size() == 1 && !span.get(0).hasOneSign());
  }
}
