package org.markovwords.app.topics.guide;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Substitution;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Progress;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/**
 * The figures of the steps that are about numbers: the equation, the matrices and the collisions.
 */
final class NumberSteps {
  private static final int SEARCH_EXPONENT = 9;
  private static final int NUMBERS_LISTED = 12;
  private static final int COLLISIONS_LISTED = 3;
  private static final int LETTERS_LISTED = 40;

  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private NumberSteps() {}

  /** Markov's first solutions, whatever the input, and then the input's equation and solution. */
  static Markup equation(Link link, Calculator calculator) {
    Markup html =
        markov(1, 1, 1)
            .add(markov(1, 1, 2))
            .add(markov(1, 2, 5))
            .add(markov(1, 5, 13))
            .start("details", "help-out")
            .start("summary")
            .text("Keep 2 and 5: the answer")
            .end()
            .add(markov(2, 5, 29))
            .end();
    Example example = calculator.example(link);
    Optional<Solution> chosen =
        example
            .interior()
            .filter(unused -> !Exercise.coversAnswers(link, calculator))
            .map(Example.Interior::solution);
    Solution solution = chosen.orElse(new Solution(Int.ONE, Int.ONE, Int.ONE));
    Substitution put = new Substitution(example.query().equation(), solution, example.label());
    Markup lines =
        line(Typeset.formula(Formulas.equation(example.query().parameters()).uncoloured()))
            .add(
                ResultBlock.line(
                    ResultField.SOLUTION.symbol(), NOTATION.integers(solution.toList())))
            .add(put.isShort() ? bothSides(put) : new Markup());
    String which =
        chosen.isEmpty()
            ? "and its smallest solution."
            : "and one of its solutions. The fields $t$ and $σ$ pick it out, as the next two steps"
                + " explain.";
    return html.add(
        ResultBlock.explained(lines, Typeset.prose("The equation for your $k$, " + which)));
  }

  private static Markup markov(int a, int b, int newest) {
    Solution solution = new Solution(Int.of(a), Int.of(b), Int.of(newest));
    return bothSides(new Substitution(Equation.CLASSICAL, solution, Label.THIRD));
  }

  private static Markup bothSides(Substitution put) {
    return line(put.left().text(" =\u00a0" + put.value() + " =\u00a0").add(put.right()));
  }

  static Markup matrices(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Markup html =
        ResultBlock.explained(
            ResultBlock.letterMatrices(calculator.parameters(link)),
            Typeset.prose("For your $k$ and $σ$."));
    if (Exercise.coversAnswers(link, calculator)) {
      return html.add(SegmentSteps.covered());
    }
    return html.add(ResultBlock.line("M_t", factors(example.word().letters())))
        .add(cornered(example));
  }

  /** M_t beside m_t, which is marked in both. */
  static Markup cornered(Example example) {
    Markup number = PageNotation.marked(NOTATION.integer(example.markovNumber()));
    return new Markup()
        .start("div", "row cornered")
        .add(ResultBlock.line(ResultField.MONODROMY, NOTATION.matrix(example.monodromy())))
        .add(ResultBlock.line(ResultField.MARKOV_NUMBER, number))
        .end();
  }

  private static Markup factors(List<Letter> letters) {
    Markup html = new Markup();
    for (Letter letter : first(LETTERS_LISTED, letters)) {
      html.add(Typeset.inline(Formulas.matrixOf(letter))).text(" ");
    }
    return letters.size() <= LETTERS_LISTED
        ? html
        : html.text("…").add(PageNotation.length(letters.size(), "factor"));
  }

  static Markup uniqueness(Link link, Calculator calculator) {
    Equation equation = calculator.equation(link);
    Census census = new Census(equation, Integers.powerOfTen(SEARCH_EXPONENT), Progress.silent());
    List<Int> numbers = census.numbers();
    List<Collision> collisions = Uniqueness.collisions(equation, census.bound(), Progress.silent());
    String bound = "$10^{" + SEARCH_EXPONENT + "}$";
    Markup html =
        captioned(
            new Markup()
                .text(Lists.join(", ", first(NUMBERS_LISTED, numbers), Int::toString) + ", …"),
            "The first generalized Markov numbers for your $k$. Up to "
                + bound
                + " there "
                + (numbers.size() == 1 ? "is " : "are ")
                + numbers.size()
                + ".");
    Markup found = new Markup();
    for (Collision collision : first(COLLISIONS_LISTED, collisions)) {
      Markup triples = new Markup().text(collision.number() + " is the largest in ");
      found.add(
          line(
              triples.add(
                  PageNotation.ends(
                      collision.entries(),
                      " and ",
                      entry -> NOTATION.integers(entry.solution().orElseThrow().toList())))));
    }
    Markup count =
        Typeset.prose(
            collisions.isEmpty()
                ? "That says nothing of larger numbers. "
                : Counts.withNoun(collisions.size(), "collision") + " up to " + bound + ". ");
    if (!link.get(Keys.EMBED)) {
      count
          .add(Controls.inText("Search further", SearchTopic.COLLISIONS))
          .text(" · ")
          .add(Controls.inText("Which k have collisions?", SearchTopic.EQUATIONS));
    }
    return html.add(
        ResultBlock.explained(
            collisions.isEmpty() ? line(Typeset.prose("No collision up to " + bound + ".")) : found,
            count));
  }

  private static <T> List<T> first(int most, List<T> items) {
    return items.subList(0, Math.min(most, items.size()));
  }

  static Markup markovNumber(Example example) {
    return ResultBlock.line(ResultField.MARKOV_NUMBER, NOTATION.integer(example.markovNumber()));
  }

  private static Markup captioned(Markup content, String caption) {
    return ResultBlock.explained(line(content), Typeset.prose(caption));
  }

  static Markup line(Markup content) {
    return ResultBlock.line(Formula.EMPTY, content);
  }
}
