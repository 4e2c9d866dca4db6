package org.markovwords.text.reading;

import java.util.List;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The names, brackets and lists in typed text. */
public final class Typed {
  /** Room for the longest word, and for a triple of the longest numbers. */
  public static final int MOST_CHARACTERS = 4_200_000;

  private Typed() {}

  public static void requireLength(String text, String what) {
    if (text.length() > MOST_CHARACTERS) {
      throw new Refusal(
          "This "
              + what
              + " has "
              + Counts.grouped(text.length())
              + " characters, beyond the limit of "
              + Counts.grouped(MOST_CHARACTERS)
              + ".");
    }
  }

  /** The items of a list written with commas or semicolons, or else with spaces. */
  static List<String> items(String text) {
    String inner = unwrap(text, "([{");
    List<String> items = Strings.split(inner, ",;");
    if (items.size() == 1) {
      return Strings.pieces(inner, " ");
    }
    items.replaceAll(String::trim);
    return items;
  }

  /** The text inside its outer brackets, if one of these kinds encloses all of it. */
  static String unwrap(String text, String openers) {
    if (text.isEmpty() || openers.indexOf(text.charAt(0)) < 0) {
      return text;
    }
    char opener = text.charAt(0);
    char closer = ")]}".charAt("([{".indexOf(opener));
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == opener ? 1 : text.charAt(i) == closer ? -1 : 0;
      if (depth == 0) {
        return i == text.length() - 1 ? text.substring(1, i).trim() : text;
      }
    }
    return text;
  }

  /** What follows "name =", if the text begins so with one of these names. */
  static String withoutName(String text, String... names) {
    int equals = text.indexOf('=');
    String name =
        equals < 0 ? "" : String.join("", Strings.pieces(text.substring(0, equals), " _{}(),:"));
    return List.of(names).contains(name) ? text.substring(equals + 1).trim() : text;
  }

  static boolean isDigits(String text) {
    return !text.isEmpty() && consistsOf(text, "0123456789");
  }

  static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
