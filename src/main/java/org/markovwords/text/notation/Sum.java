package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.math.polynomial.Polynomial;
import org.markovwords.support.Lists;
import org.markovwords.support.TextBuffer;

/**
 * A polynomial as the terms that are written, in their order. No coefficient is negative.
 *
 * @param variables their names in an algebra system, such as v or k1
 */
public record Sum(List<String> variables, List<GeneralPolynomial.Term> terms) {
  private static final int TERMS_PER_LINE = 6;

  /** By ascending powers of v, the first coefficient being that of v^lowest. */
  public static Sum inV(Polynomial polynomial, int lowest) {
    return new Sum(List.of("v"), terms(polynomial, lowest));
  }

  /** By descending powers of k. */
  public static Sum inK(Polynomial polynomial) {
    List<GeneralPolynomial.Term> terms = terms(polynomial, 0);
    Collections.reverse(terms);
    return new Sum(List.of("k"), terms);
  }

  /** By descending degree, and then by descending powers of k₁ and k₂. */
  public static Sum of(GeneralPolynomial polynomial) {
    List<GeneralPolynomial.Term> terms = new ArrayList<>(polynomial.terms());
    terms.sort(
        Comparator.comparingInt(
            term -> term.powers().get(0) + term.powers().get(1) + term.powers().get(2)));
    Collections.reverse(terms);
    return new Sum(List.of("k1", "k2", "k3"), terms);
  }

  private static List<GeneralPolynomial.Term> terms(Polynomial polynomial, int lowest) {
    List<GeneralPolynomial.Term> terms = new ArrayList<>();
    for (int i = 0; i < polynomial.length(); i++) {
      if (polynomial.coefficient(i).signum() != 0) {
        terms.add(new GeneralPolynomial.Term(List.of(lowest + i), polynomial.coefficient(i)));
      }
    }
    return terms;
  }

  /** The variables of a term with their powers, as {@link Formula#of} and LaTeX both read them. */
  public String monomial(GeneralPolynomial.Term term) {
    return String.join("", factors(term, "_", power -> "{" + power + "}"));
  }

  /** Whether a term's coefficient is written, which a 1 before a variable is not. */
  public boolean showsCoefficient(GeneralPolynomial.Term term) {
    return !term.coefficient().equals(Int.ONE) || monomial(term).isEmpty();
  }

  /** For math mode. Set inline, it breaks after any plus sign. */
  public String latex() {
    Latex latex = Latex.forText();
    TextBuffer text = new TextBuffer();
    for (int i = 0; i < terms.size(); i++) {
      GeneralPolynomial.Term term = terms.get(i);
      text.add(i == 0 ? "" : i % TERMS_PER_LINE == 0 ? " +\n" : " + ")
          .add(showsCoefficient(term) ? latex.integer(term.coefficient()) : "")
          .add(monomial(term));
    }
    return text.toString();
  }

  /** Some of the terms as every algebra system reads them: 2*k^2 + 6*k + 5. */
  public String plain(int from, int to) {
    return Lists.join(
        " + ",
        terms.subList(from, Math.min(to, terms.size())),
        term -> {
          List<String> factors =
              factors(term, "", power -> power < 0 ? "(" + power + ")" : Integer.toString(power));
          if (showsCoefficient(term)) {
            factors.add(0, term.coefficient().toString());
          }
          return String.join("*", factors);
        });
  }

  private List<String> factors(
      GeneralPolynomial.Term term, String beforeIndex, IntFunction<String> exponent) {
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      int power = term.powers().get(i);
      String name = variables.get(i);
      if (power != 0) {
        factors.add(
            (name.length() == 1 ? name : name.charAt(0) + beforeIndex + name.substring(1))
                .concat(power == 1 ? "" : "^".concat(exponent.apply(power))));
      }
    }
    return factors;
  }
}
