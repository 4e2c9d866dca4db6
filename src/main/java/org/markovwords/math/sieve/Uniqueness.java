package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.search.Stages;
import org.markovwords.support.Counts;
import org.markovwords.support.Lazy;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/**
 * Counts the solutions whose largest number lies in a range, and finds the collisions among them.
 * The answer is exact. Sizes rule out nearly every pair, residues rule out nearly all the rest, and
 * what is left is compared in exact integers. The range is searched in bands, which are
 * independent.
 *
 * <p>The <em>size</em> of a number m is log₁₀(Km), held in a double.
 */
public final class Uniqueness implements StagedSearch {
  /** The most solutions in the browser and in JavaScript. For k = 0 that reaches 10^15000. */
  public static final double MOST_IN_BROWSER = 220_000_000;

  /** The most solutions in one run on the JVM. For k = 0 that reaches 10^1000000. */
  public static final double MOST_ON_JVM = 1_000_000_000_000d;

  /**
   * Starting a band takes a step for each row of each cone, so a band has at least this many
   * solutions for each of those.
   */
  private static final double SOLUTIONS_PER_ROW = 3;

  /**
   * How finely the search rules out. Tests make it coarse, so that false matches are common.
   *
   * @param error the bound on the error of a size, as a share of it
   */
  record Precision(double error, List<Integer> primes, double smallestBand) {
    /**
     * The error of a size is below 2^-49 of it, if {@code Math.log10} is right to six units in the
     * last place. Java promises one unit, and no browser promises any. docs/mathematics.md has the
     * proof.
     */
    static final Precision FULL = new Precision(0x1p-47, Residues.randomPrimes(6), 1_000_000);
  }

  /**
   * What a search found.
   *
   * @param max the end of the range, which is less than was asked for if the search is unfinished
   * @param solutions counted up to symmetry, as the rows of a {@link Census} are
   */
  public record Finding(Int max, long solutions, List<Collision> collisions) {}

  private final Int min;
  private final Int max;
  private final Precision precision;
  private final double sizeOfOne;
  private final Cones all;
  private final List<Candidate> top;
  private final List<Residues> residues;
  private final int bands;
  private final Int beforeMin;
  private final Lazy<Double> solutionsBeforeMin;

  /**
   * Prepares the search from min to max, both included, or refuses if it has more than about {@code
   * most} solutions.
   */
  public Uniqueness(Equation equation, Int min, Int max, double most) {
    this(equation, min, max, most, Precision.FULL);
  }

  Uniqueness(Equation equation, Int min, Int max, double most, Precision precision) {
    if (min.compareTo(max) > 0 && min.compareTo(Int.ONE) > 0) {
      throw new Refusal("The range is empty, since min is greater than max.");
    }
    this.min = min;
    this.max = max;
    this.precision = precision;
    sizeOfOne = SizeEstimate.logarithm(equation.total());
    all = Cones.upTo(equation, max);
    double estimate = all.estimateUpTo(sizeOf(max)) - all.estimateUpTo(sizeOf(min));
    if (estimate > most) {
      throw new Refusal(
          "This range has about "
              + Counts.grouped(estimate)
              + " solutions, beyond the limit of "
              + Counts.grouped(most)
              + ". Choose a smaller bound"
              + (most < MOST_ON_JVM ? "" : ", or split the range")
              + ". A search by digits, as in “markov-words collisions --digits 1e6”, does not"
              + " count the solutions and goes much further.");
    }
    top =
        all.top().stream()
            .map(
                entry -> new Candidate(entry.parameters(), entry.slope(), sizeOfOne + entry.size()))
            .toList();
    residues = precision.primes().stream().map(prime -> new Residues(equation, prime)).toList();
    double perBand =
        Math.max(precision.smallestBand(), SOLUTIONS_PER_ROW * all.rowsUpTo(sizeOf(max)));
    bands = Math.max(1, (int) Math.ceil(estimate / perBand));
    beforeMin = min.signum() > 0 ? min.minus(Int.ONE) : Int.ZERO;
    solutionsBeforeMin = new Lazy<>(() -> countUpTo(beforeMin));
  }

  /** The collisions up to a bound, within the browser's limit. */
  public static List<Collision> collisions(Equation equation, Int max, Progress progress) {
    return Stages.run(new Uniqueness(equation, Int.ONE, max, MOST_IN_BROWSER), progress)
        .collisions();
  }

  /** About how many solutions have at most so many digits. */
  public static double estimate(Equation equation, double digits) {
    return Cones.all(equation).estimateUpTo(digits + SizeEstimate.logarithm(equation.total()));
  }

  /** The size log₁₀(Kn) of a number. That of 0 is taken to be that of 1. */
  private double sizeOf(Int number) {
    return sizeOfOne + Math.max(0, SizeEstimate.logarithm(number));
  }

  /** Searches every band on this thread, and counts the solutions. */
  public Finding run(Progress progress) {
    return finding(Stages.run(this, progress));
  }

  /** A stage is a band. They have about equally many solutions. */
  @Override
  public int stages() {
    return bands;
  }

  @Override
  public double shareBefore(int band) {
    return (double) band / bands;
  }

  /** The size at which a band begins. The number of solutions grows as its square. */
  private double startOf(int band) {
    double first = sizeOf(min);
    double last = sizeOf(max);
    return Math.sqrt(first * first + (last * last - first * first) * band / bands);
  }

  /** The collisions of one band. One near its ends may be found by its neighbour too. */
  @Override
  public List<Collision> search(int band) {
    double end = startOf(band + 1);
    List<Collision> found = new ArrayList<>();
    new Band(all, top, startOf(band), end, precision.error() * end)
        .findClusters(cluster -> settle(cluster, 0, found));
    found.removeIf(each -> each.number().compareTo(min) < 0 || each.number().compareTo(max) > 0);
    return found;
  }

  /**
   * Splits numbers by their residues from one prime on, and compares exactly those that stay
   * together.
   */
  private void settle(List<Candidate> group, int prime, List<Collision> found) {
    if (group.size() < 2) {
      return;
    } else if (prime == residues.size()) {
      List<Entry> entries = new ArrayList<>(group.stream().map(Candidate::entry).toList());
      entries.sort(Comparator.comparing(Entry::value));
      found.addAll(Collision.among(entries));
      return;
    }
    Map<Integer, List<Candidate>> byResidue = new HashMap<>();
    for (Candidate number : group) {
      byResidue
          .computeIfAbsent(residues.get(prime).of(number), unused -> new ArrayList<>())
          .add(number);
    }
    byResidue.values().forEach(congruent -> settle(congruent, prime + 1, found));
  }

  /**
   * The answer of the finished bands. Unless those are all, it ends at a power of ten that they
   * have passed. Counting the solutions can take seconds.
   */
  public Finding finding(Stages done) {
    Int end = done.finished() < bands ? powerOfTenBefore(done.finished()) : max;
    return new Finding(
        end,
        (long) (countUpTo(end) - solutionsBeforeMin.get()),
        done.collisions().stream().filter(each -> each.number().compareTo(end) <= 0).toList());
  }

  /** The last power of ten before a band, or the number before the range if that is larger. */
  private Int powerOfTenBefore(int band) {
    int exponent = (int) Math.floor(startOf(band) * (1 - 2 * precision.error()) - sizeOfOne);
    return exponent < 0 ? beforeMin : Integers.max(beforeMin, Integers.powerOfTen(exponent));
  }

  private double countUpTo(Int bound) {
    return all.countUpTo(bound, sizeOf(bound), 2 * precision.error() * sizeOf(bound));
  }
}
