package org.markovwords.math.reduction;

import java.util.function.UnaryOperator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/**
 * The length ℓ = ln λ of a trace τ = λ + 1/λ ≥ 3, in fixed point. Only integers are used, and every
 * step rounds down (Lemma 4 of docs/uniqueness.md).
 */
final class Length {
  /** The roundings lose less than 2·places·(log₂ λ + 2) units in the last place, below 2^63. */
  private static final int GUARD_BITS = 64;

  private static final Int NINE = Int.of(9);

  private Length() {}

  /** An integer A with 0 ≤ 2^bits·ℓ − A &lt; 2, for bits ≥ 0. */
  static Int of(Int trace, int bits) {
    int places = bits + GUARD_BITS;
    Int one = Int.ONE.shift(places);
    // λ = 2^h·μ with 1 ≤ μ < 2, and ln μ = 2·artanh z.
    int h = trace.minus(Int.ONE).bitLength() - 1;
    Int mu = eigenvalue(trace, places - h);
    Int z = mu.minus(one).shift(places).divide(mu.plus(one));
    Int zSquared = Integers.square(z).shift(-places);
    Int lnMu = twiceArtanh(z, power -> power.times(zSquared).shift(-places));
    Int lnTwo = twiceArtanh(one.divide(Int.of(3)), power -> power.divide(NINE));
    return lnMu.plus(lnTwo.times(Int.of(h))).shift(-GUARD_BITS);
  }

  /** ⌊2^bits·λ⌋, for bits of either sign. The whole part of λ is τ − 1. */
  static Int eigenvalue(Int trace, int bits) {
    if (bits <= 0) {
      return trace.minus(Int.ONE).shift(bits);
    }
    Int root = Integers.squareRoot(Integers.square(trace).minus(Int.of(4)).shift(2 * bits));
    return trace.shift(bits).plus(root).shift(-1);
  }

  /** 2(z + z³/3 + z⁵/5 + …), for 0 ≤ z ≤ 1/3. */
  private static Int twiceArtanh(Int z, UnaryOperator<Int> timesZSquared) {
    Int sum = Int.ZERO;
    Int power = z;
    for (int odd = 1; power.signum() > 0; odd += 2) {
      sum = sum.plus(power.divide(Int.of(odd)));
      power = timesZSquared.apply(power);
    }
    return sum.shift(1);
  }
}
