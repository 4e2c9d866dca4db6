package org.markovwords.math.markov;

import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.support.ListView;

/**
 * The convergents P/Q of θ, the attracting fixed point of C_t, and how well each approximates it.
 * With θ = [a₀; a₁, …], the convergent number n has 1/(Q²·|θ − P/Q|) = [aₙ₊₁; aₙ₊₂, …] + [0; aₙ, …,
 * a₁].
 *
 * @param first the term a₀
 * @param period the terms a₁, a₂, … until they repeat
 */
public record Convergents(Int first, List<Int> period, Int total) {
  /** So many further terms fix a continued fraction to the precision of a double. */
  private static final int TERMS_AHEAD = 40;

  public static Convergents of(Example example) {
    Int total = example.query().equation().total();
    if (example.slope().isBoundary()) {
      // The eigenvalue λ of C_t is [τ − 1; 1, τ − 2, 1, …] for the trace τ, and θ = λ − d.
      Matrix cohn = example.cohnMatrix();
      Int first = cohn.a().minus(Int.ONE);
      return new Convergents(first, List.of(Int.ONE, cohn.trace().minus(Int.of(2))), total);
    }
    List<Int> terms = example.interior().orElseThrow().admissibleSequence();
    return new Convergents(
        terms.get(0), new ListView<>(terms.size(), i -> terms.get((i + 1) % terms.size())), total);
  }

  public Int term(int n) {
    return n == 0 ? first : period.get((n - 1) % period.size());
  }

  /** The convergent [a₀; a₁, …, aₙ]. */
  public ContinuedFraction.Value get(int n) {
    Matrix product = new ContinuedFraction(new ListView<>(n + 1, this::term)).matrix();
    return new ContinuedFraction.Value(product.a(), product.c());
  }

  /** About 1/(Q²·|θ − P/Q|) for the convergent number n, as a share of K, to place it in a plot. */
  public double quality(int n) {
    double ahead = 0;
    for (int i = n + TERMS_AHEAD; i > n + 1; i--) {
      ahead = 1 / (term(i).approximately() + ahead);
    }
    double behind = 0;
    for (int i = Math.max(1, n - TERMS_AHEAD); i <= n; i++) {
      behind = 1 / (term(i).approximately() + behind);
    }
    double leading =
        Math.pow(10, SizeEstimate.logarithm(term(n + 1)) - SizeEstimate.logarithm(total));
    return leading + (ahead + behind) / total.approximately();
  }
}
