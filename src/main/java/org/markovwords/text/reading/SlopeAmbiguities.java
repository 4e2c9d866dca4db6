package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The ways of writing a slope that mean different things to different people. */
final class SlopeAmbiguities {
  /** Longer text is no slip of notation, and is left to the ordinary reader. */
  private static final int LONGEST = 40;

  /** As English and German spreadsheets shorten them. */
  private static final List<String> MONTHS =
      Strings.split("jan feb mar apr may jun jul aug sep oct nov dec mrz mär mai okt dez", " ");

  private SlopeAmbiguities() {}

  /**
   * A spreadsheet takes 2/5 for a day, and writes 02.05., 5-Feb or 2/5/2026. The first of these
   * would pass for a decimal at the end of a sentence.
   */
  static void refuseDate(String typed) {
    if (typed.length() > LONGEST) {
      return;
    }
    String text = Strings.lowerCase(typed.replace("\"", ""));
    List<String> parts = Strings.pieces(text, "./- ");
    refuseDayAndMonth(text, parts);
    boolean inFigures =
        Typed.consistsOf(text, "0123456789./-")
            && parts.size() == 3
            && isUpTo(parts.get(1), 31)
            && parts.get(2).length() > 1
            && (Typed.consistsOf(text, "0123456789.") || !text.contains("."));
    if (inFigures || (parts.size() > 1 && !Collections.disjoint(parts, MONTHS))) {
      throw new Refusal(
          Strings.quote(typed)
              + " looks like a date. A spreadsheet makes one of a fraction, unless its column is"
              + " formatted as text.");
    }
  }

  private static void refuseDayAndMonth(String text, List<String> parts) {
    if (parts.size() == 2 && isUpTo(parts.get(0), 31) && isUpTo(parts.get(1), 12)) {
      // A spreadsheet writes two digits for each. Shorter text, such as "2.5.", stays a decimal.
      if (text.equals(String.join(".", parts) + ".") && text.length() == "dd.mm.".length()) {
        throw new Ambiguity(
            text,
            new Ambiguity.Reading(
                Integer.parseInt(parts.get(0)) + "/" + Integer.parseInt(parts.get(1)),
                "if a spreadsheet has made a date of it"),
            new Ambiguity.Reading(exact(parts.get(0), parts.get(1)), "as a decimal"));
      }
    }
  }

  private static boolean isUpTo(String digits, int most) {
    int value = digits.length() <= 2 && Typed.isDigits(digits) ? Integer.parseInt(digits) : 0;
    return value >= 1 && value <= most;
  }

  /** Throws an {@link Ambiguity} if the text is one of them. */
  static void refuse(String text) {
    if (text.length() <= LONGEST) {
      refuseComma(text);
      refuseDots(text);
      refuseSpace(text);
      refuseThousandsPoint(text);
    }
  }

  /** The figure names the end of the segment (q, p), the other way round from the fraction. */
  static void refusePoint(String text) {
    List<String> pair = Typed.items(text);
    if (text.startsWith("(")
        && text.contains(",")
        && pair.size() == 2
        && Typed.isDigits(pair.get(0))
        && Typed.isDigits(pair.get(1))) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(pair.get(0) + "/" + pair.get(1), "as a pair p, q"),
          new Ambiguity.Reading(
              pair.get(1) + "/" + pair.get(0), "as the end point of the segment"));
    }
  }

  /** In a fraction, 1.000 may be a thousand. A fourth decimal leaves no doubt. */
  private static void refuseThousandsPoint(String text) {
    List<String> parts = Strings.pieces(text, "/ ");
    List<String> decimal = new ArrayList<>(parts);
    decimal.replaceAll(part -> Numeral.isGrouped(Strings.split(part, ".")) ? part + "0" : part);
    if (parts.size() == 2 && text.contains("/") && !decimal.equals(parts)) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(text.replace(".", ""), "if the point marks thousands"),
          new Ambiguity.Reading(String.join("/", decimal), "with a decimal point"));
    }
  }

  /** Drops the marks in 1/1,000,000 and 1 000/3, which can only be marks of thousands. */
  static String withoutThousands(String text) {
    List<String> parts = Strings.split(text, "/");
    parts.replaceAll(
        part -> {
          List<String> groups = Strings.split(part.trim(), ", ");
          boolean sure =
              Numeral.isGrouped(groups)
                  && (groups.size() > 2 || (part.contains(" 0") && !part.contains(",")));
          return sure ? String.join("", groups) : part;
        });
    return String.join("/", parts);
  }

  private static void refuseComma(String text) {
    List<String> parts = Strings.split(Typed.unwrap(text, "[").replace(" ", ""), ",");
    if (parts.size() != 2 || !Typed.isDigits(parts.get(1))) {
      return;
    }
    String before = parts.get(0);
    String after = parts.get(1);
    String last = before.substring(before.indexOf('/') + 1);
    Ambiguity.Reading decimal =
        new Ambiguity.Reading(before + "." + after + "0", "with a decimal comma");
    Ambiguity.Reading pair = new Ambiguity.Reading(before + "/" + after, "as a pair p, q");
    if (text.startsWith("[") && Typed.isDigits(before)) {
      throw new Ambiguity(
          text,
          pair,
          new Ambiguity.Reading("[" + before + ";" + after + "]", "as a continued fraction"));
    } else if (Numeral.isGrouped(List.of(last, after))) {
      throw new Ambiguity(
          text, new Ambiguity.Reading(before + after, "if the comma marks thousands"), decimal);
    } else if (Typed.isDigits(before)) {
      throw new Ambiguity(
          text,
          pair,
          new Ambiguity.Reading(
              exact(before, after), "(" + before + "." + after + ") with a decimal comma"));
    }
  }

  private static void refuseDots(String text) {
    List<String> parts = Strings.split(text.replace(" ", ""), ".");
    if (!text.endsWith("..")
        || parts.size() < 4
        || !Typed.isDigits("0" + parts.get(0))
        || !Typed.isDigits(parts.get(1))) {
      return;
    }
    String whole = "0" + parts.get(0);
    String decimals = parts.get(1);
    int period = periodAtEnd(decimals);
    String endless =
        whole + "." + decimals + "(" + decimals.substring(decimals.length() - period) + ")";
    Fraction value =
        new Expression(new Cursor(endless, ""), 4 * LONGEST, digits -> Limits.slopeTooHigh())
            .power();
    throw new Ambiguity(
        text,
        new Ambiguity.Reading(lowestTerms(value), "if the digits repeat for ever"),
        new Ambiguity.Reading(exact(whole, decimals), "if they stop"));
  }

  /** The length of the shortest block that stands twice at the end, or else of all the digits. */
  private static int periodAtEnd(String digits) {
    for (int period = 1; 2 * period <= digits.length(); period++) {
      if (digits.endsWith(digits.substring(digits.length() - period).repeat(2))) {
        return period;
      }
    }
    return digits.length();
  }

  private static void refuseSpace(String text) {
    List<String> parts = Strings.split(text, " /");
    if (parts.size() == 3
        && text.indexOf(' ') < text.indexOf('/')
        && text.indexOf(' ') > 0
        && Numeral.isGrouped(parts.subList(0, 2))
        && Typed.isDigits(parts.get(2))
        && !parts.get(1).startsWith("0")) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(text.replace(" ", ""), "if the space marks thousands"),
          new Ambiguity.Reading(text.replace(" ", "+"), "as a mixed number"));
    }
  }

  private static String exact(String whole, String decimals) {
    return lowestTerms(
        new Fraction(Int.parse(whole + decimals), Integers.powerOfTen(decimals.length())));
  }

  private static String lowestTerms(Fraction fraction) {
    Int divisor = Integers.gcd(fraction.numerator(), fraction.denominator());
    return fraction.numerator().divide(divisor) + "/" + fraction.denominator().divide(divisor);
  }
}
