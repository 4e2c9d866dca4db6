package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The brackets and lists in typed text. */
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

  /** The items of a list written with commas, semicolons or tabs, or else with spaces. */
  static List<String> items(String text) {
    String inner = unwrap(text, "([{");
    List<String> items = Strings.split(inner, ",;\t");
    if (items.size() == 1) {
      return Strings.pieces(inner, " ");
    }
    items.replaceAll(String::trim);
    return items;
  }

  /** Cuts at the commas, semicolons and tabs that no bracket encloses. */
  static List<String> itemsOutsideBrackets(String text) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 && ",;\t".indexOf(c) >= 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  /** Whether text has several items. Spaces around an operator do not make a list. */
  static boolean isList(String text) {
    List<String> items = isDigits(text) ? List.of(text) : items(text);
    return items.size() > 1
        && (text.indexOf(',') >= 0
            || text.indexOf('\t') >= 0
            || text.indexOf(';') >= 0
            || Collections.disjoint(items, List.of("+", "*", "^", "-")));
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

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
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
