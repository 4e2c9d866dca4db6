package org.markovwords.app.topics.cohn;

import java.util.OptionalInt;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The way from the shifted segment to C_t (Section 5). */
final class CompletedPanel {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private CompletedPanel() {}

  static Markup render(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    if (example.slope().isBoundary()) {
      return ResultBlock.undefined(ResultField.COMPLETED_WORD, example.slope())
          .add(letterMatrices(example));
    }
    Segment shifted = Segment.shifted(example.slope());
    Markup html =
        WordAndSigns.word(shifted, OptionalInt.empty())
            .add(WordAndSigns.signs(shifted, OptionalInt.empty(), example));
    Markup matrices =
        letterMatrices(example).add(ResultBlock.of(ResultField.COMPLETED_MATRIX, example));
    return html.add(ResultBlock.row(matrices))
        .add(signCorrection(example))
        .start("p", "note further on-screen")
        .add(
            Controls.link(Link.of(Keys.VIEW, View.BEYOND))
                .with("class", "reference")
                .text("Other conventions")
                .end())
        .add(Typeset.prose(" for $C_t$: Aigner’s, Reutenauer’s, and Gyoda and Maruyama’s."))
        .end();
  }

  private static Markup letterMatrices(Example example) {
    return ResultBlock.explained(
        ResultBlock.letterMatrices(example.query().parameters()),
        Typeset.prose("The matrices of the three letters (Section 3.2)."));
  }

  private static Markup signCorrection(Example example) {
    if (!example.fitsPlatform()) {
      return new Markup();
    }
    Markup steps =
        new Markup()
            .start("div", "math steps")
            .start("span")
            .add(Typeset.formula("C_t ="))
            .end()
            .add(NOTATION.matrix(MatrixFormulas.LEFT_CORRECTION))
            .start("span")
            .add(Typeset.formula("\\bar M_t"))
            .end()
            .add(NOTATION.matrix(MatrixFormulas.RIGHT_CORRECTION))
            .text("=")
            .add(NOTATION.matrix(example.cohnMatrix()))
            .end();
    return ResultBlock.explained(
        steps,
        Typeset.prose(
            "Changing the signs of the two diagonal entries of $\\bar M_t$ gives $C_t$ (Theorem"
                + " 5.6)."));
  }
}
