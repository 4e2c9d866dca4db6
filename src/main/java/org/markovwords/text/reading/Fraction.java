package org.markovwords.text.reading;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.SizeEstimate;

/** A quotient as it was typed: not reduced, and perhaps with the denominator 0. */
record Fraction(Int numerator, Int denominator) {
  static Fraction of(Int whole) {
    return new Fraction(whole, Int.ONE);
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction times(Fraction other) {
    return new Fraction(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  Fraction reciprocal() {
    return new Fraction(denominator, numerator);
  }

  Fraction power(int exponent) {
    Fraction power =
        new Fraction(
            Integers.power(numerator, Math.abs(exponent)),
            Integers.power(denominator, Math.abs(exponent)));
    return exponent < 0 ? power.reciprocal() : power;
  }

  /** About how many digits the longer part has. */
  double digits() {
    return Math.max(
        SizeEstimate.logarithm(Integers.abs(numerator)),
        SizeEstimate.logarithm(Integers.abs(denominator)));
  }
}
