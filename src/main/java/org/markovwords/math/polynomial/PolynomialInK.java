package org.markovwords.math.polynomial;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/** m_t as a polynomial in k = k₁ = k₂ = k₃, of degree p + q − 1. At 1/2 it is 2k² + 6k + 5. */
public final class PolynomialInK {
  /**
   * The largest p + q. The value that is computed then has under 2²⁰ bits, as every browser needs.
   */
  public static final int P_PLUS_Q = 500;

  private PolynomialInK() {}

  /**
   * m_t is the continuant of s°(t), whose terms are sums of 1s and ks. So no coefficient is
   * negative or above the value at 1, and the coefficients are the digits of m_t at a larger power
   * of 2.
   */
  public static Polynomial of(Slope slope) {
    requireAtMost(slope, P_PLUS_Q, "one k");
    int width = new AtPowerOfTwo(0).at(slope).bitLength();
    return Polynomial.unpacked(new AtPowerOfTwo(width).at(slope), width, slope.pPlusQ());
  }

  static void requireAtMost(Slope slope, int limit, String variables) {
    if (slope.pPlusQ() > limit) {
      throw new Refusal(
          "This slope has p + q = "
              + Counts.grouped(slope.pPlusQ())
              + ", beyond the limit of "
              + limit
              + " for the polynomial in "
              + variables
              + ".");
    }
  }

  /** The GM tree for k = 2<sup>bits</sup>, where the new root is 3ab + k(3ab − a − b) − c. */
  private record AtPowerOfTwo(int bits) implements Tree<Int> {
    @Override
    public Triple<Int> root() {
      return new Triple<>(Int.ONE, Int.ONE.shift(bits).plus(Int.of(2)), Int.ONE);
    }

    @Override
    public Int middleOfLeftChild(Int a, Int b, Int c) {
      Int thrice = a.times(Int.of(3)).times(b);
      return thrice.minus(a).minus(b).shift(bits).plus(thrice.minus(c));
    }

    @Override
    public Int middleOfRightChild(Int a, Int b, Int c) {
      return middleOfLeftChild(c, b, a);
    }
  }
}
