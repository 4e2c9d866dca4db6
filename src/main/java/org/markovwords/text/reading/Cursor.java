package org.markovwords.text.reading;

import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** A reading position in normalized text. Spaces between tokens are passed over. */
final class Cursor {
  private static final int LONGEST_EXPONENT = 7;

  private final String text;
  private final String advice;
  private int position;

  /** The advice ends every complaint, and says what would be right. */
  Cursor(String text, String advice) {
    this.text = text;
    this.advice = advice;
  }

  /** The next character, or a space at the end. */
  char peek() {
    if (position < text.length() && text.charAt(position) == ' ') {
      position++;
    }
    return position < text.length() ? text.charAt(position) : ' ';
  }

  boolean atEnd() {
    return peek() == ' ';
  }

  boolean seesDigit() {
    return isDigit(peek());
  }

  boolean take(String token) {
    peek();
    return takeAdjacent(token);
  }

  /** Takes a token only if no space comes before it. */
  boolean takeAdjacent(String token) {
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  /** Takes the next character if it is one of these, and gives its place among them, or −1. */
  int takeOneOf(String characters) {
    int index = atEnd() ? -1 : characters.indexOf(peek());
    position += index >= 0 ? 1 : 0;
    return index;
  }

  void expect(String token) {
    if (!take(token)) {
      throw complaint();
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw complaint();
    }
  }

  /** The digits that start right here, which may be none. */
  String adjacentDigits() {
    int start = position;
    while (position < text.length() && isDigit(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  String digits() {
    if (!seesDigit()) {
      throw complaint();
    }
    return adjacentDigits();
  }

  /**
   * An exponent: 3, -1, {-1} or (-1). One of many digits comes back capped, with its parity: only
   * 0, 1 and −1 have such a power within the limits.
   */
  int exponent() {
    int bracket = takeOneOf("{(");
    int sign = takeOneOf("+-") == 1 ? -1 : 1;
    String digits = digits();
    if (bracket >= 0) {
      expect(bracket == 0 ? "}" : ")");
    }
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return sign
        * (digits.length() - first > LONGEST_EXPONENT
            ? 99_999_990 + digits.charAt(digits.length() - 1) - '0'
            : Integer.parseInt(digits.substring(first)));
  }

  /** Says what stands at this position, or that something is missing there. */
  Refusal complaint() {
    if (atEnd()) {
      return new Refusal(Strings.quote(text) + " is incomplete: something must follow. " + advice);
    } else if (peek() == '\t') {
      return new Refusal(
          Strings.quote(text) + " is several cells with tabs between them, and not one. " + advice);
    }
    String rest = Strings.quote(text.substring(position));
    return new Refusal(
        (position == 0
                ? rest + " cannot be read. "
                : Strings.quote(text) + " cannot be read from " + rest + " on. ")
            + advice);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
