package org.markovwords.math.uniqueness;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.reduction.Part;
import org.markovwords.math.reduction.Reduction;
import org.markovwords.math.reduction.Workload;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/**
 * Plans the search for the collisions of at most a given number of digits. It chooses the sieve or
 * lattice reduction, whichever is estimated to be faster within the budget.
 */
public record CollisionSearch(Equation equation, Budget budget) {
  /**
   * A search covers at most 10 to this power digits. Beyond that, a lattice's squared norms
   * overflow a double.
   */
  public static final int LARGEST_EXPONENT = 100;

  /** The sieve's time for each solution that it visits, on one core of the JVM. */
  private static final double SECONDS_PER_SOLUTION = 2e-8;

  private static final double SECONDS_PER_HOUR = 3600;

  public static Refusal tooManyDigits() {
    return new Refusal(
        "The search for collisions has a limit of 10^" + LARGEST_EXPONENT + " digits.");
  }

  /**
   * The search for one part, or a thrown refusal if it is beyond the budget. The sieve is not
   * divided into parts: if it is chosen, it gives the whole answer whatever part was asked for.
   */
  public StagedSearch upTo(Int digits, Part part) {
    if (digits.compareTo(Integers.powerOfTen(LARGEST_EXPONENT)) > 0) {
      throw budget == Budget.BROWSER ? beyondBrowser() : tooManyDigits();
    }
    double sieve = secondsOfSieve(digits.approximately());
    Workload work = Workload.of(equation, digits, budget.seconds());
    double reduction = work.seconds(part.count());
    if (Double.isFinite(sieve) && (sieve <= reduction || reduction > budget.seconds())) {
      Int max = Integers.powerOfTen(digits.toInt()).minus(Int.ONE);
      return new Uniqueness(equation, Int.ONE, max, Double.POSITIVE_INFINITY);
    } else if (reduction > budget.seconds()) {
      throw budget == Budget.BROWSER ? beyondBrowser() : beyondJvm(work);
    }
    return new Reduction(equation, digits, part);
  }

  /** Whether the sieve, which counts the solutions, reaches 10 to some power within the budget. */
  public boolean canCount(double digits) {
    return Double.isFinite(secondsOfSieve(digits));
  }

  /**
   * The sieve's estimated time up to this many digits, or infinity if that is beyond its limits.
   */
  private double secondsOfSieve(double digits) {
    if (digits > Limits.DIGITS || !Limits.platformHolds(digits)) {
      return Double.POSITIVE_INFINITY;
    }
    double solutions = Uniqueness.estimate(equation, digits);
    return solutions > budget.solutions()
        ? Double.POSITIVE_INFINITY
        : solutions * SECONDS_PER_SOLUTION;
  }

  private Refusal beyondBrowser() {
    return new Refusal(
        "This search is beyond the limit of the page and of JavaScript, which is a minute or two"
            + " of work. "
            + reach()
            + " The command “markov-words collisions” goes further.");
  }

  private Refusal beyondJvm(Workload work) {
    String limit = "the limit of " + hours(budget.seconds()) + " for one run. ";
    if (2 * work.logarithms() > budget.seconds()) {
      return new Refusal("With so long a k, this search is beyond " + limit + reach());
    }
    int parts = (int) Math.ceil(work.pairs() / (budget.seconds() - work.logarithms()));
    return new Refusal(
        "This search would take about "
            + hours(work.seconds(1))
            + ", beyond "
            + limit
            + "Run it in "
            + parts
            + " parts or more, from “collisions --part 1/"
            + parts
            + "” on.");
  }

  private static String hours(double seconds) {
    return Counts.grouped(seconds / SECONDS_PER_HOUR) + " core-hours";
  }

  /**
   * The sentence of a refusal that gives the largest number of digits, among the powers of ten,
   * that is within the budget.
   */
  private String reach() {
    int exponent = 0;
    while (exponent < LARGEST_EXPONENT && isWithinBudget(Integers.powerOfTen(exponent + 1))) {
      exponent++;
    }
    return "For this k it reaches 10^" + exponent + " digits, the bound 10^10^" + exponent + ".";
  }

  private boolean isWithinBudget(Int digits) {
    return canCount(digits.approximately())
        || Workload.of(equation, digits, budget.seconds()).seconds(1) <= budget.seconds();
  }
}
