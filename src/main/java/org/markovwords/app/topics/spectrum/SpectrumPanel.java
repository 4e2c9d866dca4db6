package org.markovwords.app.topics.spectrum;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The quadratic irrational of a slope, its form, and its Lagrange constant. */
public final class SpectrumPanel {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private static final int PLACES_SHOWN = 6;

  private SpectrumPanel() {}

  public static Markup render(Link link, Calculator calculator) {
    Spectrum spectrum = Spectrum.of(calculator.example(link));

    Markup form = new Markup();
    List<String> monomials = List.of("x^2", "xy", "y^2");
    for (int i = 0; i < monomials.size(); i++) {
      Int coefficient = spectrum.form().get(i);
      form.text(i == 0 ? "" : coefficient.signum() < 0 ? " − " : " + ")
          .add(
              Integers.abs(coefficient).equals(Int.ONE)
                  ? new Markup()
                  : NOTATION.entry(Integers.abs(coefficient)))
          .add(Typeset.formula(Formula.of(monomials.get(i)).uncoloured()));
    }
    return ResultBlock.explained(
            theta(spectrum),
            Typeset.prose(
                link.get(Keys.SLOPE).isBoundary()
                    ? "The attracting fixed point of $C_t$. Its continued fraction ends in the"
                        + " period $(K - k_t - 2, 1)$."
                    : "The continued fraction with the period $s(t)$. It is the attracting fixed"
                        + " point of $C_t$."))
        .add(
            ResultBlock.explained(
                ResultBlock.line("f", form),
                Typeset.prose(
                    "The quadratic form with $f(θ, 1) = 0$. Its discriminant is $Δ = (Km_t - k_t)^2"
                        + " - 4$, where $K = 3 + k_1 + k_2 + k_3$.")))
        .add(
            ResultBlock.block(
                constant(spectrum),
                Typeset.prose(
                    "The Lagrange constant: the limit superior of $1/(Q^2|θ - P/Q|)$ over"
                        + " fractions $P/Q$, as $Q$ grows. It equals $\\sqrt{Δ}/m_t$ (Y. Gyoda,"
                        + " arXiv:2512.04547). Copy gives "
                        + Spectrum.PLACES
                        + " decimals."),
                SpectrumTopic.EXPORTER.copyButton()));
  }

  /** The line for θ, exactly and as a decimal. */
  public static Markup theta(Spectrum spectrum) {
    return surd("θ", spectrum.fixedPoint());
  }

  /** The same for L(θ). */
  public static Markup constant(Spectrum spectrum) {
    return surd("L(θ)", spectrum.lagrangeConstant());
  }

  private static Markup surd(String symbol, QuadraticSurd surd) {
    Markup root = Typeset.root(NOTATION.entry(surd.radicand()));
    Markup numerator =
        surd.offset().signum() == 0 ? root : NOTATION.entry(surd.offset()).text(" + ").add(root);
    String decimal = surd.decimal(PLACES_SHOWN);
    int point = decimal.indexOf('.');
    Markup digits =
        NOTATION
            .integer(Int.parse(decimal.substring(0, point)))
            .text(decimal.substring(point) + "…");
    Markup value =
        new Markup()
            .start("span", "steps")
            .add(
                surd.denominator().equals(Int.ONE)
                    ? new Markup().start("span").add(numerator).end()
                    : Typeset.fraction(numerator, NOTATION.entry(surd.denominator())))
            .start("span", "long")
            .text("=\u00a0")
            .add(digits)
            .end()
            .end();
    return ResultBlock.line(symbol, value);
  }
}
