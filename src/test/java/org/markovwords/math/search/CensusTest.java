package org.markovwords.math.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.support.Progress;

class CensusTest {
  private static Census census(Equation equation, Int bound) {
    return new Census(equation, bound, Progress.silent());
  }

  @Test
  void theNumbersOfA002559AndA357749() {
    assertEquals(
        Samples.integers(1, 2, 5, 13, 29, 34, 89, 169, 194, 233, 433, 610, 985, 1325, 1597, 2897),
        census(Equation.CLASSICAL, Int.of(2897)).numbers());
    assertEquals(93, census(Equation.CLASSICAL, Int.of(2_000_000_000)).numbers().size());
    assertEquals(
        Samples.integers(
            1, 3, 13, 61, 217, 291, 1393, 3673, 4683, 6673, 16693, 31971, 62221, 106153),
        census(Equation.of(1, 1, 1), Int.of(106_153)).numbers());
    assertEquals(List.of(), census(Equation.CLASSICAL, Int.ZERO).numbers());
  }

  @ParameterizedTest
  @CsvSource({"0,0,0,100,9670", "0,0,0,300,86518", "1,1,1,100,3742", "1,2,0,100,23682"})
  void theCountsOfAnIndependentEnumeration(int k1, int k2, int k3, int exponent, int count) {
    assertEquals(
        count, census(Equation.of(k1, k2, k3), Integers.powerOfTen(exponent)).numbers().size());
  }

  @Test
  void theNumbersAreThoseThatTryingEveryTripleFinds() {
    for (int[] k : new int[][] {{1, 2, 0}, {0, 0, 6}, {3, 0, 3}}) {
      Set<Int> found = new TreeSet<>();
      for (int n = 0; n < 100 * 100 * 100; n++) {
        int x = 1 + n % 100;
        int y = 1 + n / 100 % 100;
        int z = 1 + n / 10_000;
        if (x * x + y * y + z * z + k[0] * y * z + k[1] * z * x + k[2] * x * y
            == (3 + k[0] + k[1] + k[2]) * x * y * z) {
          found.addAll(Samples.integers(x, y, z));
        }
      }
      assertEquals(
          List.copyOf(found), census(Equation.of(k[0], k[1], k[2]), Int.of(100)).numbers());
    }
  }

  @Test
  void theCollisionsUpToTenToTheSixty() {
    Int bound = Integers.powerOfTen(60);
    List<Collision> collisions =
        Uniqueness.collisions(Equation.of(1, 2, 0), bound, Progress.silent());
    assertEquals(Samples.integers(81, 4489), collisions.stream().map(Collision::number).toList());
    assertEquals(
        List.of(Samples.integers(1, 17, 81), Samples.integers(2, 7, 81)),
        collisions.get(0).triples());
    assertEquals(
        Samples.integers(89),
        Uniqueness.collisions(Equation.of(0, 0, 6), bound, Progress.silent()).stream()
            .map(Collision::number)
            .toList());
    assertEquals(List.of(), Uniqueness.collisions(Equation.CLASSICAL, bound, Progress.silent()));
    assertEquals(List.of(), Uniqueness.collisions(Equation.of(1, 1, 1), bound, Progress.silent()));
  }

  @Test
  void aNumberIsFoundAtEveryPlaceThatGivesIt() {
    for (Equation equation : Samples.EQUATIONS) {
      Map<Int, Set<Place>> places = new HashMap<>();
      for (Slope slope : Samples.slopesUpTo(16)) {
        for (Permutation sigma : Permutation.values()) {
          Int number = new GmTree(new Parameters(equation, sigma)).at(slope).value();
          places.computeIfAbsent(number, n -> new HashSet<>()).add(new Place(slope, sigma));
        }
      }
      // No slope beyond 16 gives a number this small.
      places.keySet().removeIf(number -> number.compareTo(Int.of(1_000_000)) > 0);
      places.forEach(
          (number, expected) -> {
            List<Place> found = census(equation, number).placesOfBound();
            assertEquals(expected, Set.copyOf(found));
            assertEquals(expected.size(), found.size());
          });
    }
    assertEquals(List.of(), census(Equation.CLASSICAL, Int.of(6)).placesOfBound());
    assertEquals(List.of(), census(Equation.CLASSICAL, Int.ONE).placesOfBound());
  }

  @Test
  void aTableOfSlopesHasTheValuesOfTheGmTree() {
    Parameters parameters = new Parameters(Equation.of(3, 2, 5), Permutation.S231);
    List<Entry> entries = SlopeTable.entries(parameters, 12, Progress.silent());
    assertEquals(
        2 + Samples.slopesUpTo(12).stream().filter(slope -> slope.pPlusQ() <= 12).count(),
        entries.size());
    assertEquals(
        "[0/1, 1/0, 1/1, 1/2, 2/1]",
        entries.stream().limit(5).map(Entry::slope).toList().toString());
    for (Entry entry : entries.subList(2, entries.size())) {
      Triple<GmNumber> vertex = new GmTree(parameters).vertex(FareyPath.to(entry.slope()));
      assertEquals(vertex.middle(), entry.number());
      assertEquals(Optional.of(vertex.map(GmNumber::value).toList()), entry.triple());
      assertEquals(Optional.of(GmTree.characteristicNumber(vertex)), entry.characteristicNumber());
    }
    assertEquals(Optional.empty(), entries.get(0).characteristicNumber());
    assertEquals(Optional.empty(), entries.get(1).triple());
  }

  /** The rows are the first vertices of Example 2.2. */
  @ParameterizedTest
  @CsvSource({
    "SLOPE, false, 0/1 1/2 1/1 2/1 1/0",
    "NUMBER, true, 2/1 1/2 1/1 0/1 1/0",
    "LABEL, false, 0/1 2/1 1/1 1/0 1/2",
    "CHARACTERISTIC, true, 2/1 1/2 1/1 0/1 1/0",
    "TRIPLE, true, 2/1 1/1 1/2 0/1 1/0",
  })
  void sorting(Column column, boolean descending, String slopes) {
    List<Entry> entries = SlopeTable.entries(Query.PAPER.parameters(), 3, Progress.silent());
    assertEquals(
        slopes,
        new Column.Order(column, descending)
            .sort(entries).stream()
                .map(e -> e.slope().toString())
                .collect(Collectors.joining(" ")));
  }

  @Test
  void aTableOfSlopesRunsByHeightAndThenBySize() {
    assertEquals(2, SlopeTable.entries(Query.PAPER.parameters(), 1, Progress.silent()).size());
    List<Entry> entries = SlopeTable.entries(Query.PAPER.parameters(), 7, Progress.silent());
    assertEquals(
        "[1/6, 2/5, 3/4, 4/3, 5/2, 6/1]",
        entries.stream().skip(entries.size() - 6).map(Entry::slope).toList().toString());
    assertEquals(Math.log10(8227), entries.get(entries.size() - 5).size(), 1e-9);
  }

  @Test
  void aCollisionIsOneNumberOfTwoRows() {
    List<Entry> entries = census(Equation.of(1, 2, 0), Int.of(100)).entries();
    assertEquals(entries.size() - 1, Census.distinctNumbers(entries).size());
  }

  @Test
  void progressIsReported() {
    List<String> stages = new ArrayList<>();
    new Census(Equation.CLASSICAL, Integers.powerOfTen(100), stages::add).numbers();
    assertEquals(
        List.of("4,096", "8,192"), stages.stream().map(stage -> stage.substring(0, 5)).toList());
  }

  @Test
  void workBeyondTheLimitsIsRefused() {
    Samples.assertRefused(
        "10^300",
        () -> census(Equation.CLASSICAL, Integers.powerOfTen(300).plus(Int.ONE)).numbers());
    Samples.assertRefused(
        "1,000 digits",
        () -> census(Equation.CLASSICAL, Integers.powerOfTen(1000)).placesOfBound());
    Samples.assertRefused(
        "600", () -> SlopeTable.entries(Query.PAPER.parameters(), 601, Progress.silent()));
    Parameters large = new Parameters(Equation.of(1_000_000, 0, 0), Permutation.IDENTITY);
    Samples.assertRefused("100,000,000", () -> SlopeTable.entries(large, 600, Progress.silent()));
  }
}
