package org.markovwords.math.reduction;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;

/**
 * About how many seconds a {@link Reduction} takes on one core of the JVM. The constants are fitted
 * to the runs of docs/uniqueness.md.
 *
 * @param logarithms the time for the lengths of the cones' edges, which every part needs
 * @param pairs the time for all pairs of cones, which the parts share
 */
public record Workload(double logarithms, double pairs) {
  private static final double SECONDS_PER_PAIR_AND_BIT = 1.6e-7;

  /** The two lengths of a cone take this long to 1,000 bits, and grow by the power below. */
  private static final double SECONDS_PER_CONE = 4e-4;

  private static final double GROWTH_WITH_BITS = 2.6;

  /** About so many more cones come from splits, even if the cut gives only a few. */
  private static final int SPLIT_CONES = 100;

  /** More cones than this are not counted. Their number grows as the square of the cut. */
  private static final int MOST_COUNTED = 4000;

  /**
   * Estimates a search by counting its cones.
   *
   * @param mostSeconds if k is so long that the logarithms alone take longer, nothing is counted
   */
  public static Workload of(Equation equation, Int digits, double mostSeconds) {
    int cut = Reduction.Effort.of(equation, digits).cut();
    // A step down a tree can add the bits of K, and a cone may go that far past the cut twice.
    double bits = cut + 2.0 * equation.total().bitLength();
    double perCone = SECONDS_PER_CONE * Math.pow(bits / 1000, GROWTH_WITH_BITS);
    double perPair = SECONDS_PER_PAIR_AND_BIT * Math.max(cut, Long.SIZE);
    double cones = SPLIT_CONES * perCone > mostSeconds ? 0 : cones(equation, cut);
    return new Workload((cones + SPLIT_CONES) * perCone, cones * (cones + 1) / 2 * perPair);
  }

  private static double cones(Equation equation, int cut) {
    int counted = Cover.cut(equation, cut, MOST_COUNTED).size();
    return counted <= MOST_COUNTED ? counted : 4 * cones(equation, cut / 2);
  }

  /** The time for one of so many parts. */
  public double seconds(int parts) {
    return logarithms + pairs / parts;
  }
}
