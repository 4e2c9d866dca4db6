package org.markovwords.math.checks;

import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;

/**
 * A statement of the paper, tested on one query. One side is always a value of the {@link Example}
 * that the page shows, in full. The statements are in the paper's order, and two of the page's own
 * follow them.
 */
public enum Check {
  FAREY_TRIPLE("Proposition", "2.1", "Each slope has one Farey triple"),
  SOLUTIONS("Theorem", "2.3", "Each solution has two places"),
  COPRIME("Proposition", "2.4", "The three numbers are coprime"),
  ORDER_IDEALS("Theorem", "2.9", "Order ideals count the number"),
  CANCELLATION("Remark", "3.1", "Letters cancel in the word tree"),
  REDUCED("Proposition", "3.3", "The segment’s word is reduced"),
  SYMMETRY("Proposition", "3.4", "The word is symmetric"),
  SEGMENT_WORD("Theorem", "3.6", "The segment spells the tree’s word"),
  LETTER_BY_LETTER("Corollary", "3.7", "The two words agree letter by letter"),
  TREE_IDENTITY("Lemma", "3.8", "The identity in the word tree"),
  NEIGHBOURS("Proposition", "3.9", "The same identity in the lattice"),
  HEIGHT("Lemma", "3.10", "The nearest lattice point"),
  DECOMPOSITION("Lemma", "3.11", "The strip has three parts"),
  MONODROMY_ENTRIES("Theorem", "3.12", "The entries of the word’s matrix"),
  COHN_PATH("Theorem", "4.4", "A lattice path spells the Cohn word"),
  COHN_PALINDROME("Theorem", "4.5", "The Cohn word holds a palindrome"),
  PIECES("Lemma", "4.6", "The word has two kinds of piece"),
  COHN_SUBSTITUTION("Theorem", "4.7", "The pieces spell the Cohn word"),
  SINGLE_LETTERS("Remark", "4.9", "The words of one letter"),
  RECURSION("Section 5.1", "recursion", "Why Cohn words do not suffice"),
  COHN_ENTRIES("Theorem", "5.1", "The entries of the Cohn matrix"),
  COHN_FRACTION("Theorem", "5.2", "The Cohn matrix is a continued fraction"),
  COMPLETED_WORD("Lemma", "5.4", "The completed word"),
  SIGN_CORRECTION("Theorem", "5.6", "From the word to the Cohn matrix"),
  SPECTRUM("Spectrum", "spectrum", "The Lagrange constant, from the period"),
  FAST_ROUTE("This page", "page", "Every other value, from the trees");

  private final String source;
  private final String key;
  private final String title;

  Check(String kind, String key, String title) {
    this.key = key;
    this.title = title;
    source = isNumbered() ? kind + " " + key : kind;
  }

  /** The statement's number in the paper, or a word if it has none. Links use it. */
  public String key() {
    return key;
  }

  public boolean isNumbered() {
    return key.charAt(1) == '.';
  }

  /** How the statement is cited, such as "Lemma 3.11". */
  public String source() {
    return source;
  }

  public String title() {
    return title;
  }

  /** Whether the statement's hypotheses hold at a slope. */
  public boolean appliesTo(Slope slope) {
    boolean oneLetter = slope.pPlusQ() <= 2;
    return switch (this) {
      case REDUCED, SYMMETRY, SEGMENT_WORD, LETTER_BY_LETTER, COHN_PATH, SPECTRUM, FAST_ROUTE ->
          true;
      case SINGLE_LETTERS -> oneLetter;
      case CANCELLATION, NEIGHBOURS, COHN_PALINDROME, PIECES, COHN_SUBSTITUTION, RECURSION ->
          !oneLetter;
      // For a whole number t the segment ends on the line x = b, at a height with no fractional
      // part.
      case HEIGHT -> slope.q() > 1 && slope.p() > 0;
      default -> !slope.isBoundary();
    };
  }

  /** Runs the check, or refuses if the platform's integers are too small for it. */
  public Outcome run(Routes routes, Example shown) {
    if (!appliesTo(routes.query().slope())) {
      return Outcome.UNDEFINED;
    }
    return Outcome.of(
        NumberChecks.ALL.contains(this)
            ? new NumberChecks(routes, shown).holds(this)
            : new WordChecks(routes, shown).holds(this));
  }
}
