package org.markovwords.app.topics.lecture;

import java.util.List;
import java.util.function.Function;
import org.markovwords.app.topics.lecture.Display.Plain;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.TikzStyles;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Lists;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Latex;

/** Writes the sentences, letters, signs and formulas of a lecture in LaTeX. */
final class SlideText {
  /**
   * TeX macros for plus and minus signs of the usual width and over three times the usual weight.
   * TeX's own signs are too thin to read when projected.
   */
  static final String HEAVY_SIGNS =
      """
      \\def\\mwminus{\\makebox[.78em]{\\rule[.18em]{.68em}{.14em}}}
      \\def\\mwplus{\\rlap{\\makebox[.78em]{\\rule[-.09em]{.14em}{.68em}}}\\mwminus}
      """;

  private SlideText() {}

  /**
   * LaTeX that defines the colours of a frame's text. If the talk's text colour is light, it picks
   * the dark theme's colours. A picture has a white background, and redefines the same names for
   * itself.
   */
  static String colours(boolean blackAndWhite) {
    return "\\extractcolorspecs{.}\\mwmodel\\mwtext"
        + " \\convertcolorspec\\mwmodel\\mwtext{gray}\\mwtext\n"
        + "\\ifdim\\mwtext pt>.5pt % light text, so a dark theme\n"
        + definitions(colour -> (blackAndWhite ? Colour.INK : colour).onScreen(true))
        + "\\else\n"
        + definitions(colour -> colour.hexadecimal(blackAndWhite))
        + "\\fi\n";
  }

  private static String definitions(Function<Colour, String> hexadecimal) {
    return Lists.join(
        "",
        List.of(Colour.X, Colour.Y, Colour.Z, Colour.ACCENT),
        colour -> "  " + TikzStyles.definition(colour, hexadecimal.apply(colour)));
  }

  static String sentence(String prose) {
    StringBuilder latex = new StringBuilder();
    List<String> pieces = Strings.split(prose, "$");
    for (int i = 0; i < pieces.size(); i++) {
      latex.append(i % 2 == 0 ? pieces.get(i) : "$" + formula(Formula.of(pieces.get(i))) + "$");
    }
    return latex.toString();
  }

  static String formula(Formula formula) {
    Generator hue = formula.commonHue();
    return hue == null
        ? Latex.formula(formula, SlideText::coloured)
        : coloured(hue, Latex.formula(formula));
  }

  /**
   * Replaces the signs of a label by the macros of {@link #HEAVY_SIGNS}, if it starts with a sign.
   */
  static String heavy(String label) {
    return label.startsWith("+") || label.startsWith("-")
        ? label.replace("+", "\\mwplus ").replace("-", "\\mwminus ")
        : label;
  }

  static String signs(Formula signs) {
    String latex = heavy(Latex.formula(signs));
    Generator hue = signs.commonHue();
    return hue == null ? latex : coloured(hue, latex);
  }

  private static String coloured(Generator hue, String latex) {
    return "\\textcolor{mw" + hue.symbol() + "}{" + latex + "}";
  }

  static String display(Display display) {
    return Lists.join("", display.terms(), SlideText::term);
  }

  private static String term(Display.Term term) {
    if (term instanceof Display.Ratio ratio) {
      return "\\dfrac{" + term(ratio.numerator()) + "}{" + term(ratio.denominator()) + "}";
    } else if (term instanceof Display.Array array) {
      return Latex.bracketed(array.entries().stream().map(SlideText::term).toList());
    }
    Plain plain = (Plain) term;
    return plain.boxed()
        ? "\\textcolor{mwaccent}{\\boxed{" + formula(plain.formula()) + "}}"
        : formula(plain.formula());
  }
}
