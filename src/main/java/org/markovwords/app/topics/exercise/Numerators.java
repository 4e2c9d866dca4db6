package org.markovwords.app.topics.exercise;

import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/** The numerators N of a continued fraction, worked out term by term as a student would. */
public final class Numerators {
  private static final int MOST_TERMS = 24;

  private Numerators() {}

  /**
   * A table with each term above its numerator, after the initial values 0 and 1. A hint has every
   * term, and "?" for the last numerator. Any other table stops after 24 terms.
   */
  public static Markup table(List<Int> sequence, boolean hint) {
    Markup html = new Markup().start("div", "count").add(cell("", "0")).add(cell("", "1"));
    int terms = hint ? sequence.size() : Math.min(MOST_TERMS, sequence.size());
    List<Int> numerators = new ContinuedFraction(sequence.subList(0, terms)).numerators();
    for (int i = 0; i < terms; i++) {
      html.add(
          cell(
              abridged(sequence.get(i)),
              hint && i == sequence.size() - 1 ? "?" : abridged(numerators.get(i))));
    }
    return html.text(terms < sequence.size() ? "…" : "").end();
  }

  private static Markup cell(String term, String numerator) {
    return new Markup()
        .start("span")
        .with("data-copy", term.isEmpty() ? numerator + "; " : term + ": " + numerator + "; ")
        .start("span")
        .text(term + " ")
        .end()
        .text(numerator + " ")
        .end();
  }

  private static String abridged(Int number) {
    return Abridged.of(number, 12, 4).toString();
  }
}
