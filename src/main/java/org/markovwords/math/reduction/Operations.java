package org.markovwords.math.reduction;

import static org.markovwords.math.reduction.PairLattice.RANK;

import org.markovwords.math.arithmetic.Int;

/**
 * Row operations, collected in a 4 × 4 matrix of whole numbers that are held in doubles. They are
 * swaps, and subtractions of a multiple of one row from another. None is made that would round an
 * entry, so the matrix is unimodular.
 */
final class Operations {
  /** A result below this, from whole numbers below this, was not rounded on the way. */
  private static final double EXACT = 0x1p52;

  private final double[][] rows = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

  /** Whether there has been no operation but swaps. */
  private boolean onlySwaps = true;

  Quadruple exactRow(int row) {
    double[] factors = rows[row];
    return new Quadruple(
        Int.ofWhole(factors[0]), Int.ofWhole(factors[1]),
        Int.ofWhole(factors[2]), Int.ofWhole(factors[3]));
  }

  void swapWithPrevious(int k) {
    double[] row = rows[k];
    rows[k] = rows[k - 1];
    rows[k - 1] = row;
  }

  /**
   * Subtracts a whole multiple of row j from row k, unless that could round. A first multiple may
   * have any size, since it only replaces a zero.
   *
   * @return whether it was done, and there is room for more
   */
  boolean subtract(int k, int j, double times) {
    double[] row = rows[k];
    double[] other = rows[j];
    double a = row[0] - times * other[0];
    double b = row[1] - times * other[1];
    double c = row[2] - times * other[2];
    double d = row[3] - times * other[3];
    boolean fits = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < EXACT;
    if (fits || (onlySwaps && Double.isFinite(times))) {
      onlySwaps = false;
      row[0] = a;
      row[1] = b;
      row[2] = c;
      row[3] = d;
    }
    return fits;
  }

  /** Whether {@link #after} would be exact. */
  boolean canFollow(Operations earlier) {
    return norm() * earlier.norm() < EXACT;
  }

  /** The earlier operations, and then these. */
  Operations after(Operations earlier) {
    Operations product = new Operations();
    product.onlySwaps = false;
    for (int row = 0; row < RANK; row++) {
      for (int column = 0; column < RANK; column++) {
        product.rows[row][column] = combine(row, earlier.rows, column);
      }
    }
    return product;
  }

  /** An entry of a matrix after the operations. */
  double combine(int row, double[][] matrix, int column) {
    double[] factors = rows[row];
    return factors[0] * matrix[0][column]
        + factors[1] * matrix[1][column]
        + factors[2] * matrix[2][column]
        + factors[3] * matrix[3][column];
  }

  /** The largest sum of the absolute values in a row. */
  private double norm() {
    double largest = 0;
    for (double[] row : rows) {
      double sum = Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2]) + Math.abs(row[3]);
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
