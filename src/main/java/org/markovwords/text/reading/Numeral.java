package org.markovwords.text.reading;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Counts;
import org.markovwords.support.Lazy;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** A whole number that was typed. A long one is evaluated only when its value is asked for. */
public final class Numeral {
  /** Reading a number takes a few milliseconds at most while no part of it has more digits. */
  public static final int SHORT_DIGITS = 2000;

  private static final int SHORT_BITS = 24;

  /** Lines of a wrapped number are at least this long. */
  private static final int SHORTEST_LINE = 40;

  private final Lazy<Int> value;
  private final String text;
  private final boolean isLong;

  /** Ends the attempt to read a numeral as a short one. */
  private static final class NotShort extends Refusal {
    private static final long serialVersionUID = 1L;

    NotShort() {
      super("The number is long.");
    }
  }

  private Numeral(Supplier<Int> value, String text, boolean isLong) {
    this.value = new Lazy<>(value);
    this.text = text;
    this.isLong = isLong;
  }

  /**
   * For a long numeral this may take seconds, and may throw the {@link Refusal} that reading did
   * not.
   */
  public Int value() {
    return value.get();
  }

  /** A spelling that reads back as the value: its digits, or a shorter form such as 10^100. */
  public String text() {
    return text;
  }

  public boolean isLong() {
    return isLong;
  }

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
    String text = joined(Statement.valueOf(Spelling.normalize(typed)));
    try {
      Int value =
          evaluate(
              text,
              name,
              Math.min(mostDigits, SHORT_DIGITS),
              digits -> digits > mostDigits ? tooLarge.get() : new NotShort());
      boolean plain = value.bitLength() <= SHORT_BITS && !text.startsWith("10^");
      return new Numeral(() -> value, plain ? value.toString() : text.replace(" ", ""), false);
    } catch (NotShort postponed) {
      return new Numeral(
          () -> evaluate(text, name, mostDigits, digits -> tooLarge.get()), text, true);
    }
  }

  private static Int evaluate(
      String text, String name, int mostDigits, Function<Double, Refusal> tooLarge) {
    String advice = name + " must be a whole number, 0 or more, such as 2 or 10^6.";
    if (text.isEmpty()) {
      throw new Refusal("Nothing is entered. " + advice);
    }
    Cursor cursor = new Cursor(text, advice);
    Fraction number = new Expression(cursor, mostDigits, tooLarge).sum();
    if (number.numerator().signum() * number.denominator().signum() < 0) {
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
    return value;
  }

  /** Reads the bound of a table. */
  public static Numeral readBound(String typed) {
    Numeral bound = read(typed, "The bound", Census.LOOK_UP_DIGITS, Census::boundTooLarge);
    Census.requireBound(bound.value());
    return bound;
  }

  /** Reads an end of the range in which collisions are sought. The search has its own limit. */
  public static Numeral readEnd(String typed) {
    return read(typed, "The bound");
  }

  /** Reads how many digits a collision may have. The search has its own limit. */
  public static Numeral readDigits(String typed) {
    return read(typed, "The number of digits", SHORT_DIGITS, CollisionSearch::tooManyDigits);
  }

  /** Reads the height of a table. */
  public static int readHeight(String typed) {
    Int height = read(typed, "The height", 9, SlopeTable::heightOutOfRange).value();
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

  /**
   * Whether the text is one number that a terminal or a mail program has wrapped: long lines of one
   * length, and a last one that is no longer. Three such numbers solve no GM equation.
   */
  static boolean isWrapped(String text) {
    List<String> lines = Strings.split(text, " ");
    int width = lines.get(lines.size() > 3 ? 1 : 0).length();
    for (int i = 0; i < lines.size(); i++) {
      int length = lines.get(i).length();
      boolean fits = length == width || (length < width && (i == 0 || i == lines.size() - 1));
      if (!fits || !Typed.isDigits(lines.get(i))) {
        return false;
      }
    }
    return lines.size() > 1 && width >= SHORTEST_LINE;
  }

  private static String joined(String text) {
    if (Typed.isDigits(text)) {
      return text;
    }
    List<String> groups = Strings.split(text, ", _'");
    return isGrouped(groups) || isWrapped(text) ? Lists.join("", groups, group -> group) : text;
  }
}
