package org.markovwords.app.topics.lecture;

import java.util.List;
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
  private SlideText() {}

  /** The colours that the text uses. The pictures give them the same names. */
  static String colours(boolean blackAndWhite) {
    return Lists.join(
        "",
        List.of(Colour.X, Colour.Y, Colour.Z, Colour.ACCENT),
        colour -> TikzStyles.definition(colour, blackAndWhite));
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

  /** Signs are set as symbols, without the spaces that TeX puts round an operator. */
  static String signs(Formula signs) {
    String latex = Latex.formula(signs).replace("+", "{+}").replace("-", "{-}");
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
