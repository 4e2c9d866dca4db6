package org.markovwords.app.topics.spectrum;

import org.markovwords.app.link.Format;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.Notation;
import org.markovwords.text.notation.PlainText;

/** The spectrum of a slope in full, as plain text or LaTeX. */
final class SpectrumText {
  private SpectrumText() {}

  static String write(Spectrum spectrum, Format format) {
    boolean latex = format == Format.LATEX;
    Notation<String> out = latex ? Latex.forText() : new PlainText();
    QuadraticSurd point = spectrum.fixedPoint();
    QuadraticSurd constant = spectrum.lagrangeConstant();
    String delta = latex ? "\\Delta" : "Delta";
    String theta = latex ? "\\theta" : "theta";
    String root = latex ? "\\sqrt{\\Delta}" : "sqrt(Delta)";
    String dots = latex ? "\\ldots" : "...";
    return String.join(
        latex ? ",\\allowbreak\\quad\n" : "\n",
        delta + " = " + out.integer(spectrum.discriminant()),
        "f = " + out.integers(spectrum.form()),
        theta
            + " = ("
            + out.integer(point.offset())
            + " + "
            + root
            + ")/"
            + out.integer(point.denominator())
            + " = "
            + point.decimal(Spectrum.PLACES)
            + dots,
        "L("
            + theta
            + ") = "
            + root
            + "/"
            + out.integer(constant.denominator())
            + " = "
            + constant.decimal(Spectrum.PLACES)
            + dots);
  }
}
