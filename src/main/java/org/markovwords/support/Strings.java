package org.markovwords.support;

import java.util.ArrayList;
import java.util.List;

/** Cuts and quotes text without regular expressions, which would add 114 KB to the page. */
public final class Strings {
  private static final int LONGEST_QUOTE = 40;

  private Strings() {}

  /** The user's text for a message, cut short if it is long. */
  public static String quote(String text) {
    return "“"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "”";
  }

  /**
   * Latin and Greek capitals made small. Java’s own method would add the tables of all Unicode to
   * the page.
   */
  public static String lowerCase(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      letters[i] = (c >= 'A' && c <= 'Z') || (c >= 'Α' && c <= 'Ω') ? (char) (c + 'a' - 'A') : c;
    }
    return new String(letters);
  }

  /** Cuts at each of the separators, keeping empty pieces. */
  public static List<String> split(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || isSeparator(text.charAt(i), separators)) {
        pieces.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return pieces;
  }

  /** No digit is one, which makes the longest texts quick to cut. */
  private static boolean isSeparator(char c, String separators) {
    return (c < '0' || c > '9') && separators.indexOf(c) >= 0;
  }

  /** Cuts at each of the separators, dropping empty pieces. */
  public static List<String> pieces(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    for (String piece : split(text, separators)) {
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
