package org.markovwords.math.reduction;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.reduction.Sector.Point;

/**
 * Compares GM numbers of one equation with a long bound, by as many leading bits as it takes. With
 * a round k, thousands of numbers agree with a round bound to many more digits than a double has.
 *
 * <p>Write a trace as λ + 1/λ. By Lemma 2 of docs/uniqueness.md, the λ of the number at (i, j) in a
 * {@link Cone} is nearly λ_a^i·λ_b^j. It grows with the number, so it is compared with the λ that
 * the bound would have.
 */
public final class Comparison {
  private static final int FEWEST_BITS = 128;

  /** The rounding errors in the two powers grow with i + j, which is at most p + q. */
  private static final int MOST_P_PLUS_Q = 1 << 24;

  /** With so many more bits kept, those errors stay below a share 2^−bits of the product. */
  private static final int GUARD_BITS = 32;

  /** On a longer way down the tree, computing the number in full is faster. */
  private static final int MOST_TURNS = 200;

  /** The number mantissa·2^exponent. */
  private record Rounded(Int mantissa, int exponent) {
    static Rounded eigenvalue(Int trace, int bits) {
      int exponent = trace.bitLength() - bits;
      return new Rounded(Length.eigenvalue(trace, -exponent), exponent);
    }

    Rounded times(Rounded other, int bits) {
      Int product = mantissa.times(other.mantissa);
      int dropped = product.bitLength() - bits;
      return new Rounded(product.shift(-dropped), exponent + other.exponent + dropped);
    }

    Rounded power(int n, int bits) {
      if (n == 1) {
        return this;
      }
      Rounded even = times(this, bits).power(n / 2, bits);
      return n % 2 == 0 ? even : even.times(this, bits);
    }
  }

  private final Int bound;

  /** The trace that the bound would have under each label. */
  private final Map<Label, Int> traces = new EnumMap<>(Label.class);

  /** The cones keep their halves, so numbers share the way down. */
  private final Map<Permutation, Cone> roots = new EnumMap<>(Permutation.class);

  /** The bound must be positive. */
  public Comparison(Int bound) {
    this.bound = bound;
  }

  public Int bound() {
    return bound;
  }

  /** Whether m_t ≤ bound, or nothing if they agree so far that m_t had better be computed. */
  public Optional<Boolean> isAtMostBound(Parameters parameters, Slope t) {
    if (t.p() > MOST_P_PLUS_Q - t.q()) {
      return Optional.empty();
    }
    Int trace =
        traces.computeIfAbsent(
            parameters.labelAt(t),
            label -> parameters.equation().trace(new GmNumber(bound, label)));
    int mostBits = 2 * FEWEST_BITS + 8 * parameters.equation().total().bitLength();
    Cone cone =
        roots.computeIfAbsent(
            parameters.sigma(),
            unused -> Cone.root(new Sector(parameters, Point.of(1, 0), Point.of(0, 1))));
    int i = t.q();
    int j = t.p();
    int bits = FEWEST_BITS;
    for (int turns = 0; i != j && turns < MOST_TURNS && bits <= mostBits; ) {
      if (cone.precision() >= bits) {
        int sign = signOfDifference(cone, i, j, trace, bits);
        if (sign != 0) {
          return Optional.of(sign < 0);
        }
        bits *= 2;
      } else {
        cone = cone.halves().get(i > j ? 0 : 1);
        int shared = Math.min(i, j);
        i = i > shared ? i - shared : i;
        j = j > shared ? j - shared : j;
        turns++;
      }
    }
    return Optional.empty();
  }

  /**
   * The sign of the trace at (i, j) less another trace, or 0 if so many bits do not tell. The
   * logarithm of the product is off by at most 2·min(i, j)·weight·2^−bits, and rounding adds less
   * than 2^−bits. The relative tolerance is at least twice their sum.
   */
  private static int signOfDifference(Cone cone, int i, int j, Int trace, int bits) {
    int kept = bits + GUARD_BITS;
    Rounded product =
        Rounded.eigenvalue(cone.traces().left(), kept)
            .power(i, kept)
            .times(Rounded.eigenvalue(cone.traces().right(), kept).power(j, kept), kept);
    Rounded other = Rounded.eigenvalue(trace, kept);
    Int difference =
        product.mantissa.shift(product.exponent - other.exponent).minus(other.mantissa);
    Int tolerance =
        Int.of(Math.min(i, j)).times(Int.of(cone.weight())).plus(Int.ONE).shift(2 + GUARD_BITS);
    return Integers.abs(difference).compareTo(tolerance) > 0 ? difference.signum() : 0;
  }
}
