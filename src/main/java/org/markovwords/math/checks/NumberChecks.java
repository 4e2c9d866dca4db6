package org.markovwords.math.checks;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Place;

/** The tests of those {@link Check}s that are about numbers and matrices. */
record NumberChecks(Routes routes, Example shown) {
  static final Set<Check> ALL =
      Set.of(
          Check.SOLUTIONS,
          Check.COPRIME,
          Check.ORDER_IDEALS,
          Check.MONODROMY_ENTRIES,
          Check.RECURSION,
          Check.COHN_ENTRIES,
          Check.COHN_FRACTION,
          Check.SIGN_CORRECTION,
          Check.SPECTRUM,
          Check.FAST_ROUTE);

  /** Refuses if the platform's integers cannot hold the product of two results. */
  boolean holds(Check check) {
    shown.requireRoomForProducts();
    return switch (check) {
      case SOLUTIONS -> hasTwoPlaces();
      case COPRIME ->
          areCoprime(inside().solution())
              && inside().characteristicNumber().equals(routes.characteristicNumberByCongruence());
      case ORDER_IDEALS ->
          new Fence(inside().sequence()).idealCount().equals(routes.numberOfGmTree().value());
      case MONODROMY_ENTRIES ->
          allEqual(
              shown.monodromy(),
              routes.monodromyOfWord(),
              routes.monodromyOfEntryFormula(),
              MatrixFormulas.monodromy(new Fence(inside().sequence())));
      case RECURSION -> shown.cohnMatrix().equals(routes.cohnMatrixOfRecursion());
      case COHN_ENTRIES ->
          allEqual(
              shown.cohnMatrix(),
              routes.cohnMatrixOfRecursion(),
              routes.cohnMatrixOfEntryFormula());
      case COHN_FRACTION ->
          allEqual(
              shown.cohnMatrix(),
              routes.cohnMatrixOfRecursion(),
              new ContinuedFraction(inside().admissibleSequence()).matrix(),
              new Fence(inside().admissibleSequence()).idealCounts());
      case SIGN_CORRECTION ->
          allEqual(
              shown.cohnMatrix(),
              routes.cohnMatrixOfRecursion(),
              MatrixFormulas.cohnMatrix(inside().completedMatrix()),
              MatrixFormulas.cohnMatrix(routes.completedMatrixOfWord()));
      case SPECTRUM -> matches(Spectrum.of(shown));
      case FAST_ROUTE -> matchesEverywhere() && (shown.slope().isBoundary() || matchesInside());
      default -> throw new IllegalArgumentException(check + " is about words");
    };
  }

  private Example.Interior inside() {
    return shown.interior().orElseThrow();
  }

  /**
   * The solution solves the equation, and descending from it leads to t and its mirror image alone.
   */
  private boolean hasTwoPlaces() {
    Query query = routes.query();
    Place place = new Place(query.slope(), query.parameters().sigma());
    Solution solution = inside().solution();
    return Descent.find(query.equation(), solution.toList()).stream()
        .anyMatch(
            found ->
                found.solution().equals(solution)
                    && new HashSet<>(found.places()).equals(Set.of(place, place.mirror())));
  }

  private static boolean areCoprime(Solution solution) {
    return Integers.gcd(solution.x(), solution.y()).equals(Int.ONE)
        && Integers.gcd(solution.y(), solution.z()).equals(Int.ONE)
        && Integers.gcd(solution.z(), solution.x()).equals(Int.ONE);
  }

  private static boolean allEqual(Matrix first, Matrix... others) {
    return Collections.frequency(List.of(others), first) == others.length;
  }

  private boolean matches(Spectrum spectrum) {
    if (shown.slope().isBoundary()) {
      // There is no s(t) here. The fixed point's continued fraction ends in the period (trace − 2,
      // 1).
      List<Int> period = List.of(routes.cohnMatrixOfRecursion().trace().minus(Int.of(2)), Int.ONE);
      return spectrum.cohnMatrix().equals(routes.cohnMatrixOfRecursion())
          && spectrum
              .lagrangeConstant()
              .equals(new ContinuedFraction(period).lagrangeConstantAsPeriod());
    }
    return spectrum.fixedPoint().equals(routes.periodicFraction().value())
        && spectrum.form().equals(routes.periodicFraction().form())
        && spectrum.lagrangeConstant().equals(routes.lagrangeConstantOfRotations());
  }

  private boolean matchesEverywhere() {
    return new GmNumber(shown.markovNumber(), shown.label()).equals(routes.numberOfGmTree())
        && shown.coefficient().equals(routes.coefficientOfTrace())
        && shown.monodromy().equals(routes.monodromyOfWord())
        && shown.cohnMatrix().equals(routes.cohnMatrixOfRecursion());
  }

  private boolean matchesInside() {
    Example.Interior inside = inside();
    return inside.path().equals(routes.pathOfMediants())
        && inside.triple().equals(routes.vertexOfGmTree())
        && inside.characteristicNumber().equals(routes.characteristicNumberByCongruence())
        && inside.sequence().equals(routes.sequenceOfWord(false))
        && inside.admissibleSequence().equals(routes.sequenceOfWord(true))
        && inside.completedMatrix().equals(routes.completedMatrixOfWord());
  }
}
