package org.markovwords.math.reduction;

import static org.markovwords.math.reduction.PairLattice.RANK;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;

/**
 * Finds a reduced basis of a {@link PairLattice}, as Lehmer's algorithm finds a gcd. The form is
 * fed in from its leading bits on, and {@link RoundedLll} reduces each helping in doubles. Its row
 * operations are done to the exact basis only when their matrix would outgrow a double. A poor
 * result costs time and never gives a wrong answer, since the verdict on a basis is reached afresh.
 */
final class Reducer {
  /** How many bits of the form are fed at once. A double must hold them, with some to spare. */
  private static final int HELPING = 44;

  /** A helping mostly takes one round. This ends it if rounding errors make it go in circles. */
  private static final int MOST_ROUNDS = 64;

  private static final List<Quadruple> IDENTITY =
      List.of(
          Quadruple.of(1, 0, 0, 0), Quadruple.of(0, 1, 0, 0),
          Quadruple.of(0, 0, 1, 0), Quadruple.of(0, 0, 0, 1));

  private final double radiusSquared;
  private final double[] weights = new double[RANK];

  /** The basis before the pending operations, with the value of the form at each of its vectors. */
  private List<Quadruple> basis = IDENTITY;

  private Quadruple values;

  /** The entries of that basis, weighted and rounded. */
  private final double[][] rounded = new double[RANK][RANK];

  private Operations pending = new Operations();

  /**
   * How many rows are still being reduced. Feeding shortens no Gram–Schmidt vector, so a last row
   * whose own is well beyond the radius is finished.
   */
  private int active = RANK;

  private Reducer(PairLattice lattice) {
    radiusSquared = lattice.radiusSquared().approximately();
    values = lattice.form();
    for (int row = 0; row < RANK; row++) {
      weights[row] = lattice.weights().get(row).approximately();
      rounded[row][row] = weights[row];
    }
  }

  static List<Quadruple> basisOf(PairLattice lattice) {
    Reducer reducer = new Reducer(lattice);
    int withheld = 0;
    for (int n = 0; n < RANK; n++) {
      withheld = Math.max(withheld, lattice.form().get(n).bitLength());
    }
    while (withheld > 0 && reducer.active > 0) {
      withheld = Math.max(0, withheld - HELPING);
      reducer.reduce(withheld);
    }
    reducer.applyPending();
    return reducer.basis;
  }

  /** Reduces the active rows, with the last so many bits of the form withheld. */
  private void reduce(int withheld) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      RoundedLll lll = new RoundedLll(activeRows(withheld), active);
      boolean reduced = lll.reduce();
      if (lll.operations().canFollow(pending)) {
        pending = lll.operations().after(pending);
      } else {
        applyPending();
        pending = lll.operations();
      }
      if (reduced) {
        while (active > 0 && lll.squaredNorm(active - 1) > 2 * radiusSquared) {
          active--;
        }
        return;
      }
      // The rounded entries may have cancelled, so they are made anew.
      applyPending();
    }
  }

  /** The weighted entries and the value of each active row, after the pending operations. */
  private double[][] activeRows(int withheld) {
    double[][] rows = new double[RANK][RANK + 1];
    for (int row = 0; row < active; row++) {
      for (int column = 0; column < RANK; column++) {
        rows[row][column] = pending.combine(row, rounded, column);
      }
      // The leading bits of a value always cancel, so it is found exactly.
      // It keeps 64 bits after the point, since rounding to a whole number would tilt a short row.
      Int value = pending.exactRow(row).dot(values);
      rows[row][RANK] = value.shift(64 - withheld).approximately() * 0x1p-64;
    }
    return rows;
  }

  private void applyPending() {
    List<Quadruple> nextBasis = new ArrayList<>(RANK);
    Int[] nextValues = new Int[RANK];
    for (int row = 0; row < RANK; row++) {
      Quadruple factors = pending.exactRow(row);
      Quadruple vector = basis.equals(IDENTITY) ? factors : factors.combine(basis);
      nextBasis.add(vector);
      nextValues[row] = factors.dot(values);
      for (int column = 0; column < RANK; column++) {
        rounded[row][column] = weights[column] * vector.get(column).approximately();
      }
    }
    basis = nextBasis;
    values = new Quadruple(nextValues[0], nextValues[1], nextValues[2], nextValues[3]);
    pending = new Operations();
  }
}
