package org.markovwords.app.topics.results;

import org.markovwords.app.html.PageNotation;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The panels that list results one after another. */
public final class ResultPanels {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private ResultPanels() {}

  public static Markup numbers(Link link, Calculator calculator) {
    return blocks(
        calculator.example(link),
        ResultField.MARKOV_NUMBER,
        ResultField.CHARACTERISTIC_NUMBER,
        ResultField.SOLUTION);
  }

  public static Markup matrices(Link link, Calculator calculator) {
    return blocks(calculator.example(link), ResultField.MONODROMY, ResultField.COHN_MATRIX);
  }

  public static Markup position(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Markup label =
        ResultBlock.line(ResultField.LABEL, NOTATION.label(example.label()))
            .add(ResultBlock.line("k_t", NOTATION.integer(example.coefficient())));
    Markup html =
        example.slope().isBoundary()
            ? blocks(example, ResultField.FAREY_TRIPLE)
            : blocks(example, ResultField.FAREY_TRIPLE, ResultField.PATH, ResultField.TRIPLE);
    return html.add(ResultBlock.block(ResultBlock.row(label), ResultField.LABEL));
  }

  private static Markup blocks(Example example, ResultField... fields) {
    Markup html = new Markup();
    for (ResultField field : fields) {
      html.add(ResultBlock.of(field, example));
    }
    return html;
  }
}
