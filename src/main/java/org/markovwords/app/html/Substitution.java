package org.markovwords.app.html;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Solution;
import org.markovwords.text.notation.Markup;

/**
 * The equation with a solution put in.
 *
 * @param marked the position of the entry that is coloured
 */
public record Substitution(Equation equation, Solution solution, Label marked) {
  private static final int MOST_DIGITS = 9;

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
      html.text(i == 0 ? "" : " +\u00a0").add(entry(i)).start("sup").text("2").end();
    }
    for (int i = 0; i < 3; i++) {
      Int k = equation.coefficients().get(i);
      if (k.signum() > 0) {
        html.text(k.equals(Int.ONE) ? " +\u00a0" : " +\u00a0" + k + "·");
        html.add(entry((i + 1) % 3)).text("·").add(entry((i + 2) % 3));
      }
    }
    return html;
  }

  public Markup right() {
    Markup html = new Markup().text(equation.total().toString());
    for (int i = 0; i < 3; i++) {
      html.text("·").add(entry(i));
    }
    return html;
  }

  /** The value of either side. */
  public Int value() {
    return solution.toList().stream().reduce(equation.total(), Int::times);
  }

  private Markup entry(int place) {
    return new Markup()
        .start("span", place + 1 == marked.number() ? "markov" : "")
        .text(solution.toList().get(place).toString())
        .end();
  }
}
