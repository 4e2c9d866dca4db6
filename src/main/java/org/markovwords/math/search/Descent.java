package org.markovwords.math.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.words.Generator;

/**
 * Finds a triple in the trees (Theorem 2.3). Replacing the largest number by the other root of the
 * equation gives the parent vertex, and the smallest number stays fixed along each run of turns.
 */
public final class Descent {
  /** Below this many turns, single steps are cheaper than the closed form. */
  private static final int FEWEST_FOR_CLOSED_FORM = 8;

  private final Equation equation;
  private GmNumber smallest;
  private GmNumber second;
  private GmNumber largest;

  /** Some turns that all kept the number with the label {@code pivot}. */
  private record Climb(Label pivot, int turns) {}

  /**
   * One way in which three numbers solve the equation.
   *
   * @param places its two places, or none for (1, 1, 1), which lies above the roots
   */
  public record Finding(Solution solution, List<Place> places) {}

  private Descent(Equation equation, List<Int> ascending, Permutation labels) {
    this.equation = equation;
    smallest = new GmNumber(ascending.get(0), labels.labelOf(Generator.X));
    second = new GmNumber(ascending.get(1), labels.labelOf(Generator.Y));
    largest = new GmNumber(ascending.get(2), labels.labelOf(Generator.Z));
  }

  /** Every order in which three numbers are a positive solution. */
  public static List<Finding> find(Equation equation, List<Int> numbers) {
    List<Int> ascending = new ArrayList<>(numbers);
    Collections.sort(ascending);
    List<Finding> findings = new ArrayList<>();
    if (ascending.get(0).signum() <= 0) {
      return findings;
    }
    Limits.requirePlatform(
        3 * SizeEstimate.logarithm(equation.total())
            + 2 * SizeEstimate.logarithm(ascending.get(2)));
    Set<Solution> tried = new HashSet<>();
    for (Permutation labels : Permutation.values()) {
      Descent descent = new Descent(equation, ascending, labels);
      Solution solution =
          Solution.positioned(new Triple<>(descent.smallest, descent.second, descent.largest));
      if (tried.add(solution) && equation.isSolvedBy(solution)) {
        findings.add(new Finding(solution, descent.places()));
      }
    }
    return findings;
  }

  /** The places of all those orders. */
  public static List<Place> places(Equation equation, List<Int> numbers) {
    List<Place> places = new ArrayList<>();
    for (Finding finding : find(equation, numbers)) {
      places.addAll(finding.places());
    }
    return places;
  }

  private List<Place> places() {
    if (largest.value().equals(Int.ONE)) {
      return List.of();
    }
    Deque<Climb> climbs = new ArrayDeque<>();
    while (!second.value().equals(Int.ONE)) {
      Label pivot = smallest.label();
      climbs.push(new Climb(pivot, climb()));
    }
    // This is a root. Call its first run left; each change of pivot is a change of direction.
    Label pivot = climbs.isEmpty() ? smallest.label() : climbs.getFirst().pivot();
    Label other = pivot == smallest.label() ? second.label() : smallest.label();
    Permutation sigma =
        Permutation.withValues(List.of(pivot.number(), largest.label().number(), other.number()))
            .orElseThrow();
    FareyPath path = FareyPath.ROOT;
    Turn turn = Turn.LEFT;
    for (Climb climb : climbs) {
      turn = climb.pivot() == pivot ? turn : turn.opposite();
      pivot = climb.pivot();
      path = path.then(turn, climb.turns());
    }
    Place place = new Place(path.slope(), sigma);
    Limits.require(new Query(place.slope(), new Parameters(equation, sigma)));
    return List.of(place, place.mirror());
  }

  /** Moves up by one turn or by many, and tells how many. */
  private int climb() {
    Int trace = equation.trace(smallest);
    // A turn multiplies by less than the trace, so the run is at least this long.
    int turns = (second.value().bitLength() - smallest.value().bitLength() - 1) / trace.bitLength();
    if (turns >= FEWEST_FOR_CLOSED_FORM) {
      undoPairs(trace, turns / 2);
      return turns / 2 * 2;
    }
    GmNumber root = equation.otherRoot(largest, smallest.value(), trace, second);
    largest = second;
    if (root.value().compareTo(smallest.value()) < 0) {
      second = smallest;
      smallest = root;
    } else {
      second = root;
    }
    return 1;
  }

  /**
   * Undoes pairs of turns about the pivot a, whose trace is τ = Ka − k_a. The numbers b of a run
   * alternate between two labels i and j, and e = (τ² − 4)·b − a·(τk_i + 2k_j) obeys the linear
   * recurrence e(n−1) = τ·e(n) − e(n+1).
   */
  private void undoPairs(Int trace, int pairs) {
    Int scale = Integers.square(trace).minus(Int.of(4));
    Int largestOffset = offset(trace, largest.label(), second.label());
    Int secondOffset = offset(trace, second.label(), largest.label());
    Matrix column =
        new Matrix(
            scale.times(largest.value()).minus(largestOffset), Int.ZERO,
            scale.times(second.value()).minus(secondOffset), Int.ZERO);
    Matrix earlier =
        new Matrix(Int.ZERO, Int.ONE, Int.of(-1), trace).power(2 * pairs).times(column);
    largest = new GmNumber(earlier.a().plus(largestOffset).divide(scale), largest.label());
    second = new GmNumber(earlier.c().plus(secondOffset).divide(scale), second.label());
  }

  private Int offset(Int trace, Label own, Label other) {
    return smallest.value().times(trace.times(equation.k(own)).plus(equation.k(other).shift(1)));
  }
}
