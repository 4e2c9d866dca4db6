package org.markovwords.math.fence;

import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;

/**
 * The number N of order ideals of the fence of s°(t) or s(t), and the value of the sequence as a
 * continued fraction.
 *
 * @param computed whether both come from the sequence. Otherwise it is too long, and they are the
 *     entries of M_t or C_t that Theorems 3.12 and 5.2 name.
 */
public record FenceCount(Int ideals, ContinuedFraction.Value value, boolean computed) {
  /** The largest p + q, and the most digits, that are counted. The work grows as their product. */
  public static final int LIMIT = 20_000;

  public static FenceCount of(Example example, boolean shifted) {
    Example.Interior interior = example.interior().orElseThrow();
    if (isWithinLimit(example)) {
      return of(shifted ? interior.admissibleSequence() : interior.sequence());
    }
    ContinuedFraction.Value value =
        shifted ? interior.valueOfAdmissibleSequence() : interior.valueOfSequence();
    return new FenceCount(value.numerator(), value, false);
  }

  public static FenceCount of(List<Int> sequence) {
    Matrix product = new ContinuedFraction(sequence).matrix();
    return new FenceCount(
        new Fence(sequence).idealCount(),
        new ContinuedFraction.Value(product.a(), product.c()),
        true);
  }

  public static boolean isWithinLimit(Example example) {
    return example.slope().pPlusQ() <= LIMIT && example.workingDigits() <= LIMIT;
  }
}
