package org.markovwords.math.reduction;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/**
 * The lattice of a pair of cones: Z⁴, in which v has the squared norm |weights × v|² + (form · v)²,
 * with the first product taken entry by entry. A collision between the two cones is a vector whose
 * squared norm is at most {@code radiusSquared} (Lemma 6 of docs/uniqueness.md).
 */
record PairLattice(Quadruple weights, Quadruple form, Int radiusSquared) {
  static final int RANK = 4;

  /** At a collision, the form is at most this many times the bound on the weights. */
  static final int ERROR = 5;

  /**
   * The lattice for the points whose weight is at most a bound. Neither cone may have a negative
   * precision.
   */
  static PairLattice of(Cone first, Cone second, Int bound) {
    int precision = Math.min(first.precision(), second.precision());
    return of(
        Quadruple.of(
            first.left().weight(), first.right().weight(),
            second.left().weight(), second.right().weight()),
        new Quadruple(
            first.left().length().shift(precision - first.precision()),
            first.right().length().shift(precision - first.precision()),
            second.left().length().shift(precision - second.precision()).negate(),
            second.right().length().shift(precision - second.precision()).negate()),
        bound);
  }

  /** Each of the two points, and the form, adds at most (ERROR·bound)² to the squared norm. */
  static PairLattice of(Quadruple weights, Quadruple form, Int bound) {
    return new PairLattice(
        weights.times(Quadruple.of(ERROR, ERROR, ERROR, ERROR)),
        form,
        Int.of(3 * ERROR * ERROR).times(Integers.square(bound)));
  }

  /**
   * The first vectors of a basis, as few as its Gram–Schmidt norms allow, of which every vector
   * within the radius is an integer combination (Lemma 7). This is exact, and trusts nothing about
   * the basis. The better that is reduced, the fewer vectors remain.
   */
  List<Quadruple> spanOfShortVectors(List<Quadruple> basis) {
    if (!Integers.abs(determinant(basis)).equals(Int.ONE)) {
      throw new IllegalStateException("not a basis of the lattice: " + basis);
    }
    Int[] minors = leadingMinors(gramMatrix(basis));
    // The squared norm of the rth Gram–Schmidt vector is the quotient of two minors.
    int r = RANK;
    while (r > 0 && minors[r].compareTo(radiusSquared.times(minors[r - 1])) > 0) {
      r--;
    }
    return basis.subList(0, r);
  }

  /** The inner products of the vectors, on and below the diagonal. */
  private Int[][] gramMatrix(List<Quadruple> basis) {
    Quadruple[] weighted = new Quadruple[RANK];
    Int[] values = new Int[RANK];
    Int[][] gram = new Int[RANK][RANK];
    for (int row = 0; row < RANK; row++) {
      weighted[row] = weights.times(basis.get(row));
      values[row] = form.dot(basis.get(row));
      for (int column = 0; column <= row; column++) {
        gram[row][column] =
            weighted[row].dot(weighted[column]).plus(values[row].times(values[column]));
      }
    }
    return gram;
  }

  /**
   * The determinants of the upper left corners of sizes 0 to 4, by Bareiss's elimination, whose
   * divisions are exact. It overwrites the matrix, which must be positive definite.
   */
  private static Int[] leadingMinors(Int[][] gram) {
    Int[] minors = new Int[RANK + 1];
    minors[0] = Int.ONE;
    for (int pivot = 0; pivot < RANK; pivot++) {
      minors[pivot + 1] = gram[pivot][pivot];
      for (int row = pivot + 1; row < RANK; row++) {
        for (int column = pivot + 1; column <= row; column++) {
          gram[row][column] =
              gram[pivot][pivot]
                  .times(gram[row][column])
                  .minus(gram[row][pivot].times(gram[column][pivot]))
                  .divide(minors[pivot]);
        }
      }
    }
    return minors;
  }

  /** Laplace's expansion by the first two columns. */
  private static Int determinant(List<Quadruple> rows) {
    int[][] evenPermutations = {
      {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 2, 0}, {2, 3, 0, 1}
    };
    Int sum = Int.ZERO;
    for (int[] order : evenPermutations) {
      Quadruple a = rows.get(order[0]);
      Quadruple b = rows.get(order[1]);
      Quadruple c = rows.get(order[2]);
      Quadruple d = rows.get(order[3]);
      Int first = a.i().times(b.j()).minus(a.j().times(b.i()));
      Int second = c.iPrime().times(d.jPrime()).minus(c.jPrime().times(d.iPrime()));
      sum = sum.plus(first.times(second));
    }
    return sum;
  }
}
