package org.markovwords.app.topics.polynomials;

import java.util.List;
import java.util.function.Supplier;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Provenance;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Label;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.math.polynomial.Polynomial;
import org.markovwords.math.polynomial.PolynomialInK;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Sum;

/** m_t as a polynomial in one k and in three, each with its value at the current k. */
public final class PolynomialTopic {
  /** The largest p + q in three variables on the page's own thread, when no worker starts. */
  private static final int MOST_WITHOUT_WORKER = 20;

  /** A polynomial is evaluated while m_t has at most this many digits. */
  private static final int MOST_DIGITS = 100_000;

  private static final List<Key<?>> SLOPE_AND_SIGMA = List.of(Keys.SLOPE, Keys.SIGMA);

  private static final Calculator.Memo<GeneralPolynomial> GENERAL =
      new Calculator.Memo<>(
          SLOPE_AND_SIGMA,
          (link, calculator) -> {
            Slope slope = link.get(Keys.SLOPE);
            calculator.requireWorkerUnless(
                slope.pPlusQ() <= MOST_WITHOUT_WORKER, "p + q = " + MOST_WITHOUT_WORKER);
            return GeneralPolynomial.of(slope, link.get(Keys.SIGMA));
          });

  private static final Exporter ONE_K =
      Sums.exporter(
          "polynomial-in-k",
          "The number as a polynomial in one k",
          "gmPolynomialInK",
          link -> link.get(Keys.SLOPE).pPlusQ() <= 150,
          List.of(Keys.SLOPE),
          (link, calculator) -> Sum.inK(PolynomialInK.of(link.get(Keys.SLOPE))));

  private static final Exporter THREE_K =
      Sums.exporter(
          "polynomial",
          "The number as a polynomial in k₁, k₂, k₃",
          "gmPolynomial",
          link -> link.get(Keys.SLOPE).pPlusQ() <= 12,
          SLOPE_AND_SIGMA,
          (link, calculator) -> Sum.of(calculator.get(GENERAL, link)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                      "polynomial",
                      "The number as a polynomial",
                      View.BEYOND,
                      "$m_t$ as a polynomial",
                      new Panel(
                          "three-k",
                          Priority.DEBOUNCED,
                          Cost.exampleUpTo(12),
                          Keys.QUERY,
                          PolynomialTopic::inThree),
                      new Panel(
                          "one-k",
                          Priority.DEBOUNCED,
                          Cost.exampleUpTo(150),
                          Keys.QUERY,
                          PolynomialTopic::inOne))
                  .embeddedByDefault()),
          List.of(ONE_K, THREE_K));

  private PolynomialTopic() {}

  private static Markup inThree(Link link, Calculator calculator) {
    GeneralPolynomial polynomial = calculator.get(GENERAL, link);
    Example example = calculator.example(link);
    return Sums.block(
            "m_t",
            Sum.of(polynomial),
            "For any $k_1$, $k_2$ and $k_3$, in the tree of this $σ$.",
            THREE_K)
        .add(evaluation(example, () -> polynomial.valueAt(example.query().equation())));
  }

  private static Markup inOne(Link link, Calculator calculator) {
    Polynomial polynomial = PolynomialInK.of(link.get(Keys.SLOPE));
    Equation equation = calculator.parameters(link).equation();
    Markup html =
        Sums.block(
            "m_t",
            Sum.inK(polynomial),
            "For $k_1 = k_2 = k_3 = k$. The constant term is the classical Markov number.",
            ONE_K);
    if (Conventions.hasEqualK(equation)) {
      html.add(
          evaluation(calculator.example(link), () -> polynomial.valueAt(equation.k(Label.FIRST))));
    }
    return html.add(
        Provenance.COMPUTED.note(
            "The paper does not give these polynomials. They come from its tree of solutions"
                + " (Section 2.2). There each new number is the sum of the two roots of a"
                + " quadratic, less the old root, so it is a polynomial in the coefficients."));
  }

  /** A polynomial's value, compared with the m_t that comes from the matrices. */
  static Markup evaluation(Example example, Supplier<Int> polynomial) {
    if (example.workingDigits() > MOST_DIGITS) {
      return Typeset.absent(
          "It is not evaluated here, since the value would be beyond the limit of "
              + Counts.grouped(MOST_DIGITS)
              + " digits.");
    }
    Int value = polynomial.get();
    boolean agrees = value.equals(example.markovNumber());
    return new Markup()
        .start("p", agrees ? "evaluation" : "evaluation problem")
        .add(Typeset.prose("At $(k_1, k_2, k_3) =$ "))
        .add(PageNotation.INSTANCE.integers(example.query().equation().coefficients()))
        .text(" its value is ")
        .add(PageNotation.INSTANCE.integer(value))
        .add(
            Typeset.prose(
                agrees
                    ? ", which is $m_t$\u00a0✓"
                    : ", which is not $m_t$. This is a fault of the page."))
        .end();
  }
}
