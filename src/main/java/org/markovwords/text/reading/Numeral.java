package org.markovwords.text.reading;

import java.util.List;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/**
 * A whole number that was typed.
 *
 * @param text a spelling that reads back as the value: its digits, or a shorter form such as 10^100
 */
public record Numeral(Int value, String text) {
  private static final int SHORT_BITS = 24;

  /** Reads a whole number ≥ 0. The name says in messages what it is for. */
  public static Numeral read(String typed, String name) {
    return read(
        typed,
        name,
        Limits.DIGITS,
        () ->
            new Refusal(
                name + " is beyond the limit of " + Counts.grouped(Limits.DIGITS) + " digits."));
  }

  static Numeral read(String typed, String name, int mostDigits, Supplier<Refusal> tooLarge) {
    String text = ungrouped(Spelling.normalize(typed));
    String advice = name + " must be a whole number, 0 or more, such as 2 or 10^6.";
    if (text.isEmpty()) {
      throw new Refusal("Nothing is entered. " + advice);
    }
    Cursor cursor = new Cursor(text, advice);
    boolean minus = cursor.takeOneOf("+-") == 1;
    Fraction number = new Expression(cursor, mostDigits, tooLarge).sum();
    if (minus || number.numerator().signum() * number.denominator().signum() < 0) {
      throw new Refusal(Strings.quote(text) + " is negative. " + advice);
    }
    if (cursor.peek() == '/' || number.numerator().remainder(number.denominator()).signum() != 0) {
      String thousands =
          isGrouped(Strings.split(text, ".")) ? " If the point marks thousands, leave it out." : "";
      throw new Refusal(Strings.quote(text) + " is a fraction. " + advice + thousands);
    }
    cursor.expectEnd();
    Int value = number.numerator().divide(number.denominator());
    if (isGrouped(Strings.split(text, "."))) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(value.toString(), "if the point is a decimal point"),
          new Ambiguity.Reading(text.replace(".", ""), "if it marks thousands"));
    }
    return new Numeral(
        value,
        value.bitLength() <= SHORT_BITS && !text.startsWith("10^")
            ? value.toString()
            : text.replace(" ", ""));
  }

  /** Reads the bound of a table. */
  public static Numeral readBound(String typed) {
    Numeral bound = read(typed, "The bound", Census.LOOK_UP_DIGITS, Census::boundTooLarge);
    Census.requireBound(bound.value);
    return bound;
  }

  /** Reads the height of a table. */
  public static int readHeight(String typed) {
    Int height = read(typed, "The height", 9, SlopeTable::heightOutOfRange).value;
    if (height.signum() == 0 || height.compareTo(Int.of(SlopeTable.HEIGHT)) > 0) {
      throw SlopeTable.heightOutOfRange();
    }
    return height.toInt();
  }

  /** Whether these are the groups of a number with its thousands marked, as in 8,227. */
  static boolean isGrouped(List<String> groups) {
    for (int i = 0; i < groups.size(); i++) {
      String group = groups.get(i);
      boolean fits = i == 0 ? group.length() <= 3 && !group.startsWith("0") : group.length() == 3;
      if (!fits || !Typed.isDigits(group)) {
        return false;
      }
    }
    return groups.size() > 1;
  }

  private static String ungrouped(String text) {
    List<String> groups = Strings.split(text, ", _'");
    return isGrouped(groups) ? String.join("", groups) : text;
  }
}
