package org.markovwords.math.arithmetic;

/** The real number (offset + √radicand) / denominator, with all three parts non-negative. */
public record QuadraticSurd(Int offset, Int radicand, Int denominator) {
  /** The number in decimals, cut off and not rounded, so that every digit shown is right. */
  public String decimal(int places) {
    Int scale = Integers.powerOfTen(places);
    Int scaledOffset = offset.times(scale);
    Int scaledRadicand = radicand.times(Integers.square(scale));
    // The floors of the two summands are short even when the parts are long. The floor of the
    // sum is their sum or one more, and a single square decides which.
    Int root = Integers.squareRoot(scaledRadicand.divide(Integers.square(denominator)));
    Int lower = scaledOffset.divide(denominator).plus(root);
    Int upper = lower.plus(Int.ONE);
    boolean reachesUpper =
        Integers.square(upper.times(denominator).minus(scaledOffset)).compareTo(scaledRadicand)
            <= 0;
    Int floor = reachesUpper ? upper : lower;
    return floor.divide(scale) + "." + floor.remainder(scale).plus(scale).toString().substring(1);
  }
}
