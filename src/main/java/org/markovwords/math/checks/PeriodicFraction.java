package org.markovwords.math.checks;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;

/**
 * A purely periodic continued fraction θ, with its decimals found from convergents and with no
 * square root.
 *
 * @param period the matrix F of an even number of terms
 */
public record PeriodicFraction(Matrix period) {
  /** θ = (aθ + b)/(cθ + d), with the denominator cleared. */
  public List<Int> form() {
    return List.of(period.c(), period.d().minus(period.a()), period.b().negate());
  }

  /** The larger root of the form, by the quadratic formula. */
  public QuadraticSurd value() {
    List<Int> form = form();
    Int discriminant = Integers.square(form.get(1)).minus(form.get(0).times(form.get(2)).shift(2));
    return new QuadraticSurd(form.get(1).negate(), discriminant, form.get(0).shift(1));
  }

  /** ⌊θ·scale⌋. The columns of each power of F are convergents on the two sides of θ. */
  public Int floorOfValue(Int scale) {
    for (Matrix f = period; ; f = f.times(f)) {
      Int floor = f.b().times(scale).divide(f.d());
      if (floor.equals(f.a().times(scale).divide(f.c()))) {
        return floor;
      }
    }
  }

  /**
   * The same for θ minus its conjugate. By Galois's theorem that is θ plus the reciprocal of the
   * fraction with the reversed period, so it lies between b/d + b/a and a/c + d/c.
   */
  public Int floorOfDistanceToConjugate(Int scale) {
    for (Matrix f = period; ; f = f.times(f)) {
      Int scaled = f.trace().times(scale);
      Int floor = scaled.times(f.b()).divide(f.a().times(f.d()));
      if (floor.equals(scaled.divide(f.c()))) {
        return floor;
      }
    }
  }
}
