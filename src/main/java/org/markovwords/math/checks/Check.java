package org.markovwords.math.checks;

import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;

/** A statement of the paper, tested on one query. */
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
  LAGRANGE_CONSTANT("Spectrum", "The best rotation of the period gives the Lagrange constant."),
  FAST_ROUTE("This page", "The numbers and matrices shown are those that the definitions give.");

  /** How a check ended. */
  public enum Outcome {
    AGREES,
    DIFFERS,
    /** The statement is not about this slope. */
    UNDEFINED
  }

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
    return holds(routes, shown) ? Outcome.AGREES : Outcome.DIFFERS;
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
      case EQUATION ->
          routes.query().equation().isSolvedBy(Solution.positioned(routes.vertexOfGmTree()));
      case ORDER_IDEALS ->
          new Fence(routes.sequenceOfSegment())
              .idealCount()
              .equals(routes.vertexOfGmTree().middle().value());
      case SYMMETRY -> isSymmetric(routes.wordOfSegment());
      case SEGMENT_WORD -> routes.wordOfSegment().equals(routes.wordOfTree());
      case NEIGHBOURS -> routes.wordOfSegment().equals(routes.wordOfNeighbours());
      case MONODROMY_ENTRIES ->
          allEqual(
              routes.monodromyOfWord(),
              routes.monodromyOfEntryFormula(),
              MatrixFormulas.monodromy(new Fence(routes.sequenceOfSegment())));
      case COHN_PATH -> routes.cohnWordOfLatticePoints().equals(routes.cohnWordOfTree());
      case COHN_PALINDROME -> routes.cohnWordOfTree().hasPalindromeInside();
      case COHN_SUBSTITUTION -> routes.cohnWordBySubstitution().equals(routes.cohnWordOfTree());
      case COHN_ENTRIES -> routes.cohnMatrixOfRecursion().equals(routes.cohnMatrixOfEntryFormula());
      case COHN_FRACTION ->
          allEqual(
              routes.cohnMatrixOfRecursion(),
              new ContinuedFraction(routes.sequenceOfShiftedSegment()).matrix(),
              new Fence(routes.sequenceOfShiftedSegment()).idealCounts());
      case COMPLETED_WORD ->
          routes.wordOfShiftedSegment().equals(Word.XYZ.times(routes.wordOfTree().inverse()));
      case SIGN_CORRECTION ->
          routes
              .cohnMatrixOfRecursion()
              .equals(MatrixFormulas.cohnMatrix(routes.completedMatrixOfWord()));
      case LAGRANGE_CONSTANT ->
          routes.lagrangeConstantOfRotations().equals(Spectrum.of(shown).lagrangeConstant());
      case FAST_ROUTE -> matchesDefinitions(shown, routes);
    };
  }

  private static boolean isSymmetric(Word word) {
    SymmetricDecomposition decomposition = SymmetricDecomposition.of(word);
    return !decomposition.centre().isInverted() && decomposition.word().equals(word);
  }

  private static boolean allEqual(Matrix first, Matrix second, Matrix third) {
    return first.equals(second) && first.equals(third);
  }

  private static boolean matchesDefinitions(Example shown, Routes routes) {
    return shown.monodromy().equals(routes.monodromyOfWord())
        && shown.cohnMatrix().equals(routes.cohnMatrixOfRecursion())
        && shown.interior().map(interior -> matchesDefinitions(interior, routes)).orElse(true);
  }

  private static boolean matchesDefinitions(Example.Interior shown, Routes routes) {
    return shown.triple().equals(routes.vertexOfGmTree())
        && shown.characteristicNumber().equals(routes.characteristicNumberByCongruence())
        && shown.completedMatrix().equals(routes.completedMatrixOfWord());
  }
}
