package org.markovwords.math.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;

class CheckTest {
  /** The paper's hypotheses, for 0 &lt; t &lt; ∞. */
  private static boolean isExcluded(Check check, Slope slope) {
    boolean root = slope.equals(Slope.ONE);
    return switch (check.key()) {
      case "3.1", "3.9", "4.5", "4.6", "4.7", "recursion" -> root;
      case "3.10" -> slope.q() == 1;
      case "4.9" -> !root;
      default -> false;
    };
  }

  private static void assertAllAgree(Query query) {
    Routes routes = new Routes(query);
    Example shown = Example.of(query);
    for (Check check : Check.values()) {
      assertEquals(
          isExcluded(check, query.slope()) ? Outcome.UNDEFINED : Outcome.AGREES,
          check.run(routes, shown),
          () -> check + " at " + query);
    }
  }

  @ParameterizedTest
  @EnumSource(Permutation.class)
  void allRoutesAgreeUpTo40(Permutation sigma) {
    for (Equation equation : Samples.EQUATIONS) {
      for (Slope slope : Samples.slopesUpTo(40)) {
        assertAllAgree(new Query(slope, new Parameters(equation, sigma)));
      }
    }
  }

  @Test
  void allRoutesAgreeOnLargerCases() {
    Random random = new Random(4);
    for (int i = 0; i < 30; i++) {
      assertAllAgree(Samples.randomQuery(random, 600, 6));
      assertAllAgree(Samples.randomQuery(random, 15, 900));
    }
    assertAllAgree(Samples.query(1, 700, Equation.of(1, 2, 0)));
    assertAllAgree(Samples.query(701, 700, Equation.of(1, 2, 0)));
  }

  @Test
  void atTheBoundaryOnlyWhatIsDefinedIsChecked() {
    Set<Check> defined =
        Set.of(
            Check.REDUCED,
            Check.SYMMETRY,
            Check.SEGMENT_WORD,
            Check.LETTER_BY_LETTER,
            Check.COHN_PATH,
            Check.SINGLE_LETTERS,
            Check.SPECTRUM,
            Check.FAST_ROUTE);
    for (Slope slope : List.of(Slope.ZERO, Slope.INFINITY)) {
      for (Permutation sigma : Permutation.values()) {
        Query query = new Query(slope, new Parameters(Equation.of(3, 5, 9), sigma));
        for (Check check : Check.values()) {
          assertEquals(
              defined.contains(check) ? Outcome.AGREES : Outcome.UNDEFINED,
              check.run(new Routes(query), Example.of(query)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PATH, CANCELLATION FAST_ROUTE",
    "VERTEX, ORDER_IDEALS MONODROMY_ENTRIES COHN_ENTRIES FAST_ROUTE",
    "CHARACTERISTIC, COPRIME MONODROMY_ENTRIES COHN_ENTRIES FAST_ROUTE",
    "WORD, SEGMENT_WORD LETTER_BY_LETTER MONODROMY_ENTRIES COHN_SUBSTITUTION COMPLETED_WORD"
        + " SIGN_CORRECTION SPECTRUM FAST_ROUTE",
    "COMPLETED_WORD, COMPLETED_WORD SIGN_CORRECTION SPECTRUM FAST_ROUTE",
    "SEQUENCE, FAST_ROUTE",
    "SHIFTED_SEQUENCE, SPECTRUM FAST_ROUTE",
    "COHN_WORD, COHN_PATH",
    "COHN_MATRIX, RECURSION COHN_ENTRIES COHN_FRACTION SIGN_CORRECTION FAST_ROUTE",
  })
  void aCorruptedValueFailsExactlyTheChecksThatUseIt(Corrupted.Value value, String failing) {
    Routes routes = new Corrupted(value);
    assertEquals(
        failing,
        Stream.of(Check.values())
            .filter(check -> check.run(routes, Example.of(Query.PAPER)) == Outcome.DIFFERS)
            .map(Check::name)
            .collect(Collectors.joining(" ")));
  }

  /** Those that are left out use no second route, or do not apply at 2/5. */
  @ParameterizedTest
  @EnumSource(
      value = Check.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SYMMETRY", "SINGLE_LETTERS"})
  void aStatementFailsForTheValuesOfAnotherQuery(Check check) {
    Example other = Example.of(Samples.query(7, 4, Equation.of(2, 2, 0)));
    assertEquals(Outcome.DIFFERS, check.run(new Routes(Query.PAPER), other));
  }

  /** The routes of the paper's example, with one value wrong. */
  static final class Corrupted extends Routes {
    enum Value {
      PATH,
      VERTEX,
      CHARACTERISTIC,
      WORD,
      COMPLETED_WORD,
      SEQUENCE,
      SHIFTED_SEQUENCE,
      COHN_WORD,
      COHN_MATRIX
    }

    private static final Word WRONG_WORD = Samples.word("yzYZYxyzyxyZY");
    private final Value wrong;

    Corrupted(Value wrong) {
      super(Query.PAPER);
      this.wrong = wrong;
    }

    @Override
    public Triple<GmNumber> vertexOfGmTree() {
      Triple<GmNumber> vertex = super.vertexOfGmTree();
      return wrong == Value.VERTEX
          ? new Triple<>(vertex.left(), new GmNumber(Int.of(8228), Label.FIRST), vertex.right())
          : vertex;
    }

    @Override
    public Int characteristicNumberByCongruence() {
      return wrong == Value.CHARACTERISTIC
          ? Int.of(1931)
          : super.characteristicNumberByCongruence();
    }

    @Override
    public Word wordOfTree() {
      return wrong == Value.WORD ? WRONG_WORD : super.wordOfTree();
    }

    @Override
    public FareyPath pathOfMediants() {
      return wrong == Value.PATH ? FareyPath.to(new Slope(3, 4)) : super.pathOfMediants();
    }

    @Override
    public Word completedWordOfTree() {
      return wrong == Value.COMPLETED_WORD
          ? Word.XYZ.times(WRONG_WORD)
          : super.completedWordOfTree();
    }

    @Override
    public List<Int> sequenceOfWord(boolean shifted) {
      return wrong == (shifted ? Value.SHIFTED_SEQUENCE : Value.SEQUENCE)
          ? Samples.integers(4, 3, 1, 4)
          : super.sequenceOfWord(shifted);
    }

    @Override
    public CohnWord cohnWordOfTree() {
      return wrong == Value.COHN_WORD
          ? super.cohnWordOfTree().times(CohnWord.of(CohnLetter.Q))
          : super.cohnWordOfTree();
    }

    @Override
    public Matrix cohnMatrixOfRecursion() {
      return wrong == Value.COHN_MATRIX
          ? Matrix.of(47431, 11128, 8227, 1930)
          : super.cohnMatrixOfRecursion();
    }
  }
}
