package org.markovwords.math.markov;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;

/**
 * The point of the Lagrange spectrum that belongs to a slope (Y. Gyoda, arXiv:2512.04547).
 *
 * @param cohnMatrix C_t, whose trace is K·m_t − k_t
 */
public record Spectrum(Matrix cohnMatrix) {
  /** The decimal places of the two irrationals, wherever they are written. */
  public static final int PLACES = 30;

  /** The spectrum of any slope. At 0/1 and 1/0 it has m_t = 1, which for k = 0 is Hurwitz's √5. */
  public static Spectrum of(Example example) {
    example.requireRoomForProducts();
    return new Spectrum(example.cohnMatrix());
  }

  /** Δ = (K·m_t − k_t)² − 4. */
  public Int discriminant() {
    return Integers.square(cohnMatrix.trace()).minus(Int.of(4));
  }

  /** The coefficients of x², xy and y² in the form whose roots x/y are the fixed points of C_t. */
  public List<Int> form() {
    return List.of(cohnMatrix.c(), cohnMatrix.d().minus(cohnMatrix.a()), cohnMatrix.b().negate());
  }

  /**
   * The attracting fixed point of C_t. For 0 &lt; t &lt; ∞ its continued fraction has the period
   * s(t).
   */
  public QuadraticSurd fixedPoint() {
    return new QuadraticSurd(
        cohnMatrix.a().minus(cohnMatrix.d()), discriminant(), cohnMatrix.c().shift(1));
  }

  /** √Δ / m_t. */
  public QuadraticSurd lagrangeConstant() {
    return new QuadraticSurd(Int.ZERO, discriminant(), cohnMatrix.c());
  }
}
