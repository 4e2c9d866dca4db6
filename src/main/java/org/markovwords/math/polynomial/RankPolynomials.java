package org.markovwords.math.polynomial;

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
    // A half turn about its midpoint maps L_t to itself. So the fence is its own mirror image,
    // but for the chain of k_t edges at its centre.
    int centre = example.coefficient().toInt();
    int half = (fence.size() - 1 - centre) / 2;
    boolean rising = centre > 0 && fence.risesAfter(half + 1);
    Transfer transfer = Transfer.of(fence.rises().subList(0, half));
    IdealSums holdingEnd = transfer.fromHeld().raised(1);
    IdealSums any = holdingEnd.plus(transfer.fromLacking());
    IdealSums acrossCentre = any.along(centre, rising);
    Polynomial plain = acrossCentre.joinedTo(any);
    // By Lemma 5.4 the ring is the fence with a chain of K more elements, whose least is below the
    // element 1 and whose greatest is above d. An ideal that has none of the chain lacks 1, one
    // that has all of it holds d, and any other is free.
    int chain = equation.total().toInt();
    Polynomial circular =
        transfer
            .fromLacking()
            .along(centre, rising)
            .joinedTo(any)
            .plus(acrossCentre.joinedTo(holdingEnd).raised(chain))
            .plus(plain.raised(1).minus(plain.raised(chain)).overOneMinusPower(1));
    return new RankPolynomials(
        plain,
        circular,
        Conventions.isClassical(equation)
            ? Optional.of(circular.minus(circular.raised(1)).overOneMinusPower(3))
            : Optional.empty());
  }
}
