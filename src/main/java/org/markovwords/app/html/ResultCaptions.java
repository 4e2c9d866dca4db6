package org.markovwords.app.html;

import java.util.List;
import org.markovwords.math.checks.Check;
import org.markovwords.math.farey.Slope;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The one sentence that says what a result is. The result's name links to the Paper view. */
public final class ResultCaptions {
  private ResultCaptions() {}

  public static Markup of(ResultField field) {
    return switch (field) {
      case SLOPE, K, SIGMA -> new Markup().text(field.title());
      case PATH -> named("The *turns* from 1/1 down to $t$.", Check.FAREY_TRIPLE);
      case FAREY_TRIPLE ->
          named(
              "The *Farey triple*: $t$ between the two neighbours whose mediant it is.",
              Check.FAREY_TRIPLE);
      case TRIPLE ->
          named(
              "The *vertex* of the generalized Markov (GM) tree, with its labels.",
              Check.SOLUTIONS);
      case SOLUTION -> named("A *solution* with $m_t$ as its largest.", Check.SOLUTIONS);
      case MARKOV_NUMBER -> named("The *generalized Markov number*.", Check.MONODROMY_ENTRIES);
      case LABEL ->
          named(
              "The *label*: the position of $m_t$ in the equation. Beside it is the coefficient"
                  + " with that index.",
              Check.SOLUTIONS);
      case CHARACTERISTIC_NUMBER ->
          named("The *characteristic number*, with $m_ru_t ≡ m_s$ modulo $m_t$.", Check.COPRIME);
      case WORD -> named("The crossed edges spell a *word*.", Check.SEGMENT_WORD);
      case COMPLETED_WORD ->
          named(
              "The shifted line $\\bar L_t$ spells the *completed word*: first $xyz$, then"
                  + " $ω_t^{-1}$.",
              Check.COMPLETED_WORD);
      case COHN_WORD ->
          named(
              "The *Cohn word*: the steps of the lattice path just right of $L_t$.",
              Check.COHN_PATH);
      case SEQUENCE ->
          named(
              "A second way from the line to $m_t$: the lengths of the *runs* of signs make a"
                  + " continued fraction.",
              Check.ORDER_IDEALS);
      case ADMISSIBLE_SEQUENCE ->
          named(
              "The *runs* of signs along $\\bar L_t$ make a continued fraction: the first column of"
                  + " $C_t$.",
              Check.COHN_FRACTION);
      case MONODROMY ->
          named("Put a matrix for each letter, and *multiply*.", Check.MONODROMY_ENTRIES);
      case COMPLETED_MATRIX ->
          named("The *completed matrix*: $\\bar ω_t$ multiplied out.", Check.SIGN_CORRECTION);
      case COHN_MATRIX ->
          named("The related *Cohn matrix* has the same corner.", Check.COHN_ENTRIES);
    };
  }

  /**
   * The caption of a field at a slope. The theorems cover 0 &lt; t &lt; ∞, so at 0/1 and 1/0 the
   * captions of the word, the Cohn word and the Cohn matrix say that these are definitions.
   */
  public static Markup of(ResultField field, Slope slope) {
    if (!slope.isBoundary()) {
      return of(field);
    }
    return switch (field) {
      case WORD ->
          named(
              "By convention, the *word* is the letter of the edge that the line follows.",
              Check.SEGMENT_WORD);
      case COHN_WORD -> named("The *Cohn word* is a convention here.", Check.SINGLE_LETTERS);
      case COHN_MATRIX ->
          named("The *Cohn matrix* of this slope is a convention too.", Check.RECURSION);
      default -> of(field);
    };
  }

  /** A sentence in which the name between asterisks links to a result of the paper. */
  public static Markup named(String sentence, Check result) {
    List<String> pieces = Strings.split(sentence, "*");
    return Typeset.prose(pieces.get(0))
        .add(
            References.start(References.opening(result))
                .with("title", result.source())
                .text(pieces.get(1))
                .end())
        .add(Typeset.prose(pieces.get(2)));
  }
}
