package org.markovwords.text.reading;

import java.util.List;
import org.markovwords.support.Strings;

/** Finds a value in the sentence or the statement that it was copied with. */
final class Statement {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final List<String> PROMPTS = List.of("sage:", "gap>", ">>>", "julia>", "?");

  /** A name is short, so a long text is not searched beyond this for the start of one. */
  private static final int LONGEST_NAME = 60;

  private Statement() {}

  /**
   * Normalized text without a prompt before it, punctuation after it, or quotation marks around it.
   */
  static String trimmed(String normalized) {
    String text = normalized;
    for (String prompt : PROMPTS) {
      text = text.startsWith(prompt + " ") ? text.substring(prompt.length() + 1) : text;
    }
    text = withoutClosingMarks(text);
    int end = text.length();
    boolean quoted =
        end > 2
            && "\"'`".indexOf(text.charAt(0)) >= 0
            && text.indexOf(text.charAt(0), 1) == end - 1;
    return quoted ? trimmed(text.substring(1, end - 1).trim()) : text;
  }

  /** Dots in a row stay, since they say that digits go on. So does a bracket that has a partner. */
  private static String withoutClosingMarks(String text) {
    int unmatched = -depth(text);
    int end = text.length();
    while (end > 1) {
      char last = text.charAt(end - 1);
      if (CLOSERS.indexOf(last) >= 0 && unmatched > 0) {
        unmatched--;
      } else if (",; ".indexOf(last) < 0 && (last != '.' || text.charAt(end - 2) == '.')) {
        break;
      }
      end--;
    }
    return text.substring(0, end);
  }

  private static int depth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += change(text.charAt(i));
    }
    return depth;
  }

  private static int change(char c) {
    if (c >= '0' && c <= '9') {
      return 0;
    }
    return OPENERS.indexOf(c) >= 0 ? 1 : CLOSERS.indexOf(c) >= 0 ? -1 : 0;
  }

  /**
   * The value that the text gives to one of these names, as in "t = 2/5, σ = 123", or else the
   * text. Names are compared without their case, brackets and underscores. The label of a result,
   * such as %1 or Out[1], counts as any name.
   */
  static String valueOf(String text, String... names) {
    for (int equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', equals + 1)) {
      String name = name(text.substring(startOfName(text, equals), equals));
      if (List.of(names).contains(name) || (equals == text.indexOf('=') && isLabelOfResult(name))) {
        int next = text.indexOf('=', equals + 1);
        int end = next < 0 ? 0 : startOfName(text, next);
        return trimmed(text.substring(equals + 1, end > equals ? end : text.length()).trim());
      }
    }
    return text;
  }

  /** The value after the one name in the text, whatever that is. */
  static String valueOfAnyName(String text) {
    int equals = text.indexOf('=');
    boolean named =
        equals >= 0
            && equals <= LONGEST_NAME
            && text.indexOf('=', equals + 1) < 0
            && startsName(text.charAt(0));
    return named ? trimmed(text.substring(equals + 1).trim()) : text;
  }

  /**
   * Just after the last comma, semicolon or tab before an equals sign that is in no bracket of the
   * name.
   */
  private static int startOfName(String text, int equals) {
    int depth = 0;
    int start = equals;
    while (start > 0
        && equals - start < LONGEST_NAME
        && (depth != 0 || ",;\t".indexOf(text.charAt(start - 1)) < 0)) {
      depth += change(text.charAt(--start));
    }
    return start;
  }

  private static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || "ω(\\%=".indexOf(c) >= 0;
  }

  private static String name(String typed) {
    return Strings.lowerCase(String.join("", Strings.pieces(typed, " _{}(),:")));
  }

  private static boolean isLabelOfResult(String name) {
    return name.isEmpty()
        || (name.startsWith("%") && Typed.isDigits(name.substring(1)))
        || (name.startsWith("out[") && name.endsWith("]"));
  }
}
