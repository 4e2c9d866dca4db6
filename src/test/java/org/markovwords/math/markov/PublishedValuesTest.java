package org.markovwords.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;

/** The paper's worked examples and printed trees, and the OEIS. */
class PublishedValuesTest {
  private static final Parameters PARAMETERS = Query.PAPER.parameters();
  private final Example example = Example.of(Query.PAPER);
  private final Example.Interior interior = example.interior().orElseThrow();

  @Test
  void thePrintedTrees() {
    List<String> rows = Samples.lines("printed-trees.txt");
    assertEquals(15, rows.size());
    for (String row : rows) {
      FareyPath path = FareyPath.ROOT;
      String turns = row.substring(0, row.indexOf(' '));
      for (char turn : turns.replace("-", "").toCharArray()) {
        path = path.then(turn == 'L' ? Turn.LEFT : Turn.RIGHT, 1);
      }
      Triple<String> numbers =
          new GmTree(PARAMETERS)
              .vertex(path)
              .map(m -> "(" + m.value() + "," + m.label().number() + ")");
      Stream<Triple<?>> vertices =
          Stream.of(
              FareyTree.INSTANCE.vertex(path),
              numbers,
              WordTree.INSTANCE.vertex(path),
              CohnTree.INSTANCE.vertex(path));
      assertEquals(
          row,
          turns
              + vertices
                  .map(v -> " | " + v.left() + " " + v.middle() + " " + v.right())
                  .collect(Collectors.joining()));
    }
  }

  @Test
  void theExamplesOfSection2() {
    assertEquals(Samples.integers(4, 3, 1, 4, 5, 1, 3, 4), interior.sequence());
    assertEquals(Int.of(8227), new Fence(interior.sequence()).idealCount());
    Matrix fraction = new ContinuedFraction(interior.sequence()).matrix();
    assertEquals(Samples.integers(8227, 1930), List.of(fraction.a(), fraction.c()));
    assertEquals(
        new ContinuedFraction.Value(Int.of(8227), Int.of(1930)), interior.valueOfSequence());
    assertEquals("[1/3, 2/5, 1/2]", interior.fareyTriple().toList().toString());
    assertEquals(Samples.integers(8227, 81, 17), interior.solution().toList());
    assertEquals(Int.of(5), new Fence(Samples.integers(2, 2)).idealCount());
  }

  @Test
  void theExamplesOfSection3() {
    assertEquals("yzYZYxyzyZY", example.word().toString());
    assertEquals(
        new Triple<>(Matrix.of(-1, -1, 1, 0), Matrix.of(1, -1, 4, -3), Matrix.of(1, -2, 1, -1)),
        new MonodromyTree(PARAMETERS).root().map(MonodromyTree.Node::matrix));
    assertEquals(Matrix.of(1930, -453, 8227, -1931), example.monodromy());
    assertEquals(Int.of(1930), interior.characteristicNumber());
    assertEquals(Int.ONE, example.coefficient());
  }

  @Test
  void theExamplesOfSections4And5() {
    assertEquals("ppqpq", example.cohnWord().toString());
    assertEquals("qrqrr", Example.of(Query.PAPER.at(new Slope(5, 2))).cohnWord().toString());
    assertEquals(Samples.integers(5, 1, 3, 3, 1, 5, 4, 1, 3, 4), interior.admissibleSequence());
    assertEquals(
        new ContinuedFraction.Value(Int.of(47431), Int.of(8227)),
        interior.valueOfAdmissibleSequence());
    assertEquals(Matrix.of(0, -1, 1, -5), example.evaluate(Samples.word("yz")));
    assertEquals("xyzyzYZYXyzyZY", interior.completedWord().toString());
    assertEquals(Matrix.of(-47431, 11127, 8227, -1930), interior.completedMatrix());
    assertEquals(Matrix.of(47431, 11127, 8227, 1930), example.cohnMatrix());
    assertEquals(Matrix.of(-1, 6, 0, -1), new LetterMatrices(PARAMETERS).evaluate(Word.XYZ));
  }

  @Test
  void sigmaGivesEachLetterItsCoefficient() {
    Parameters parameters = new Parameters(Equation.of(5, 6, 7), Permutation.S231);
    assertEquals(
        Samples.integers(6, 7, 5), Stream.of(Generator.values()).map(parameters::k).toList());
    assertEquals(
        List.of(Generator.Z, Generator.X, Generator.Y),
        Stream.of(Label.values()).map(Permutation.S231::generatorOf).toList());
    assertEquals(
        "231 " + Samples.integers(5, 6, 7),
        parameters.sigma() + " " + parameters.equation().coefficients());
  }

  @Test
  void theConventionsAtTheBoundary() {
    Example zero = Example.of(Query.PAPER.at(Slope.ZERO));
    Example infinity = Example.of(Query.PAPER.at(Slope.INFINITY));
    assertEquals(
        "x p z r",
        zero.word() + " " + zero.cohnWord() + " " + infinity.word() + " " + infinity.cohnWord());
    assertEquals(Matrix.of(6, -7, 1, -1), zero.cohnMatrix());
    assertEquals(Matrix.of(5, 4, 1, 1), infinity.cohnMatrix());
    assertEquals(List.of(Label.FIRST, Label.THIRD), List.of(zero.label(), infinity.label()));
    assertEquals(Int.ONE, zero.markovNumber());
    assertTrue(zero.interior().isEmpty());
    // Δ = (K − k_t)² − 4, with K = 6 and k_t = 1 or 0.
    assertEquals(Int.of(21), Spectrum.of(zero).discriminant());
    assertEquals(Int.of(32), Spectrum.of(infinity).discriminant());
  }

  @Test
  void theRowsOfA368546AndA368134() {
    List<Int> numbers = new ArrayList<>();
    List<Int> characteristic = new ArrayList<>();
    Deque<FareyPath> paths = new ArrayDeque<>(List.of(FareyPath.to(new Slope(1, 2))));
    while (numbers.size() < 15) {
      FareyPath path = paths.remove();
      Example classical = Example.of(Samples.query(1, 1, Equation.CLASSICAL).at(path.slope()));
      numbers.add(classical.markovNumber());
      characteristic.add(classical.interior().orElseThrow().characteristicNumber());
      paths.addAll(List.of(path.then(Turn.LEFT, 1), path.then(Turn.RIGHT, 1)));
    }
    assertEquals(
        Samples.integers(
            5, 13, 29, 34, 194, 433, 169, 89, 1325, 7561, 2897, 6466, 37666, 14701, 985),
        numbers);
    assertEquals(
        Samples.integers(2, 5, 12, 13, 75, 179, 70, 34, 507, 2923, 1120, 2673, 15571, 6089, 408),
        characteristic);
  }

  /** The first constant is √8 = √32 / 2, and its root is 1 + √2. */
  @ParameterizedTest
  @CsvSource({"1,1,32,2,4", "2,1,221,5,9", "3,1,1517,13,23", "3,2,7565,29,53"})
  void theSpectrumOfA305310AndA305317(int p, int q, int discriminant, int m, int offset) {
    Spectrum spectrum = Spectrum.of(Example.of(Samples.query(p, q, Equation.CLASSICAL)));
    assertEquals(
        new QuadraticSurd(Int.ZERO, Int.of(discriminant), Int.of(m)), spectrum.lagrangeConstant());
    assertEquals(
        new QuadraticSurd(Int.of(offset), Int.of(discriminant), Int.of(2 * m)),
        spectrum.fixedPoint());
  }

  @Test
  void theFixedPointOfThePapersExampleHasThePeriodOfItsSequence() {
    Spectrum spectrum = Spectrum.of(example);
    assertEquals(Int.parse("2436508317"), spectrum.discriminant());
    assertEquals(Samples.integers(8227, 1930 - 47431, -11127), spectrum.form());
    BigDecimal x = new BigDecimal(spectrum.fixedPoint().decimal(60));
    for (int i = 0; i < 20; i++) {
      assertEquals(interior.admissibleSequence().get(i % 10).toInt(), x.intValue());
      x = BigDecimal.ONE.divide(x.subtract(BigDecimal.valueOf(x.intValue())), new MathContext(60));
    }
  }
}
