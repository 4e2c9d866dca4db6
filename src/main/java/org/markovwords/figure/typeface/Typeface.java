package org.markovwords.figure.typeface;

/** The widths of text. The fonts have no kerning and no ligatures, so widths add up exactly. */
public final class Typeface {
  /** The value of font-family. The others serve a user's text, and programs that load no font. */
  public static final String FAMILY =
      "'Markov Words', 'STIX Two Text', 'Times New Roman', Times, serif";

  private Typeface() {}

  public static boolean has(char character, boolean italic) {
    return advance(character, italic) >= 0;
  }

  /** As a multiple of the size. */
  public static double width(String text, boolean italic) {
    double sum = 0;
    for (int i = 0; i < text.length(); i++) {
      sum += width(text.charAt(i), italic);
    }
    return sum;
  }

  /** A character that the typeface lacks counts as a wide one. */
  public static double width(char character, boolean italic) {
    double advance = advance(character, italic);
    return advance < 0 ? 1 : advance;
  }

  private static double advance(char character, boolean italic) {
    double width = (italic ? Advances.ITALIC : Advances.UPRIGHT).width(character);
    return width >= 0 ? width : (italic ? Advances.GREEK : Advances.SYMBOLS).width(character);
  }
}
