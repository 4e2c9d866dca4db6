package org.markovwords.app.topics.guide;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.NamedExample;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Substitution;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;

/**
 * The guide's figure that shows why the word and the signs give the same m_t (Theorem 2.9). Up to
 * signs and a swap of rows, the word's matrix equals the product of one matrix for each sign along
 * the segment.
 */
final class AgreementStep {
  private static final Matrix MINUS = Matrix.of(1, -1, 0, 1);
  private static final Matrix PLUS = Matrix.of(1, 0, -1, 1);

  /** The product is written out for a word of up to this many letters. */
  private static final int MOST_LETTERS = 41;

  private AgreementStep() {}

  static Markup render(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    Example example = calculator.example(link);
    Parameters parameters = example.query().parameters();
    if (slope.isBoundary()) {
      return unwritten("The slope " + slope + " crosses nothing, so it has no signs. ");
    } else if (Exercise.coversAnswers(link, calculator)) {
      return SegmentSteps.covered();
    } else if (Segment.plain(slope).letterCount() > MOST_LETTERS
        || !Substitution.isShort(parameters.equation().total())) {
      return unwritten("This product is too long to write out. ");
    }
    List<Int> runs = example.interior().orElseThrow().sequence();
    Markup powers = new Markup();
    for (int i = 0; i < runs.size(); i++) {
      powers.add(power(i % 2 == 0 ? Sign.MINUS : Sign.PLUS, runs.get(i)));
    }
    Matrix product =
        Matrix.product(0, runs.size(), i -> power(i % 2 == 0 ? MINUS : PLUS, runs.get(i)));
    return ResultBlock.explained(
            byCrossings(Segment.plain(slope), parameters),
            Typeset.prose(
                "The product $SM_t$, up to sign. A letter contributes the signs of its edge, and a"
                    + " triangle its one sign."))
        .add(
            ResultBlock.explained(
                ResultBlock.line(
                    Formula.EMPTY,
                    powers
                        .text("= ")
                        .start("span", "top-left")
                        .add(PageNotation.INSTANCE.matrix(product))
                        .end()),
                Typeset.prose(
                    "The same factors, gathered into runs. The powers are the sequence $s°(t)$.")))
        .add(
            ResultBlock.explained(
                NumberSteps.cornered(example),
                Typeset.prose(
                    "The word’s own product has the same numbers, up to sign, with the rows"
                        + " exchanged.")));
  }

  private static Markup unwritten(String reason) {
    return new Markup()
        .start("p", "absent")
        .text(reason)
        .add(Controls.inText("Try the paper’s example", NamedExample.PAPER.change()))
        .end();
  }

  /**
   * The product of the sign matrices, crossing by crossing. An edge's factor has a brace labelled
   * with its letter's matrix.
   */
  private static Markup byCrossings(Segment segment, Parameters parameters) {
    Markup html = new Markup().start("div", "factors regrouped").with("translate", "no");
    for (Crossing crossing : segment.crossings(segment.whole())) {
      if (crossing instanceof Crossing.OfEdge edge) {
        Generator generator = edge.letter().generator();
        html.start("span", "block " + Names.of(generator))
            .start("span", "run")
            .add(power(edge.sign(), parameters.k(generator)))
            .end()
            .start("span", "brace")
            .add(Typeset.formula(Formulas.matrixOf(edge.letter())))
            .end()
            .end();
      } else {
        html.add(power(crossing.sign(), Int.ONE));
      }
    }
    return html.end();
  }

  private static Markup power(Sign sign, Int exponent) {
    return Typeset.inline(
            (sign == Sign.MINUS ? "A" : "B")
                + (exponent.equals(Int.ONE) ? "" : "^{" + exponent + "}"))
        .text(" ");
  }

  /** Either sign's matrix is 1 + N with N² = 0, so its nth power is 1 + nN. */
  private static Matrix power(Matrix sign, Int n) {
    return new Matrix(Int.ONE, sign.b().times(n), sign.c().times(n), Int.ONE);
  }
}
