package org.markovwords.app.topics.conventions;

import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Provenance;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Coefficients;

/** C_t, and each other author's form of it with the conjugation that gives it. */
final class ConventionsPanel {
  static final String NONE_APPLIES = "None of them applies, since k₁, k₂ and k₃ are not all equal.";

  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private ConventionsPanel() {}

  static Markup render(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    int n = link.get(ConventionsTopic.N);
    Conventions found = Conventions.of(example, n);
    Markup html =
        new Markup()
            .start("div", "conventions")
            .add(
                ResultBlock.explained(
                    line("C_t", example.cohnMatrix()),
                    Typeset.prose("In the paper (Section 5.1).")));
    if (found.gyodaMaruyama().isEmpty()) {
      return html.end()
          .start("p", "absent")
          .text(
              "Aigner’s and Reutenauer’s matrices and the Markov fraction are for k = 0, and Gyoda"
                  + " and Maruyama’s matrix is for equal k. "
                  + NONE_APPLIES
                  + " ")
          .add(setting("0,0,0"))
          .text(" ")
          .add(setting("1,1,1"))
          .end();
    }
    html.add(forms(found, n, example.coefficient(), example.slope()));
    String missing =
        found.aigner().isEmpty()
            ? " Aigner’s and Reutenauer’s matrices and the Markov fraction are for $k = 0$ only."
            : found.reutenauer().isEmpty()
                ? " Reutenauer’s matrix and the Markov fraction are for $t ≤ 1$ only."
                : "";
    return html.end()
        .add(
            ResultBlock.block(
                ResultBlock.row(
                    ResultBlock.line("A(n)", Typeset.formula("L^{-n}JC_tJL^n"))
                        .add(line("J", Conventions.J))
                        .add(line("L", Conventions.L))),
                Typeset.prose("The conjugation that gives them."),
                ConventionsTopic.EXPORTER.copyButton()))
        .add(
            Provenance.OTHER_PAPERS.note(
                "The matrices $A(n)$ are conjugate to $C_t$, so they have its trace. They put $m_t$"
                    + " at the upper right."
                    + missing));
  }

  private static Markup forms(Conventions found, int n, Int k, Slope slope) {
    Markup html = new Markup();
    found
        .aigner()
        .ifPresent(
            matrix ->
                html.add(
                    block(
                        "C_t(" + n + ") = A(" + n + ")",
                        matrix,
                        "The Cohn matrix in M. Aigner, “Markov’s Theorem and 100 Years of the"
                            + " Uniqueness Conjecture” (2013).")));
    found
        .reutenauer()
        .ifPresent(
            matrix ->
                html.add(
                    block(
                        "μ(c_t) = A(2)",
                        matrix,
                        "The matrix $μ$ of the Cohn word $c_t$ in C. Reutenauer, “From Christoffel"
                            + " Words to Markoff Numbers” (2019).")));
    html.add(
        block(
            "A(" + Abridged.of(k.plus(Int.of(n)), 12, 4) + ")",
            found.gyodaMaruyama().orElseThrow(),
            "The matrix of Y. Gyoda and S. Maruyama (arXiv:2312.07329) with their parameter set to"
                + " $n$. It is $A(n + k)$, where $k$ is the common coefficient."));
    found
        .markovFraction()
        .ifPresent(
            value ->
                html.add(
                    ResultBlock.explained(
                        ResultBlock.line(
                            slope.isBoundary() ? "" : "u_t/m_t",
                            Typeset.fraction(
                                NOTATION.entry(value.numerator()),
                                NOTATION.entry(value.denominator()))),
                        Typeset.prose(
                            "The Markov fraction of B. Springborn (arXiv:2209.15542). Its numerator"
                                + " is the characteristic number (Section 2.2)."))));
    return html;
  }

  private static Markup setting(String k) {
    return Controls.inText("Set k = " + k, Link.of(Keys.K, Coefficients.read(k)));
  }

  private static Markup line(String symbol, Matrix matrix) {
    return ResultBlock.line(symbol, NOTATION.matrix(matrix));
  }

  private static Markup block(String symbol, Matrix matrix, String sentence) {
    return ResultBlock.explained(line(symbol, matrix), Typeset.prose(sentence));
  }
}
