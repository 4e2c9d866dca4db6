package org.markovwords.app.topics.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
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
  /** A calculation is written out if none of its numbers has more digits than this. */
  private static final int MOST_DIGITS_WRITTEN_OUT = 9;

  private static final int SEARCH_EXPONENT = 9;
  private static final int NUMBERS_LISTED = 12;
  private static final int COLLISIONS_LISTED = 3;
  private static final int LETTERS_LISTED = 40;

  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private NumberSteps() {}

  static Markup equation(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Optional<Solution> chosen =
        example
            .interior()
            .filter(unused -> !Exercise.coversAnswers(link, calculator))
            .map(Example.Interior::solution);
    Solution solution = chosen.orElse(new Solution(Int.ONE, Int.ONE, Int.ONE));
    Markup html =
        captioned(
                Typeset.formula(Formulas.equation(calculator.parameters(link)).uncoloured()),
                "The equation for your $k$.")
            .add(
                ResultBlock.explained(
                    ResultBlock.line(
                        Formula.of("(x, y, z)").uncoloured(), NOTATION.integers(solution.toList())),
                    Typeset.prose(
                        chosen.isEmpty()
                            ? "Its smallest solution."
                            : "One of its solutions. The fields $t$ and $σ$ pick it out, as steps 3"
                                + " and 4 explain.")));
    return html.add(substituted(calculator.parameters(link).equation(), solution));
  }

  /** Both sides of the equation at a solution, each worked out by itself. */
  private static Markup substituted(Equation equation, Solution solution) {
    List<Int> factors = new ArrayList<>(solution.toList());
    factors.add(0, equation.total());
    Int right = Int.ONE;
    for (Int factor : factors) {
      if (!isShort(factor)) {
        return new Markup();
      }
      right = right.times(factor);
    }
    Int left = Int.ZERO;
    List<String> squares = new ArrayList<>();
    List<String> mixed = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Int own = solution.toList().get(i);
      Int k = equation.coefficients().get(i);
      Int next = solution.toList().get((i + 1) % 3);
      Int last = solution.toList().get((i + 2) % 3);
      left = left.plus(Integers.square(own)).plus(k.times(next).times(last));
      squares.add(own + "^2");
      if (k.signum() > 0) {
        mixed.add((k.equals(Int.ONE) ? "" : k + "·") + next + "·" + last);
      }
    }
    squares.addAll(mixed);
    return ResultBlock.explained(
        line(Typeset.formula(String.join(" + ", squares) + " = " + left))
            .add(line(Typeset.formula(Lists.join("·", factors, Int::toString) + " = " + right))),
        Typeset.prose("The left side and the right side."));
  }

  static boolean isShort(Int number) {
    return number.compareTo(Integers.powerOfTen(MOST_DIGITS_WRITTEN_OUT)) < 0;
  }

  static Markup matrices(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Matrix product = example.monodromy();
    Markup html =
        ResultBlock.explained(
            ResultBlock.letterMatrices(calculator.parameters(link)),
            Typeset.prose("For your $k$ and $σ$."));
    if (Exercise.coversAnswers(link, calculator)) {
      return html.add(SegmentSteps.covered());
    }
    return html.add(ResultBlock.line("M_t", factors(example.word().letters())))
        .add(
            ResultBlock.row(
                ResultBlock.line(ResultField.MONODROMY, NOTATION.matrix(product))
                    .add(markovNumber(example))));
  }

  private static Markup factors(List<Letter> letters) {
    Markup html = new Markup();
    for (Letter letter : first(LETTERS_LISTED, letters)) {
      String power = letter.isInverted() ? "^{-1}" : "";
      html.add(Typeset.prose("$" + letter.generator().name() + power + "$ "));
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
