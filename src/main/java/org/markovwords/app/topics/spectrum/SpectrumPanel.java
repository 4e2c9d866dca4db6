package org.markovwords.app.topics.spectrum;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.results.ResultBlock;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The quadratic irrational of a slope, its form, and its Lagrange constant. */
final class SpectrumPanel {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private SpectrumPanel() {}

  static Markup render(Link link, Calculator calculator) {
    Spectrum spectrum = Spectrum.of(calculator.example(link));
    QuadraticSurd point = spectrum.fixedPoint();
    Markup root =
        new Markup()
            .text("√")
            .start("span", "radicand")
            .add(NOTATION.entry(point.radicand()))
            .end();

    QuadraticSurd constant = spectrum.lagrangeConstant();
    Markup numerator = NOTATION.entry(point.offset()).text(" + ").add(root);
    Markup form = new Markup();
    List<String> monomials = List.of("x^2", "xy", "y^2");
    for (int i = 0; i < monomials.size(); i++) {
      Int coefficient = spectrum.form().get(i);
      form.text(i == 0 ? "" : coefficient.signum() < 0 ? " − " : " + ")
          .add(NOTATION.entry(Integers.abs(coefficient)))
          .add(Typeset.formula(Formula.of(monomials.get(i)).uncoloured()));
    }
    return ResultBlock.explained(
            surd("θ", numerator, point),
            Typeset.prose(
                "The continued fraction with the period $s(t)$. It is the attracting fixed point of"
                    + " $C_t$."))
        .add(
            ResultBlock.explained(
                ResultBlock.line("Q", form),
                Typeset.prose(
                    "The quadratic form with $Q(θ, 1) = 0$. Its discriminant is $Δ = (Km_t - k_t)^2"
                        + " - 4$.")))
        .add(
            ResultBlock.explained(
                surd("L(θ)", root, constant),
                Typeset.prose("The Lagrange constant, $√Δ/m_t$ (Y. Gyoda, arXiv:2512.04547). ")
                    .add(SpectrumTopic.EXPORTER.button("Copy"))));
  }

  private static Markup surd(String symbol, Markup numerator, QuadraticSurd surd) {
    String decimal = surd.decimal(Spectrum.PLACES);
    int point = decimal.indexOf('.');
    Markup digits =
        NOTATION
            .integer(Int.parse(decimal.substring(0, point)))
            .text(decimal.substring(point) + "…");
    Markup value =
        new Markup()
            .start("span", "steps")
            .add(Typeset.fraction(numerator, NOTATION.entry(surd.denominator())))
            .start("span", "long")
            .text("=\u00a0")
            .add(digits)
            .end()
            .end();
    return ResultBlock.line(symbol, value);
  }
}
