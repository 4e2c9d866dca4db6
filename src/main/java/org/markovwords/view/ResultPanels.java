package org.markovwords.view;

import java.util.List;
import org.markovwords.arithmetic.Int;
import org.markovwords.arithmetic.Integers;
import org.markovwords.arithmetic.QuadraticSurd;
import org.markovwords.lattice.Segment;
import org.markovwords.link.Link;
import org.markovwords.link.Subject;
import org.markovwords.markov.Example;
import org.markovwords.markov.LetterMatrices;
import org.markovwords.markov.Limits;
import org.markovwords.markov.MatrixFormulas;
import org.markovwords.markov.Spectrum;
import org.markovwords.notation.Field;
import org.markovwords.notation.Formula;
import org.markovwords.notation.Markup;
import org.markovwords.notation.Names;
import org.markovwords.words.Generator;

/** The panels that list results one after another. */
final class ResultPanels {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private ResultPanels() {}

  static Markup numbers(Link link, Results results) {
    return blocks(
        results.example(link), Field.MARKOV_NUMBER, Field.CHARACTERISTIC_NUMBER, Field.SOLUTION);
  }

  static Markup matrices(Link link, Results results) {
    return blocks(results.example(link), Field.MONODROMY, Field.COHN_MATRIX);
  }

  static Markup position(Link link, Results results) {
    Example example = results.example(link);
    Markup label =
        ResultBlock.line(Field.LABEL, NOTATION.label(example.label()))
            .add(line("k_t", NOTATION.integer(example.coefficient())));
    Markup html =
        example.slope().isBoundary()
            ? blocks(example, Field.FAREY_TRIPLE)
            : blocks(example, Field.FAREY_TRIPLE, Field.PATH, Field.TRIPLE);
    return html.add(ResultBlock.block(row(label), Field.LABEL));
  }

  /** From the shifted segment to C_t. */
  static Markup completed(Link link, Results results) {
    Example example = results.example(link);
    if (example.slope().isBoundary()) {
      return ResultBlock.undefined(Field.COMPLETED_WORD, example.slope())
          .add(letterMatrices(example));
    }
    Segment shifted = Segment.shifted(example.slope());
    Markup html = Readings.word(shifted, link).add(Readings.signs(shifted, link, results));
    return html.add(
            new Markup()
                .start("div", "row")
                .add(letterMatrices(example))
                .add(ResultBlock.of(Field.COMPLETED_MATRIX, example))
                .end())
        .add(signCorrection(example));
  }

  private static Markup letterMatrices(Example example) {
    LetterMatrices matrices = new LetterMatrices(example.query().parameters());
    Markup lines = new Markup();
    for (Generator generator : Generator.values()) {
      Markup matrix =
          new Markup()
              .start("span", Names.of(generator))
              .add(NOTATION.matrix(matrices.of(generator)))
              .end();
      lines.add(line(generator.name(), matrix));
    }
    return new Markup()
        .start("div", "result")
        .add(row(lines))
        .add(Typeset.note("The matrices of the three letters (Section 3.2)."))
        .end();
  }

  private static Markup signCorrection(Example example) {
    if (!Limits.platformHolds(example.workingDigits())) {
      return new Markup();
    }
    Markup steps =
        new Markup()
            .start("div", "math steps")
            .start("span")
            .add(Typeset.formula("C_t ="))
            .end()
            .add(NOTATION.matrix(MatrixFormulas.LEFT_CORRECTION))
            .start("span")
            .add(Typeset.formula("¯M_t"))
            .end()
            .add(NOTATION.matrix(MatrixFormulas.RIGHT_CORRECTION))
            .text("=")
            .add(NOTATION.matrix(example.cohnMatrix()))
            .end();
    return new Markup()
        .start("div", "result")
        .add(steps)
        .add(
            Typeset.note(
                "Changing the signs of the two diagonal entries of $¯M_t$ gives $C_t$ (Theorem"
                    + " 5.6)."))
        .end();
  }

  static Markup spectrum(Link link, Results results) {
    Spectrum spectrum = Spectrum.of(results.example(link));
    Markup root =
        new Markup()
            .text("√")
            .start("span", "radicand")
            .add(NOTATION.integer(spectrum.discriminant()))
            .end();
    QuadraticSurd point = spectrum.fixedPoint();
    QuadraticSurd constant = spectrum.lagrangeConstant();
    Markup numerator = NOTATION.integer(point.offset()).text(" + ").add(root);
    Markup form = new Markup();
    List<String> monomials = List.of("x^2", "xy", "y^2");
    for (int i = 0; i < monomials.size(); i++) {
      Int coefficient = spectrum.form().get(i);
      form.text(i == 0 ? "" : coefficient.signum() < 0 ? " − " : " + ")
          .add(NOTATION.integer(Integers.abs(coefficient)))
          .add(Typeset.formula(Formula.of(monomials.get(i)).inInk()));
    }
    return explained(
            surd("θ", numerator, point),
            Typeset.prose(
                "The continued fraction with the period $s(t)$. It is the attracting fixed point of"
                    + " $C_t$."))
        .add(
            explained(
                line("Q", form),
                Typeset.prose(
                    "The quadratic form with $Q(θ, 1) = 0$. Its discriminant is $Δ = (Km_t - k_t)^2"
                        + " - 4$.")))
        .add(
            explained(
                surd("L(θ)", root, constant),
                Typeset.prose("The Lagrange constant, $√Δ/m_t$ (Y. Gyoda, arXiv:2512.04547). ")
                    .add(Controls.export(Subject.SPECTRUM))));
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
            .add(Typeset.fraction(numerator, NOTATION.integer(surd.denominator())))
            .start("span", "long")
            .text("=\u00a0")
            .add(digits)
            .end()
            .end();
    return line(symbol, value);
  }

  private static Markup explained(Markup line, Markup sentence) {
    return new Markup()
        .start("div", "result")
        .add(line)
        .start("p", "note")
        .add(sentence)
        .end()
        .end();
  }

  static Markup line(String symbol, Markup value) {
    return new Markup()
        .start("div", "math")
        .start("span", "symbol")
        .add(Typeset.formula(symbol))
        .text(" =")
        .end()
        .start("span", "value")
        .add(value)
        .end()
        .end();
  }

  private static Markup row(Markup lines) {
    return new Markup().start("div", "row").add(lines).end();
  }

  private static Markup blocks(Example example, Field... fields) {
    Markup html = new Markup();
    for (Field field : fields) {
      html.add(ResultBlock.of(field, example));
    }
    return html;
  }
}
