package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Run;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;

/**
 * The size of m_t, found without computing it, by the exchange relation on logarithms. An estimate
 * decides whether and where to do the exact work, and places points in a plot. No result comes from
 * it.
 */
public final class SizeEstimate implements Tree<SizeEstimate.Size> {
  /** After so many turns of a run, each pair of turns adds the same amount. */
  private static final int SETTLED = 40;

  private static final int KEPT_BITS = 64;

  /** The common logarithms of m_t and of k_t. */
  public record Size(double number, double coefficient) {}

  private final Triple<Size> root;

  public SizeEstimate(Parameters parameters) {
    Equation equation = parameters.equation();
    root =
        new GmTree(parameters)
            .root()
            .map(m -> new Size(logarithm(m.value()), logarithm(equation.k(m.label()))));
  }

  /** About log₁₀ m_t. */
  public static double digits(Query query) {
    return new SizeEstimate(query.parameters()).at(query.slope()).number();
  }

  /**
   * About log₁₀(K − √Δ/m). With the trace τ = Km − k, the difference is (k + τ − √(τ² − 4))/m, and
   * τ − √(τ² − 4) = 4/(τ + √(τ² − 4)).
   */
  public static double distanceFromTotal(Equation equation, GmNumber number) {
    Int k = equation.k(number.label());
    double trace = logarithm(equation.trace(number));
    double excess = Math.log10(4 / (1 + Math.sqrt(1 - 4 * Math.pow(10, -2 * trace)))) - trace;
    return logarithmOfSum(logarithm(k), excess) - logarithm(number.value());
  }

  /** About the most digits on the fast route, where m_t is multiplied by K and by k. */
  public static double workingDigits(Query query) {
    return digits(query) + 2 * logarithm(query.equation().total());
  }

  /** About log₁₀ n, which is −∞ for 0. */
  public static double logarithm(Int n) {
    double approximately = n.approximately();
    if (Double.isFinite(approximately)) {
      return Math.log10(approximately);
    }
    int dropped = n.bitLength() - KEPT_BITS;
    return logarithm(n.shift(-dropped)) + dropped * Math.log10(2);
  }

  @Override
  public Triple<Size> root() {
    return root;
  }

  @Override
  public Size middleOfLeftChild(Size a, Size b, Size c) {
    return exchange(c, a.number(), b.number());
  }

  @Override
  public Size middleOfRightChild(Size a, Size b, Size c) {
    return exchange(a, b.number(), c.number());
  }

  @Override
  public Triple<Size> descend(Triple<Size> start, Run run) {
    int skippedPairs = Math.max(0, (run.length() - SETTLED) / 2);
    Triple<Size> near =
        Tree.super.descend(start, new Run(run.turn(), run.length() - 2 * skippedPairs));
    if (skippedPairs == 0) {
      return near;
    }
    Triple<Size> further = Tree.super.descend(near, new Run(run.turn(), 2));
    return new Triple<>(
        extrapolate(near.left(), further.left(), skippedPairs),
        extrapolate(near.middle(), further.middle(), skippedPairs),
        extrapolate(near.right(), further.right(), skippedPairs));
  }

  private static Size extrapolate(Size from, Size next, int steps) {
    return new Size(from.number() + steps * (next.number() - from.number()), from.coefficient());
  }

  private static Size exchange(Size old, double a, double b) {
    double product = logarithmOfSum(logarithmOfSum(2 * a, 2 * b), old.coefficient() + a + b);
    return new Size(product - old.number(), old.coefficient());
  }

  private static double logarithmOfSum(double a, double b) {
    return Math.max(a, b) + Math.log10(1 + Math.pow(10, -Math.abs(a - b)));
  }
}
