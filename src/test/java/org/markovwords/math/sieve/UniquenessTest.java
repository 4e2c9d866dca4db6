package org.markovwords.math.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.math.search.Stages;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.Coefficients;

/**
 * The search against the census, which keeps every number exactly, and against published counts.
 */
class UniquenessTest {
  /** Sizes to three digits, residues of two and three bits, and tiny bands. */
  private static final Uniqueness.Precision COARSE =
      new Uniqueness.Precision(1e-3, List.of(3, 7), 1);

  private static Uniqueness.Finding search(Equation equation, Int min, Int max) {
    Uniqueness search = new Uniqueness(equation, min, max, Uniqueness.MOST_ON_JVM);
    return search.finding(Stages.runOnAllCores(search));
  }

  private static List<List<List<Int>>> triples(List<Collision> collisions) {
    return collisions.stream().map(Collision::triples).toList();
  }

  private static void assertAgrees(
      List<Entry> census, Int min, Uniqueness.Finding found, Object where) {
    List<Entry> inRange =
        census.stream()
            .filter(
                entry ->
                    entry.value().compareTo(min) >= 0 && entry.value().compareTo(found.max()) <= 0)
            .toList();
    assertEquals(inRange.size(), found.solutions(), where::toString);
    assertEquals(triples(Collision.among(inRange)), triples(found.collisions()), where::toString);
  }

  /** This equation has a collision at (2n² + 19n + 43)². */
  private static Equation planted(Int n) {
    return new Equation(Int.of(2), n, n.plus(Int.of(4)));
  }

  private static Int plantedCollision(Int n) {
    return Integers.square(n.times(n.shift(1).plus(Int.of(19))).plus(Int.of(43)));
  }

  @Test
  void itAgreesWithTheCensusOnRangesThatEndOnNumbers() {
    Random random = new Random(24);
    for (int trial = 0; trial < 60; trial++) {
      Equation equation =
          trial % 3 == 0
              ? planted(Integers.powerOfTen(random.nextInt(22)))
              : Equation.of(
                  random.nextInt(3),
                  random.nextInt(7),
                  random.nextInt(trial % 2 == 0 ? 9 : 100_000));
      List<Entry> census =
          new Census(equation, Integers.powerOfTen(trial % 3 == 0 ? 130 : 70), Progress.silent())
              .entries();
      int last = census.size() / 2 + random.nextInt(census.size() / 2);
      Int min =
          trial % 4 < 2
              ? Int.ONE
              : census.get(random.nextInt(last)).value().plus(Int.of(random.nextInt(2)));
      Int max = census.get(last).value().minus(Int.of(random.nextInt(2)));
      assertAgrees(census, min, search(equation, min, max), equation);
      assertAgrees(
          census,
          min,
          new Uniqueness(equation, min, max, 1e9, COARSE).run(Progress.silent()),
          equation);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 9, 30, 100, 1000})
  void aCollisionOnAnEndCountsAndOneJustOutsideDoesNot(int digits) {
    Int n = Integers.powerOfTen(digits);
    Int at = plantedCollision(n);
    Int far = Integers.power(at, 3);
    for (List<Int> range : List.of(List.of(at, at), List.of(at, far), List.of(Int.ONE, at))) {
      assertTrue(
          search(planted(n), range.get(0), range.get(1)).collisions().stream()
              .anyMatch(found -> found.number().equals(at)));
    }
    for (List<Int> range :
        List.of(List.of(at.plus(Int.ONE), far), List.of(Int.ONE, at.minus(Int.ONE)))) {
      assertTrue(
          search(planted(n), range.get(0), range.get(1)).collisions().stream()
              .noneMatch(found -> found.number().equals(at)));
    }
    assertEquals(2, search(planted(n), at, at).solutions());
  }

  /**
   * Wherever the end of a band falls near a collision, one of the two bands has both its numbers.
   */
  @Test
  void aCollisionOnTheEndOfABandIsFound() {
    Int n = Integers.powerOfTen(30);
    Cones all = Cones.upTo(planted(n), Integers.powerOfTen(200));
    double size = SizeEstimate.logarithm(plantedCollision(n).times(planted(n).total()));
    List<Candidate> top =
        all.top().stream()
            .map(
                entry ->
                    new Candidate(
                        entry.parameters(),
                        entry.slope(),
                        entry.size() + SizeEstimate.logarithm(planted(n).total())))
            .toList();
    double error = size * Uniqueness.Precision.FULL.error();
    for (int ulps = -8; ulps <= 8; ulps++) {
      double end = size + ulps * Math.ulp(size);
      for (double from : List.of(end - 1, end)) {
        List<Candidate> near = new ArrayList<>();
        new Band(all, top, from, from + 1, error).findClusters(near::addAll);
        assertEquals(
            2, near.stream().filter(number -> number.value().equals(plantedCollision(n))).count());
      }
    }
  }

  /**
   * Each point of one cone has a twin in another, whose size is greater by less than the error. So
   * wherever the band is cut into slices, some twins lie on both sides of a cut.
   */
  @Test
  void aCollisionAcrossTheEndOfASliceIsFound() {
    double end = 10_000;
    double error = 0.3;
    double stretch = 1 + error / end;
    Parameters parameters = Query.PAPER.parameters();
    Cone cone = new Cone(parameters, Slope.ZERO, Slope.ONE, 7 * Math.E, 10 * Math.PI);
    Cone twin =
        new Cone(
            parameters, Slope.INFINITY, Slope.ONE, stretch * cone.step(), stretch * cone.stride());
    Set<Slope> withTwin = new HashSet<>();
    new Band(new Cones(List.of(), List.of(cone, twin)), List.of(), 0, end + error, error)
        .findClusters(
            cluster -> {
              Set<Slope> slopes = new HashSet<>(cluster.stream().map(Candidate::slope).toList());
              slopes.stream().filter(t -> slopes.contains(t.reciprocal())).forEach(withTwin::add);
            });
    for (int j = 1; j <= cone.rowsUpTo(end); j++) {
      for (int i = 1; cone.size(i, j) <= end; i++) {
        cone.at(i, j)
            .ifPresent(number -> assertTrue(withTwin.contains(number.slope()), number::toString));
      }
    }
  }

  /** The sizes and residues of the cones' points, against the exact numbers. */
  @ParameterizedTest
  @ValueSource(strings = {"0,0,0", "1,2,0", "0,0,10^40", "0,1,10^5", "10^9,10^9+1,7"})
  void aSizeIsWithinItsStatedErrorAndAResidueIsRight(String k) {
    Equation equation = Coefficients.evaluate(k);
    Random random = new Random(5);
    int prime = 33_554_393;
    for (Cone cone : Cones.upTo(equation, Integers.powerOfTen(300)).cones()) {
      cone.at(1 + random.nextInt(150), 1 + random.nextInt(4))
          .ifPresent(
              number -> {
                Int exact = number.value();
                assertEquals(
                    SizeEstimate.logarithm(exact.times(equation.total())),
                    number.size(),
                    0x1p-49 * number.size());
                assertEquals(
                    exact.remainder(Int.of(prime)).toInt(),
                    new Residues(equation, prime).of(number));
              });
    }
  }

  /**
   * The three trees have the same sizes to the last bit, and the same residues for any small
   * modulus.
   */
  @Test
  void coefficientsThatDefeatSmallModuliChangeNothing() {
    Int step = Int.ONE.shift(64).times(Int.of(3 * 5 * 7 * 11 * 13));
    Int k = Integers.powerOfTen(45);
    Equation equation = new Equation(k, k.plus(step), k.plus(step.shift(1)));
    List<Entry> exact = new ArrayList<>(new Census(equation, Int.ONE, Progress.silent()).entries());
    for (Permutation sigma : List.of(Permutation.S123, Permutation.S132, Permutation.S213)) {
      SlopeTable.entries(new Parameters(equation, sigma), 50, Progress.silent()).stream()
          .filter(entry -> !entry.slope().isBoundary())
          .forEach(exact::add);
    }
    exact.sort(Comparator.comparing(Entry::value));
    assertAgrees(exact, Int.ONE, search(equation, Int.ONE, Integers.powerOfTen(2000)), equation);
  }

  /** From exact integers. Zagier, Math. Comp. 39 (1982), counts as far as 10^1300. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0, 300, 86518", "0, 0, 0, 1300, 1620439", "1, 2, 0, 500, 584609"})
  void theCountsAreTheKnownOnes(int k1, int k2, int k3, int exponent, long count) {
    assertEquals(
        count, search(Equation.of(k1, k2, k3), Int.ONE, Integers.powerOfTen(exponent)).solutions());
  }

  @Test
  void anUnfinishedSearchIsExactAsFarAsItSays() {
    Equation equation = planted(Integers.powerOfTen(20));
    Int max = Integers.powerOfTen(300);
    List<Entry> census = new Census(equation, max, Progress.silent()).entries();
    Uniqueness search = new Uniqueness(equation, Int.ONE, max, 1e9, COARSE);
    Stages done = new Stages(0, List.of());
    for (int band = 0; band < search.stages(); band++) {
      assertAgrees(census, Int.ONE, search.finding(done), band);
      done = done.and(search.search(band));
    }
    assertTrue(search.stages() > 1 && !done.collisions().isEmpty());
  }

  @Test
  void theLimitFollowsTheNumberOfSolutions() {
    new Uniqueness(
        Equation.CLASSICAL, Int.ONE, Integers.powerOfTen(15_000), Uniqueness.MOST_IN_BROWSER);
    new Uniqueness(
        planted(Integers.powerOfTen(50)),
        Int.ONE,
        Integers.powerOfTen(100_000),
        Uniqueness.MOST_IN_BROWSER);
    Samples.assertRefused(
        "limit of 220,000,000",
        () ->
            Uniqueness.collisions(
                Equation.of(1, 2, 0), Integers.powerOfTen(15_000), Progress.silent()));
    Samples.assertRefused("min is greater", () -> search(Equation.CLASSICAL, Int.of(9), Int.of(8)));
    assertEquals(0, search(Equation.CLASSICAL, Int.ONE, Int.ZERO).solutions());
  }

  @Test
  void upToTwelveFiftySixEquationsCollide() {
    List<Collision> smallest = EquationScan.smallestCollisions(12, Progress.silent());
    assertEquals(List.of(56, 455), List.of(smallest.size(), EquationScan.count(12)));
    assertTrue(
        triples(smallest)
            .contains(List.of(Samples.integers(1, 17, 81), Samples.integers(2, 7, 81))));
  }

  /**
   * A sieve may let a lone position through, and must never stop one that has another within reach.
   */
  @Test
  void aSliceKeepsEveryPairWithinReach() {
    Random random = new Random(6);
    for (int reach : List.of(2, 77, 5000, 1 << 27)) {
      Slice slice = new Slice(1 << 30, reach);
      for (int pair = 0; pair < 3000; pair++) {
        int position =
            (random.nextInt(1 << 14) << 16) + (pair % 2 == 0 ? 65_535 : random.nextInt(65_536));
        slice.add(position, pair, 1);
        slice.add(position + reach, pair, 1);
      }
      List<Integer> kept = new ArrayList<>();
      slice.sift((size, row) -> kept.add(row));
      assertEquals(6000, kept.size());
    }
  }

  /**
   * Against a plain list of the rows. The sizes are whole numbers, so many points tie. Two walks go
   * into one slice, so that each point has a partner and passes the sieve.
   */
  @Test
  void aWalkCollectsEveryPointOfItsRowsOnce() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      int step = 1 + random.nextInt(trial % 2 == 0 ? 6 : 500);
      Cone cone =
          new Cone(
              Query.PAPER.parameters(), Slope.ZERO, Slope.ONE, step, step + random.nextInt(900));
      int rows = 1 + random.nextInt(40);
      int from = random.nextInt(30_000);
      int to = from + random.nextInt(1024);
      List<Integer> expected = new ArrayList<>();
      for (int j = 1; j <= rows; j++) {
        for (int i = 1; cone.size(i, j) <= to; i++) {
          if (cone.size(i, j) > from && (i % 2 == 1 || j % 2 == 1)) {
            expected.addAll(Collections.nCopies(2, 100 * (int) cone.size(i, j) + j));
          }
        }
      }
      Slice slice = new Slice(1024, 0);
      slice.moveTo(from);
      ConeWalk walk = ConeWalk.after(from, cone, 0, rows);
      walk.lookAheadTo(to, slice);
      walk.collectUpTo((from + to) / 2.0, slice);
      walk.collectUpTo(to, slice);
      List<Integer> found = new ArrayList<>();
      slice.sift((size, row) -> found.add(100 * (int) size + row));
      assertEquals(expected.stream().sorted().toList(), found.stream().sorted().toList());
    }
  }
}
