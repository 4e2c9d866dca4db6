package org.markovwords.math.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.FencePath;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;

/**
 * The sums of v^|I| over order ideals I. At 1/2 and k = 0 they are R_t = 1 + 2v + v² + v³ and T_t =
 * 1 + 2v + 3v² + 3v³ + 3v⁴ + 2v⁵ + v⁶.
 *
 * @param fence R_t, for the fence of s°(t), with R_t(1) = m_t
 * @param circular T_t, for the ring that has s₁ rises, s₂ falls and so on through s(t), with T_t(1)
 *     = K·m_t − k_t
 * @param qMarkov for k = 0 only, T_t/(1 + v + v²). Divided by v^(p + q − 1) it is the q-Markov
 *     number of Evans, Jouteur, Morier-Genoud and Ovsienko (arXiv:2507.19080).
 */
public record RankPolynomials(Polynomial fence, Polynomial circular, Optional<Polynomial> qMarkov) {
  /** The most elements of the fence of s°(t). */
  public static final int ELEMENTS = 2_000;

  /** The most elements of the ring, which has K more than the fence. */
  public static final int RING_ELEMENTS = 5_000;

  private static final String PURPOSE = "rank polynomials";

  public static RankPolynomials of(Example example) {
    FencePath fence = FencePath.of(example, ELEMENTS, PURPOSE);
    Equation equation = example.query().equation();
    Int ringSize = equation.total().plus(Int.of(fence.size()));
    if (ringSize.compareTo(Int.of(RING_ELEMENTS)) > 0) {
      throw FencePath.tooLong("circular fence of s(t)", ringSize, RING_ELEMENTS, PURPOSE);
    }
    List<Boolean> rises = fence.rises();
    Transfer first = Transfer.of(rises.subList(0, rises.size() / 2));
    Transfer second = Transfer.of(rises.subList(rises.size() / 2, rises.size()));
    List<Polynomial> anyStart = plus(first.fromLacking(), first.fromHeld(), 1);
    List<Polynomial> anyEnd = plus(second.toLacking(), second.toHeld(), 0);
    Polynomial plain = Polynomial.sumOfProducts(anyStart, anyEnd);
    // By Lemma 5.4 the ring is the fence with a chain of K more elements, whose least is below the
    // element 1 and whose greatest is above d. An ideal that has none of the chain lacks 1, one
    // that
    // has all of it holds d, and any other is free.
    int chain = equation.total().toInt();
    Polynomial circular =
        Polynomial.sumOfProducts(first.fromLacking(), anyEnd)
            .plus(Polynomial.sumOfProducts(anyStart, second.toHeld()).raised(chain))
            .plus(overOneMinusPower(plain.raised(1).minus(plain.raised(chain)), 1));
    return new RankPolynomials(
        plain,
        circular,
        Conventions.isClassical(equation)
            ? Optional.of(overOneMinusPower(circular.minus(circular.raised(1)), 3))
            : Optional.empty());
  }

  /** first + vⁿ·second, for two pairs. */
  private static List<Polynomial> plus(List<Polynomial> first, List<Polynomial> second, int n) {
    return List.of(
        first.get(0).plus(second.get(0).raised(n)), first.get(1).plus(second.get(1).raised(n)));
  }

  /** The quotient of a multiple of 1 − vⁿ. */
  private static Polynomial overOneMinusPower(Polynomial multiple, int n) {
    List<Int> quotient = new ArrayList<>(multiple.coefficients());
    for (int power = n; power < quotient.size(); power++) {
      quotient.set(power, quotient.get(power).plus(quotient.get(power - n)));
    }
    return new Polynomial(quotient);
  }
}
