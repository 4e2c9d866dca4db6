package org.markovwords.app.topics.search;

import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.markov.WordProduct;
import org.markovwords.math.words.Word;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The matrix and the trace of a word that was looked up, and how a short one multiplies out. */
final class WordValue {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  /**
   * The longest word whose partial products are shown. It admits the completed word of the paper's
   * example.
   */
  private static final int MOST_PARTIAL_PRODUCTS = 16;

  private static final int DIGITS_WITHOUT_WORKER = 20_000;

  private WordValue() {}

  static Markup of(Word word, Link link, Calculator calculator) {
    Parameters parameters = calculator.parameters(link);
    double mostDigits = word.length() * SizeEstimate.logarithm(parameters.equation().total());
    calculator.requireWorkerUnless(
        mostDigits <= DIGITS_WITHOUT_WORKER, Counts.grouped(DIGITS_WITHOUT_WORKER) + " digits");
    Matrix matrix = WordProduct.of(word, parameters).value();
    Markup html =
        ResultBlock.explained(
            ResultBlock.row(
                ResultBlock.line("M", NOTATION.matrix(matrix))
                    .add(ResultBlock.line("\\text{tr }M", NOTATION.integer(matrix.trace())))),
            Typeset.prose(
                "Its matrix, with $X$, $Y$, $Z$ in place of $x$, $y$, $z$, and the trace."));
    boolean small = mostDigits <= DIGITS_WITHOUT_WORKER && word.length() <= MOST_PARTIAL_PRODUCTS;
    return small && word.length() > 1 ? html.add(partialProducts(word, parameters)) : html;
  }

  private static Markup partialProducts(Word word, Parameters parameters) {
    LetterMatrices letters = new LetterMatrices(parameters);
    Markup products = new Markup().start("div", "partial-products");
    for (int length = 1; length <= word.length(); length++) {
      Markup letter = Typeset.formula(Formula.of(word.letters().get(length - 1)));
      products
          .start("div", "math")
          .start("span", "symbol")
          .text(length == 1 ? "" : "× ")
          .add(letter)
          .text(":")
          .end()
          .add(NOTATION.matrix(letters.evaluate(word.subword(0, length))))
          .end();
    }
    return ResultBlock.explained(
        products.end(), Typeset.prose("The product so far, after each letter."));
  }
}
