package org.markovwords.app.html;

import java.util.function.UnaryOperator;
import org.markovwords.app.link.InternalKeys;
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
    return written(
        field,
        example,
        lines -> block(lines, ResultCaptions.of(field, example.slope()), copy(field)));
  }

  /** Like {@link #of}, but with the caption before the value, as the first screen shows results. */
  public static Markup told(ResultField field, Example example) {
    return written(
        field, example, lines -> told(ResultCaptions.of(field, example.slope()), lines, field));
  }

  private static Markup written(ResultField field, Example example, UnaryOperator<Markup> block) {
    try {
      return field
          .write(example, PageNotation.INSTANCE)
          .map(value -> block.apply(line(field, value)))
          .orElseGet(() -> undefined(field, example.slope()));
    } catch (Refusal refusal) {
      return missing(field, refusal.reason());
    }
  }

  /** A block with its sentence before its lines, as the first screen shows results. */
  public static Markup told(Markup sentence, Markup lines, ResultField field) {
    return new Markup()
        .start("div", "result copyable told")
        .add(note(sentence))
        .add(lines)
        .add(copy(field))
        .end();
  }

  /** The blocks of these fields, in order. */
  public static Markup all(Example example, ResultField... fields) {
    Markup html = new Markup();
    for (ResultField field : fields) {
      html.add(of(field, example));
    }
    return html;
  }

  /** The line "symbol = value". */
  public static Markup line(ResultField field, Markup value) {
    return line(field, field.symbol(), value);
  }

  /**
   * The line "left = value" for a field, where {@code left} may be a chain such as "M_t = YZY⁻¹".
   */
  public static Markup line(ResultField field, Formula left, Markup value) {
    return lineUpToValue(left).with("data-field", field.key()).add(value).end().end();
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
    return block(lines, ResultCaptions.of(field), copy(field));
  }

  /** Some lines, followed by a sentence and a button from {@link Controls#copy}. */
  public static Markup block(Markup lines, Markup sentence, Markup copy) {
    return new Markup()
        .start("div", "result copyable")
        .add(lines)
        .add(note(sentence))
        .add(copy)
        .end();
  }

  public static Markup explained(Markup lines, Markup sentence) {
    return new Markup().start("div", "result").add(lines).add(note(sentence)).end();
  }

  private static Markup note(Markup sentence) {
    return new Markup().start("p", "note").add(sentence).end();
  }

  private static Markup copy(ResultField field) {
    return Controls.copy(field.title(), "text or LaTeX", InternalKeys.exporting(field));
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
