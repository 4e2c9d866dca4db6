package org.markovwords.figure.typeface;

/** The widths of text. The fonts have no kerning and no ligatures, so widths add up exactly. */
public final class Typeface {
  /** The value of font-family. The others serve a user's text, and programs that load no font. */
  public static final String FAMILY =
      "'Markov Words', 'STIX Two Text', 'Times New Roman', Times, serif";

  private Typeface() {}

  public static boolean has(char character, boolean italic) {
    return width(character, italic) >= 0;
  }

  /** As a multiple of the size. A character that the typeface lacks counts as a wide one. */
  public static double width(String text, boolean italic) {
    double sum = 0;
    for (int i = 0; i < text.length(); i++) {
      double width = width(text.charAt(i), italic);
      sum += width < 0 ? 1 : width;
    }
    return sum;
  }

  private static double width(char character, boolean italic) {
    double width = (italic ? Advances.ITALIC : Advances.UPRIGHT).width(character);
    return width >= 0 ? width : (italic ? Advances.GREEK : Advances.SYMBOLS).width(character);
  }
}
