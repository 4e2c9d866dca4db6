package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.search.Collision;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/** Which equations have a collision, among all with k₁ ≤ k₂ ≤ k₃ up to a bound. */
public final class EquationScan {
  public static final int LARGEST_K = 30;

  /** Each equation is searched up to 10 to this power. */
  public static final int EXPONENT = 60;

  private EquationScan() {}

  public static Refusal boundOutOfRange() {
    return new Refusal("The bound on k is beyond the limit of " + LARGEST_K + ".");
  }

  /** How many equations there are up to a bound on k. */
  public static int count(int bound) {
    return (bound + 1) * (bound + 2) * (bound + 3) / 6;
  }

  /** The smallest collision of each equation that has one, by ascending k₁, k₂ and k₃. */
  public static List<Collision> smallestCollisions(int bound, Progress progress) {
    Int max = Integers.powerOfTen(EXPONENT);
    List<Collision> smallest = new ArrayList<>();
    for (int k1 = 0; k1 <= bound; k1++) {
      for (int k2 = k1; k2 <= bound; k2++) {
        progress.report("k₁ = " + k1 + ", k₂ = " + k2);
        for (int k3 = k2; k3 <= bound; k3++) {
          Uniqueness.collisions(Equation.of(k1, k2, k3), max, Progress.silent()).stream()
              .findFirst()
              .ifPresent(smallest::add);
        }
      }
    }
    return smallest;
  }
}
