package org.markovwords.text.notation;

import java.util.Collections;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Lists;

/** The formulas that the page, its figures and its documents share. */
public final class Formulas {
  private static final int LONGEST_COEFFICIENT = 12;

  private Formulas() {}

  /** A path with its runs as powers: L²R. */
  public static Formula path(FareyPath path) {
    return Formula.of(
        Lists.join(
            "",
            path.runs(),
            run -> run.turn().symbol() + (run.length() > 1 ? "^{" + run.length() + "}" : "")));
  }

  /**
   * The equation with its coefficients, each in the colour of the letter that σ gives it to. Its
   * unknowns are x₁, x₂, x₃, since x, y, z are the letters of words.
   */
  public static Formula equation(Parameters parameters) {
    Formula formula = Formula.of("x_1^2 + x_2^2 + x_3^2");
    for (Label label : Label.values()) {
      Int k = parameters.equation().k(label);
      if (k.signum() > 0) {
        Formula coefficient =
            k.equals(Int.ONE)
                ? Formula.EMPTY
                : valueOr(k, "k_" + label.number(), LONGEST_COEFFICIENT);
        String variables = List.of("x_2x_3", "x_3x_1", "x_1x_2").get(label.number() - 1);
        formula =
            formula
                .then(Formula.of("{} + {}"))
                .then(coefficient.coloured(parameters.sigma().generatorOf(label)))
                .then(Formula.of(variables));
      }
    }
    return formula
        .then(Formula.of("{} = {}"))
        .then(valueOr(parameters.equation().total(), "K", LONGEST_COEFFICIENT))
        .then(Formula.of("x_1x_2x_3"));
  }

  /** The TeX for a letter, such as y^{-1}. */
  public static String texOf(Letter letter) {
    return letter.generator().symbol() + (letter.isInverted() ? "^{-1}" : "");
  }

  /** The TeX for a letter's matrix, such as Y^{-1}. */
  public static String matrixOf(Letter letter) {
    return letter.generator().name() + (letter.isInverted() ? "^{-1}" : "");
  }

  /** A number if it has at most so many digits, and otherwise its name. */
  public static Formula valueOr(Int value, String name, int mostDigits) {
    return Formula.of(
        value.compareTo(Integers.powerOfTen(mostDigits)) < 0 ? value.toString() : name);
  }

  /** What a crossing adds to the sign string. */
  public static Formula signs(Crossing crossing, Parameters parameters) {
    return crossing instanceof Crossing.OfEdge crossed
        ? signs(crossing.sign(), crossed.edge().generator(), parameters)
        : Formula.of(symbol(crossing.sign()));
  }

  private static String symbol(Sign sign) {
    return sign == Sign.PLUS ? "+" : "−";
  }

  /** The signs of an edge: written out up to three copies, and then with their number. */
  public static Formula signs(Sign which, Generator generator, Parameters parameters) {
    String sign = symbol(which);
    Int count = parameters.k(generator);
    if (count.compareTo(Int.of(3)) <= 0) {
      return Formula.of(String.join("\u2009", Collections.nCopies(count.toInt(), sign)))
          .coloured(generator);
    }
    String name = "k" + parameters.sigma().labelOf(generator).number();
    return Formula.of(sign + "_{×" + valueOr(count, name, 4) + "}").coloured(generator);
  }
}
