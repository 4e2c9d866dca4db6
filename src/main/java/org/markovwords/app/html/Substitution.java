package org.markovwords.app.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Solution;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/**
 * The generalized Markov equation with a solution substituted for its unknowns.
 *
 * @param marked the position of the entry that is coloured
 */
public record Substitution(Equation equation, Solution solution, Label marked) {
  private static final int MOST_DIGITS = 9;

  private record Factor(Int value, boolean marked) {}

  /** Whether a number is short enough for a calculation with it to be written out. */
  public static boolean isShort(Int number) {
    return number.compareTo(Integers.powerOfTen(MOST_DIGITS)) < 0;
  }

  public boolean isShort() {
    return isShort(equation.total()) && solution.toList().stream().allMatch(Substitution::isShort);
  }

  /** The left side, which may break before any plus sign. */
  public Markup left() {
    Markup html = new Markup();
    for (int i = 0; i < 3; i++) {
      html.text(i == 0 ? "" : " +\u00a0").add(html(entry(i))).start("sup").text("2").end();
    }
    mixedTerms().forEach(term -> html.text(" +\u00a0").add(html(term)));
    return html;
  }

  public Markup right() {
    return html(product());
  }

  /**
   * The whole equation without colour, in pieces: the squares, any mixed terms, and the right side.
   */
  public List<Formula> pieces() {
    return Stream.of(
            Lists.join(" + ", solution.toList(), entry -> entry + "^2"),
            Lists.join("", mixedTerms(), term -> "{} + " + tex(term)),
            "{} = " + tex(product()))
        .filter(tex -> !tex.isEmpty())
        .map(Formula::of)
        .toList();
  }

  private List<List<Factor>> mixedTerms() {
    List<List<Factor>> terms = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Int k = equation.coefficients().get(i);
      List<Factor> term = List.of(new Factor(k, false), entry((i + 1) % 3), entry((i + 2) % 3));
      if (k.signum() > 0) {
        terms.add(k.equals(Int.ONE) ? term.subList(1, 3) : term);
      }
    }
    return terms;
  }

  private List<Factor> product() {
    return List.of(new Factor(equation.total(), false), entry(0), entry(1), entry(2));
  }

  /** The value of either side. */
  public Int value() {
    return solution.toList().stream().reduce(equation.total(), Int::times);
  }

  private Factor entry(int place) {
    return new Factor(solution.toList().get(place), place + 1 == marked.number());
  }

  private static String tex(List<Factor> factors) {
    return Lists.join("{·}", factors, factor -> factor.value().toString());
  }

  private static Markup html(List<Factor> factors) {
    Markup html = html(factors.get(0));
    factors.subList(1, factors.size()).forEach(factor -> html.text("·").add(html(factor)));
    return html;
  }

  private static Markup html(Factor factor) {
    return new Markup()
        .start("span", factor.marked() ? "markov" : "")
        .text(factor.value().toString())
        .end();
  }
}
