package org.markovwords.math.checks;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;

/**
 * A purely periodic continued fraction θ, found from its period alone.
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
}
