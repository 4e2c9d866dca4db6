package org.markovwords.math.checks;

import java.util.Collections;
import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.words.CohnSubstitution;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;

/**
 * A statement of the paper, tested on one query. One side is always a value of the {@link Example}
 * that the page shows, in full.
 */
public enum Check {
  EQUATION("Equation", "The labelled triple solves the equation."),
  ORDER_IDEALS(
      "Theorem 2.9", "The fence of the signs has as many order ideals as the GM tree says."),
  SYMMETRY("Proposition 3.4", "The word is a conjugate of its middle letter."),
  SEGMENT_WORD("Theorem 3.6", "The segment and the word tree give the same word."),
  NEIGHBOURS("Proposition 3.9", "The word is built from the words of its Farey neighbours."),
  MONODROMY_ENTRIES(
      "Theorem 3.12", "The evaluated word has the entries that the GM tree and the fence predict."),
  COHN_PATH("Theorem 4.4", "The lattice path and the Cohn tree give the same word."),
  COHN_PALINDROME("Theorem 4.5", "The Cohn word is a palindrome between its end letters."),
  COHN_SUBSTITUTION("Theorem 4.7, Remark 4.9", "Substituting in the word gives the Cohn word."),
  COHN_ENTRIES("Theorem 5.1", "The recursion and the entry formula give the same Cohn matrix."),
  COHN_FRACTION("Theorem 5.2", "The signs of the shifted segment give the Cohn matrix."),
  COMPLETED_WORD("Lemma 5.4", "The shifted segment reads xyz and then the inverse word."),
  SIGN_CORRECTION(
      "Theorem 5.6", "Changing two signs of the completed matrix gives the Cohn matrix."),
  SPECTRUM(
      "Spectrum",
      "The period gives the same root and form, and its best rotation gives the Lagrange"
          + " constant."),
  FAST_ROUTE("This page", "Every other value is the one that the trees give, turn by turn.");

  private final String source;
  private final String claim;

  Check(String source, String claim) {
    this.source = source;
    this.claim = claim;
  }

  public String source() {
    return source;
  }

  public String claim() {
    return claim;
  }

  /** Whether the check uses only words, and so needs no large integers. */
  private boolean isAboutWords() {
    return switch (this) {
      case SYMMETRY,
          SEGMENT_WORD,
          NEIGHBOURS,
          COHN_PATH,
          COHN_PALINDROME,
          COHN_SUBSTITUTION,
          COMPLETED_WORD ->
          true;
      default -> false;
    };
  }

  /** Runs the check, or refuses if the platform's integers are too small for it. */
  public Outcome run(Routes routes, Example shown) {
    if (!appliesTo(routes.query().slope())) {
      return Outcome.UNDEFINED;
    }
    if (!isAboutWords()) {
      shown.requireRoomForProducts();
    }
    return Outcome.of(holds(routes, shown));
  }

  private boolean appliesTo(Slope slope) {
    return switch (this) {
      case SYMMETRY, SEGMENT_WORD, COHN_PATH, COHN_SUBSTITUTION, FAST_ROUTE -> true;
      case COHN_PALINDROME -> !slope.isBoundary() && !slope.equals(Slope.ONE);
      default -> !slope.isBoundary();
    };
  }

  private boolean holds(Routes routes, Example shown) {
    return switch (this) {
      case EQUATION -> routes.query().equation().isSolvedBy(inside(shown).solution());
      case ORDER_IDEALS ->
          new Fence(inside(shown).sequence()).idealCount().equals(routes.numberOfGmTree().value());
      case SYMMETRY -> isSymmetric(shown.word());
      case SEGMENT_WORD -> shown.word().equals(routes.wordOfTree());
      case NEIGHBOURS -> shown.word().equals(routes.wordOfNeighbours());
      case MONODROMY_ENTRIES ->
          allEqual(
              shown.monodromy(),
              routes.monodromyOfWord(),
              routes.monodromyOfEntryFormula(),
              MatrixFormulas.monodromy(new Fence(inside(shown).sequence())));
      case COHN_PATH -> shown.cohnWord().equals(routes.cohnWordOfTree());
      case COHN_PALINDROME -> shown.cohnWord().hasPalindromeInside();
      case COHN_SUBSTITUTION ->
          shown.cohnWord().equals(CohnSubstitution.cohnWord(shown.slope(), routes.wordOfTree()));
      case COHN_ENTRIES ->
          allEqual(
              shown.cohnMatrix(),
              routes.cohnMatrixOfRecursion(),
              routes.cohnMatrixOfEntryFormula());
      case COHN_FRACTION ->
          allEqual(
              routes.cohnMatrixOfRecursion(),
              new ContinuedFraction(inside(shown).admissibleSequence()).matrix(),
              new Fence(inside(shown).admissibleSequence()).idealCounts());
      case COMPLETED_WORD -> inside(shown).completedWord().equals(routes.completedWordOfTree());
      case SIGN_CORRECTION ->
          routes
              .cohnMatrixOfRecursion()
              .equals(MatrixFormulas.cohnMatrix(inside(shown).completedMatrix()));
      case SPECTRUM -> matches(Spectrum.of(shown), routes);
      case FAST_ROUTE ->
          matches(shown, routes) && (shown.slope().isBoundary() || matches(inside(shown), routes));
    };
  }

  private static Example.Interior inside(Example shown) {
    return shown.interior().orElseThrow();
  }

  private static boolean isSymmetric(Word word) {
    SymmetricDecomposition decomposition = SymmetricDecomposition.of(word);
    return !decomposition.centre().isInverted() && decomposition.word().equals(word);
  }

  private static boolean allEqual(Matrix first, Matrix... others) {
    return Collections.frequency(List.of(others), first) == others.length;
  }

  private static boolean matches(Spectrum shown, Routes routes) {
    return shown.fixedPoint().equals(routes.periodicFraction().value())
        && shown.form().equals(routes.periodicFraction().form())
        && shown.lagrangeConstant().equals(routes.lagrangeConstantOfRotations());
  }

  private static boolean matches(Example shown, Routes routes) {
    return new GmNumber(shown.markovNumber(), shown.label()).equals(routes.numberOfGmTree())
        && shown.coefficient().equals(routes.coefficientOfTrace())
        && shown.monodromy().equals(routes.monodromyOfWord())
        && shown.cohnMatrix().equals(routes.cohnMatrixOfRecursion());
  }

  private static boolean matches(Example.Interior shown, Routes routes) {
    return shown.path().equals(routes.pathOfMediants())
        && shown.fareyTriple().equals(routes.vertexOfFareyTree())
        && shown.triple().equals(routes.vertexOfGmTree())
        && shown.characteristicNumber().equals(routes.characteristicNumberByCongruence())
        && shown.sequence().equals(routes.sequenceOfWord(false))
        && shown.admissibleSequence().equals(routes.sequenceOfWord(true))
        && shown.completedMatrix().equals(routes.completedMatrixOfWord());
  }
}
