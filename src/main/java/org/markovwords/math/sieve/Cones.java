package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.reduction.Comparison;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.EntryTree;
import org.markovwords.support.Progress;

/**
 * The solutions of an equation up to a bound, each once up to symmetry: a few hundred near the
 * roots, which are kept exactly, and the {@link Cone}s below them. The solution (1, 1, 1) is in
 * neither. The size of a number m is log₁₀(Km), and a row of a cone is its points with one j.
 */
record Cones(List<Entry> top, List<Cone> cones) {
  /**
   * Once a number has more bits than this, the sizes of its descendants are linear to within
   * rounding.
   */
  private static final int EXACT_BITS = 56;

  /** All of them. A number outside the cones is less than K times the product of two small ones. */
  static Cones all(Equation equation) {
    return upTo(equation, equation.total().shift(2 * EXACT_BITS));
  }

  static Cones upTo(Equation equation, Int bound) {
    List<Entry> top = new ArrayList<>();
    List<Cone> cones = new ArrayList<>();
    EntryTree.Reach reach =
        new EntryTree.Reach() {
          /** The walk asks this once for each edge. Where the answer is no, a cone takes over. */
          @Override
          public boolean mayInclude(Entry pivot, Entry neighbour) {
            boolean exact = neighbour.value().bitLength() <= EXACT_BITS;
            if (!exact) {
              cones.add(Cone.below(equation, pivot, neighbour));
            }
            return exact;
          }

          @Override
          public boolean includes(Entry entry) {
            return entry.value().compareTo(bound) <= 0;
          }
        };
    EntryTree.visitAll(equation, reach, top::add, Progress.silent());
    return new Cones(top, cones);
  }

  /** About how many solutions have a size up to a bound. */
  double estimateUpTo(double size) {
    return cones.stream().mapToDouble(cone -> cone.estimateUpTo(size)).sum();
  }

  /** How many rows of all cones have a size up to a bound. */
  double rowsUpTo(double size) {
    return cones.stream().mapToDouble(cone -> cone.rowsUpTo(size)).sum();
  }

  /**
   * Counts the solutions up to a bound without visiting them. The count is exact, and far below
   * 2^53.
   *
   * @param size the size of the bound. A number within the margin of it is compared in integers.
   */
  double countUpTo(Int bound, double size, double margin) {
    if (bound.signum() <= 0) {
      return 0;
    }
    double count = 1 + top.stream().filter(entry -> entry.value().compareTo(bound) <= 0).count();
    Comparison comparison = new Comparison(bound);
    int rows = cones.stream().mapToInt(cone -> cone.rowsUpTo(size + margin)).max().orElse(0);
    for (int j = 1; j <= rows; j++) {
      int[] divisors = signedDivisors(j);
      for (Cone cone : cones) {
        int certain = cone.lastUpTo(size - margin, j);
        for (int d = 0; certain > 0 && d < divisors.length; d++) {
          int multiples = certain / divisors[d];
          count += multiples;
        }
        for (int i = cone.lastUpTo(size + margin, j); i > certain; i--) {
          count += cone.at(i, j).filter(near -> near.isAtMost(comparison)).isPresent() ? 1 : 0;
        }
      }
    }
    return count;
  }

  /**
   * The numbers e = μ(d)·d for the squarefree divisors d of j. The sum of the truncated quotients
   * n/e is the number of i ≤ n that are coprime to j.
   */
  private static int[] signedDivisors(int j) {
    int[] divisors = {1};
    int rest = j;
    for (int trial = 2; rest > 1; trial++) {
      int prime = trial * trial > rest ? rest : trial;
      if (rest % prime == 0) {
        int known = divisors.length;
        divisors = Arrays.copyOf(divisors, 2 * known);
        for (int d = 0; d < known; d++) {
          divisors[known + d] = -prime * divisors[d];
        }
      }
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return divisors;
  }
}
