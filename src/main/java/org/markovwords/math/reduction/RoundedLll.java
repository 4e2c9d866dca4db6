package org.markovwords.math.reduction;

import static org.markovwords.math.reduction.PairLattice.RANK;

/**
 * The reduction of Lenstra, Lenstra and Lovász in doubles, for up to four rows of five entries. It
 * updates only the Gram–Schmidt data, and its result is the {@link Operations} that it chose.
 */
final class RoundedLll {
  /** Lovász's constant: a swap must shrink a squared norm to less than this share. */
  private static final double GAIN = 0.75;

  /** After a larger multiple is subtracted, too few digits of the row are left to go on. */
  private static final double LARGEST_MULTIPLE = 0x1p45;

  /**
   * A component is left alone if its square is below this share of the row's squared Gram–Schmidt
   * norm. Along a far shorter row, it is only rounding noise.
   */
  private static final double NEGLIGIBLE = 0x1p-10;

  /** Rounding errors could make the swaps go on for ever. */
  private static final int MOST_STEPS = 1000;

  private final Operations operations = new Operations();
  private final double[][] mu = new double[RANK][RANK];
  private final double[] squaredNorms = new double[RANK];
  private final int count;

  /** Orthogonalizes the first so many rows in place, by the modified Gram–Schmidt process. */
  RoundedLll(double[][] rows, int count) {
    this.count = count;
    for (int k = 0; k < count; k++) {
      double[] row = rows[k];
      for (int j = 0; j < k; j++) {
        mu[k][j] = dot(row, rows[j]) / squaredNorms[j];
        for (int column = 0; column < row.length; column++) {
          row[column] -= mu[k][j] * rows[j][column];
        }
      }
      squaredNorms[k] = dot(row, row);
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4];
  }

  Operations operations() {
    return operations;
  }

  /** That of a row's Gram–Schmidt vector, after the operations. */
  double squaredNorm(int row) {
    return squaredNorms[row];
  }

  /** Returns false if the doubles gave out first. The operations so far are still progress. */
  boolean reduce() {
    int k = 1;
    for (int step = 0; k < count; step++) {
      if (step == MOST_STEPS || !shorten(k)) {
        return false;
      }
      double m = mu[k][k - 1];
      double swapped = squaredNorms[k] + m * m * squaredNorms[k - 1];
      if (swapped < GAIN * squaredNorms[k - 1]) {
        swap(k, swapped);
        k = Math.max(1, k - 1);
      } else {
        k++;
      }
    }
    return true;
  }

  /** Subtracts from a row the nearest multiples of those before it, and tells if it could. */
  private boolean shorten(int k) {
    for (int j = k - 1; j >= 0; j--) {
      double m = mu[k][j];
      if (Math.abs(m) > 0.5 && m * m * squaredNorms[j] > NEGLIGIBLE * squaredNorms[k]) {
        // TeaVM's Math.rint goes through a long, which a multiple can outgrow.
        double times = Math.floor(m + 0.5);
        if (!operations.subtract(k, j, times) || Math.abs(times) > LARGEST_MULTIPLE) {
          return false;
        }
        mu[k][j] -= times;
        for (int i = 0; i < j; i++) {
          mu[k][i] -= times * mu[j][i];
        }
      }
    }
    return true;
  }

  /** Swaps a row with the one before, whose place then has the squared norm {@code swapped}. */
  private void swap(int k, double swapped) {
    operations.swapWithPrevious(k);
    double[] row = mu[k];
    double m = row[k - 1];
    double share = squaredNorms[k - 1] / swapped;
    double newM = m * share;
    squaredNorms[k] *= share;
    squaredNorms[k - 1] = swapped;
    mu[k] = mu[k - 1];
    mu[k - 1] = row;
    mu[k][k - 1] = newM;
    for (int i = k + 1; i < count; i++) {
      double old = mu[i][k];
      mu[i][k] = mu[i][k - 1] - m * old;
      mu[i][k - 1] = old + newM * mu[i][k];
    }
  }
}
