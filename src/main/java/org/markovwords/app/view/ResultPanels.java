package org.markovwords.app.view;

import org.markovwords.app.link.Link;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Field;
import org.markovwords.text.notation.Markup;

/** The panels that list results one after another. */
final class ResultPanels {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private ResultPanels() {}

  static Markup numbers(Link link, Results results) {
    return blocks(
        results.example(link), Field.MARKOV_NUMBER, Field.CHARACTERISTIC_NUMBER, Field.SOLUTION);
  }

  static Markup matrices(Link link, Results results) {
    return blocks(results.example(link), Field.MONODROMY, Field.COHN_MATRIX);
  }

  static Markup position(Link link, Results results) {
    Example example = results.example(link);
    Markup label =
        ResultBlock.line(Field.LABEL, NOTATION.label(example.label()))
            .add(ResultBlock.line("k_t", NOTATION.integer(example.coefficient())));
    Markup html =
        example.slope().isBoundary()
            ? blocks(example, Field.FAREY_TRIPLE)
            : blocks(example, Field.FAREY_TRIPLE, Field.PATH, Field.TRIPLE);
    return html.add(ResultBlock.block(ResultBlock.row(label), Field.LABEL));
  }

  private static Markup blocks(Example example, Field... fields) {
    Markup html = new Markup();
    for (Field field : fields) {
      html.add(ResultBlock.of(field, example));
    }
    return html;
  }
}
