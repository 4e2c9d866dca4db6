package org.markovwords.figure.typeface;

import java.util.Optional;
import org.markovwords.support.Lazy;

/**
 * The widths and outlines of text. The fonts have no kerning and no ligatures, so widths add up
 * exactly.
 */
public final class Typeface {
  /** The CSS font-family. The fallbacks are for characters that our fonts lack. */
  public static final String FAMILY =
      "'Markov Words', 'STIX Two Text', 'Times New Roman', Times, serif";

  private static final Lazy<String> OUTLINES = new Lazy<>(() -> "\n" + FontFiles.outlines());

  private Typeface() {}

  public static boolean has(char character, boolean italic) {
    return advance(character, italic) >= 0;
  }

  /** The width of a text, in ems. */
  public static double width(String text, boolean italic) {
    double sum = 0;
    for (int i = 0; i < text.length(); i++) {
      sum += width(text.charAt(i), italic);
    }
    return sum;
  }

  /** A character's width in ems. One that the typeface lacks is taken to be 1 em wide. */
  public static double width(char character, boolean italic) {
    double advance = advance(character, italic);
    return advance < 0 ? 1 : advance;
  }

  private static double advance(char character, boolean italic) {
    double width = (italic ? Advances.ITALIC : Advances.UPRIGHT).width(character);
    return width >= 0 ? width : (italic ? Advances.GREEK : Advances.SYMBOLS).width(character);
  }

  /** A glyph as SVG path data in thousandths of an em, if it is one that figures use. */
  public static Optional<String> outline(char character, boolean italic) {
    String all = OUTLINES.get();
    int line = all.indexOf((italic ? "\ni" : "\nu") + character);
    return line < 0
        ? Optional.empty()
        : Optional.of(all.substring(line + 3, all.indexOf('\n', line + 1)));
  }
}
