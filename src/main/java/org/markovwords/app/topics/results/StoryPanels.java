package org.markovwords.app.topics.results;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.ResultCaptions;
import org.markovwords.app.html.Substitution;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.checks.Check;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/**
 * The panels that follow the word on the first screen: its matrix, the Markov number in that
 * matrix's corner, the equation that the number solves, and the Cohn matrix. An embed omits the
 * calculations and puts the two matrices side by side, to fit the height set in its HTML snippet.
 */
final class StoryPanels {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  /** The product for M_t names this many factors at its start, and the last. */
  private static final int FIRST_FACTORS = 3;

  private StoryPanels() {}

  static Markup monodromy(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    ResultField field = ResultField.MONODROMY;
    if (link.get(Keys.EMBED)) {
      return ResultBlock.all(example, field, ResultField.COHN_MATRIX);
    } else if (!example.fitsPlatform()) {
      return ResultBlock.told(field, example);
    }
    Markup letters =
        new Markup()
            .start("div", "letter-matrices")
            .add(ResultBlock.letterMatrices(example.query().parameters()))
            .end();
    Formula product = field.symbol().then(factors(example.slope()));
    return ResultBlock.told(
        ResultCaptions.of(field),
        letters.add(ResultBlock.line(field, product, NOTATION.matrix(example.monodromy()))),
        field);
  }

  /** The word in capitals after an equals sign, as in "= YZY⁻¹ ⋯ Y⁻¹". */
  private static Formula factors(Slope slope) {
    if (slope.isBoundary()) {
      return Formula.of("{} = " + Formulas.matrixOf(Segment.wordOf(slope).letters().get(0)));
    }
    Segment segment = Segment.plain(slope);
    int count = segment.letterCount();
    String tex = "{} = ";
    for (int n = 0; n < Math.min(count, FIRST_FACTORS); n++) {
      tex += factor(segment, n);
    }
    return Formula.of(count > FIRST_FACTORS ? tex + "⋯" + factor(segment, count - 1) : tex);
  }

  private static String factor(Segment segment, int n) {
    return Formulas.matrixOf(
        ((Crossing.OfEdge) segment.crossing(segment.indexOfLetter(n))).letter());
  }

  static Markup numbers(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    if (!example.fitsPlatform()) {
      return ResultBlock.of(ResultField.MARKOV_NUMBER, example);
    }
    Markup html =
        ResultBlock.told(
            ResultCaptions.named(
                "Its bottom left corner is a *generalized Markov number*.",
                Check.MONODROMY_ENTRIES),
            ResultBlock.line(
                ResultField.MARKOV_NUMBER,
                PageNotation.marked(NOTATION.integer(example.markovNumber()))),
            ResultField.MARKOV_NUMBER);
    return link.get(Keys.EMBED)
        ? html.add(
            ResultBlock.all(example, ResultField.CHARACTERISTIC_NUMBER, ResultField.SOLUTION))
        : html.add(solution(example));
  }

  private static Markup solution(Example example) {
    Markup lines = equationLine(Typeset.formula(Formulas.equation(example.query().parameters())));
    if (example.slope().isBoundary()) {
      return new Markup()
          .start("div", "result told")
          .add(
              Typeset.note(
                  "The number 1 is in the smallest solution of the equation, $(1, 1, 1)$."))
          .add(lines)
          .end();
    }
    Example.Interior interior = example.interior().orElseThrow();
    Substitution put =
        new Substitution(example.query().equation(), interior.solution(), example.label());
    if (put.isShort()) {
      lines.add(equationLine(put.left().text(" =\u00a0").add(put.right())));
    }
    // The neighbours are named in the order in which the solution has their numbers.
    List<Slope> slopes =
        example.query().parameters().tripleByLabel(example.slope()).stream()
            .filter(slope -> !slope.equals(example.slope()))
            .toList();
    return ResultBlock.told(
        ResultCaptions.named(
            "It *solves a Markov equation* with the coefficients $k$. The other two numbers are"
                + " those of the slopes "
                + slopes.get(0)
                + " and "
                + slopes.get(1)
                + ".",
            Check.SOLUTIONS),
        lines.add(
            ResultBlock.line(
                ResultField.SOLUTION, NOTATION.solution(interior.solution(), example.label()))),
        ResultField.SOLUTION);
  }

  private static Markup equationLine(Markup content) {
    return new Markup().start("p", "solved").with("translate", "no").add(content).end();
  }

  static Markup cohnMatrix(Link link, Calculator calculator) {
    return link.get(Keys.EMBED)
        ? new Markup()
        : ResultBlock.told(ResultField.COHN_MATRIX, calculator.example(link));
  }
}
