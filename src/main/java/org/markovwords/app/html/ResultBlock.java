package org.markovwords.app.html;

import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** A result as the page shows it: its symbol, its value, one sentence, and a way to copy it. */
public final class ResultBlock {
  private ResultBlock() {}

  /** The block for a field, or a sentence on why the field has no value. */
  public static Markup of(ResultField field, Example example) {
    try {
      return field
          .write(example, PageNotation.INSTANCE)
          .map(
              value ->
                  example.slope().isBoundary()
                      ? explained(line(field, value), note(field, sentenceAtBoundary(field)))
                      : of(field, value))
          .orElseGet(() -> undefined(field, example.slope()));
    } catch (Refusal refusal) {
      return missing(field, refusal.reason());
    }
  }

  public static Markup of(ResultField field, Markup value) {
    return block(line(field, value), field);
  }

  /** Some fields, one after another. */
  public static Markup all(Example example, ResultField... fields) {
    Markup html = new Markup();
    for (ResultField field : fields) {
      html.add(of(field, example));
    }
    return html;
  }

  /** The line "symbol = value". */
  public static Markup line(ResultField field, Markup value) {
    return lineUpToValue(field.symbol()).with("data-field", field.key()).add(value).end().end();
  }

  private static Markup lineUpToValue(Formula symbol) {
    Markup html = new Markup().start("div", "math").with("translate", "no");
    if (!symbol.isEmpty()) {
      html.start("span", "symbol").add(Typeset.formula(symbol)).text(" =").end();
    }
    return html.start("span", "value");
  }

  /** Some lines, followed by a field's explanation and its Copy button. */
  public static Markup block(Markup lines, ResultField field) {
    return explained(lines, note(field, sentence(field)));
  }

  private static Markup note(ResultField field, String sentence) {
    return Typeset.prose(sentence + " ")
        .add(Controls.export("Copy", field.title(), InternalKeys.exporting(field)))
        .add(
            field == ResultField.COHN_MATRIX
                ? new Markup()
                    .text(" ")
                    .add(Controls.inText("Other conventions", Link.of(Keys.VIEW, View.BEYOND)))
                : new Markup());
  }

  public static Markup explained(Markup lines, Markup sentence) {
    return new Markup()
        .start("div", "result")
        .add(lines)
        .start("p", "note")
        .add(sentence)
        .end()
        .end();
  }

  public static Markup undefined(ResultField field, Slope slope) {
    return missing(
        field,
        field == ResultField.SOLUTION
            ? "No vertex has "
                + slope
                + " in the middle. Its number 1 occurs in (1, 1, 1), the solution above the root."
            : "Not defined at " + slope + ", which is the middle of no Farey triple.");
  }

  private static Markup missing(ResultField field, String reason) {
    return new Markup()
        .start("p", "absent")
        .start("b")
        .text(field.title() + ". ")
        .end()
        .text(reason)
        .end();
  }

  /** The theorems are about 0 &lt; t &lt; ∞. At the boundary these values are definitions. */
  private static String sentenceAtBoundary(ResultField field) {
    return switch (field) {
      case COHN_WORD -> "A convention (Section 4.1).";
      case MONODROMY -> "The matrix of its one letter (Section 3.2).";
      case COHN_MATRIX -> "An initial Cohn matrix (Section 5.1).";
      default -> sentence(field);
    };
  }

  private static String sentence(ResultField field) {
    return switch (field) {
      case SLOPE, K, SIGMA -> field.title();
      case PATH -> "The turns from 1/1 down to $t$ (Proposition 2.1).";
      case FAREY_TRIPLE -> "The two neighbours whose mediant is $t$ (Section 2.1).";
      case TRIPLE ->
          "The vertex of the generalized Markov (GM) tree, with its labels. In it $m_ru_t ≡ m_s$"
              + " modulo $m_t$ (Section 2.2).";
      case SOLUTION -> "A solution with $m_t$ as its largest (Theorem 2.3).";
      case MARKOV_NUMBER -> "The generalized Markov number (Section 2.2).";
      case LABEL ->
          "The position of $m_t$ in the equation, and the coefficient with that index (Section"
              + " 2.2).";
      case CHARACTERISTIC_NUMBER -> "The characteristic number (after Proposition 2.4).";
      case WORD ->
          "The word: one letter for each edge crossed, the middle one boxed (Theorem 3.6,"
              + " Proposition 3.4).";
      case COMPLETED_WORD ->
          "The letters along the shifted segment $\\bar L_t$: first $xyz$, then $ω_t^{-1}$ (Lemma"
              + " 5.4).";
      case COHN_WORD -> "The steps of the lattice path just right of $L_t$ (Theorem 4.4).";
      case SEQUENCE ->
          "The lengths of the runs of equal signs along the segment $L_t$ (Section 2.3).";
      case ADMISSIBLE_SEQUENCE ->
          "The lengths of the runs along $\\bar L_t$. As a continued fraction they give $C_t$"
              + " (Theorem 5.2).";
      case MONODROMY -> "The word as a matrix product (Theorem 3.12).";
      case COMPLETED_MATRIX -> "$\\bar ω_t$ evaluated at $X$, $Y$, $Z$ (Section 5.3).";
      case COHN_MATRIX -> "The generalized Cohn matrix (Theorem 5.1).";
    };
  }

  /** The line "symbol = value" for a value that is not a {@link ResultField}. */
  public static Markup line(Formula symbol, Markup value) {
    return lineUpToValue(symbol).add(value).end().end();
  }

  public static Markup line(String symbol, Markup value) {
    return line(Formula.of(symbol), value);
  }

  /** The matrices X, Y and Z, side by side. */
  public static Markup letterMatrices(Parameters parameters) {
    LetterMatrices matrices = new LetterMatrices(parameters);
    Markup three = new Markup();
    for (Generator generator : Generator.values()) {
      Markup matrix = PageNotation.INSTANCE.matrix(matrices.of(generator));
      three.add(
          line(
              generator.name(), new Markup().start("span", Names.of(generator)).add(matrix).end()));
    }
    return row(three);
  }

  public static Markup row(Markup lines) {
    return new Markup().start("div", "row").add(lines).end();
  }
}
