package org.markovwords.text.reading;

import java.util.List;
import java.util.Locale;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** Reads a slope: a fraction, a ratio, a decimal, a continued fraction, a path, or ∞. */
public final class SlopeReader {
  private static final String ADVICE = "Write a slope as a fraction of whole numbers, such as 2/5.";
  private static final int MOST_DIGITS = 1000;
  private static final List<String> INFINITY = List.of("∞", "+∞", "inf", "infty", "infinity", "oo");
  private static final List<String> IRRATIONAL =
      List.of("pi", "\\pi", "π", "e", "phi", "φ", "ϕ", "\\phi", "\\varphi");

  /**
   * A slope that was read.
   *
   * @param remark what was made of the text, or nothing if it was the slope as the page writes it
   */
  public record Reading(Slope slope, String remark) {}

  private SlopeReader() {}

  public static Slope read(String typed) {
    return readWithRemark(typed).slope();
  }

  public static Reading readWithRemark(String typed) {
    String text = Typed.withoutName(Spelling.normalize(typed), "t", "slope");
    Fraction fraction = fraction(text);
    Slope slope = reduce(fraction, text);
    boolean reduced =
        Typed.consistsOf(text, "0123456789/: ")
            && !fraction.equals(new Fraction(Int.of(slope.p()), Int.of(slope.q())));
    if (reduced) {
      return new Reading(slope, Strings.quote(text) + " was reduced to " + slope + ".");
    }
    return new Reading(slope, text.equals(slope.toString()) ? "" : "Read as " + slope + ".");
  }

  private static Fraction fraction(String whole) {
    SlopeAmbiguities.refusePoint(whole);
    String text = Typed.unwrap(whole, "({");
    if (text.isEmpty()) {
      throw new Refusal("No slope is entered. " + ADVICE);
    } else if (INFINITY.contains(text.toLowerCase(Locale.ROOT))) {
      return new Fraction(Int.ONE, Int.ZERO);
    } else if (IRRATIONAL.contains(text.toLowerCase(Locale.ROOT))
        || text.contains("√")
        || text.contains("sqrt")) {
      throw new Refusal(Strings.quote(text) + " is not written as a rational number. " + ADVICE);
    } else if (text.startsWith("-") || text.contains("/-") || text.contains("\\frac{-")) {
      throw negative(text);
    } else if (text.startsWith("[")) {
      return continuedFraction(text);
    } else if ("LRlr".indexOf(text.charAt(0)) >= 0) {
      return path(text);
    }
    SlopeAmbiguities.refuse(text);
    return quotient(new Cursor(SlopeAmbiguities.withoutThousands(text), ADVICE));
  }

  private static Fraction quotient(Cursor cursor) {
    Expression expression = new Expression(cursor, MOST_DIGITS, Limits::slopeTooHigh);
    cursor.take("+");
    if (cursor.take("\\frac")) {
      return finish(cursor, latexFraction(cursor, expression));
    }
    Fraction first = expression.product();
    if (cursor.takeOneOf("/:") >= 0 || cursor.take("\\over")) {
      return finish(cursor, first.times(expression.power().reciprocal()));
    }
    if (cursor.atEnd() || !first.denominator().equals(Int.ONE)) {
      return finish(cursor, first);
    }
    return finish(cursor, first.plus(properPart(cursor, expression)));
  }

  /** The fraction of a mixed number such as 1 1/2. */
  private static Fraction properPart(Cursor cursor, Expression expression) {
    cursor.take("+");
    Fraction part;
    if (cursor.take("\\frac")) {
      part = latexFraction(cursor, expression);
    } else if (cursor.seesDigit() && cursor.peek() != '0') {
      Fraction numerator = expression.power();
      if (cursor.atEnd()) {
        throw new Refusal("Two numbers stand side by side with no slash. " + ADVICE);
      }
      cursor.expect("/");
      part = numerator.times(expression.power().reciprocal());
    } else {
      throw cursor.complaint();
    }
    if (part.numerator().compareTo(part.denominator()) >= 0) {
      throw new Refusal("The fraction in a mixed number must be below 1, as in 1 1/2. " + ADVICE);
    }
    return part;
  }

  private static Fraction latexFraction(Cursor cursor, Expression expression) {
    Fraction numerator = latexArgument(cursor, expression);
    return numerator.times(latexArgument(cursor, expression).reciprocal());
  }

  private static Fraction latexArgument(Cursor cursor, Expression expression) {
    int digit = cursor.takeOneOf("0123456789");
    if (digit >= 0) {
      return Fraction.of(Int.of(digit));
    }
    cursor.expect("{");
    Fraction argument = expression.sum();
    cursor.expect("}");
    return argument;
  }

  private static Fraction continuedFraction(String text) {
    SlopeAmbiguities.refuse(text);
    Cursor cursor = new Cursor(text, "Write a continued fraction as [0; 2, 2].");
    cursor.expect("[");
    Matrix convergents = Matrix.IDENTITY;
    do {
      String digits = cursor.digits();
      if (digits.length() > MOST_DIGITS || convergents.c().compareTo(Int.of(Limits.P_PLUS_Q)) > 0) {
        throw Limits.slopeTooHigh();
      }
      Int term = Int.parse(digits);
      if (term.signum() == 0 && !convergents.equals(Matrix.IDENTITY)) {
        throw new Refusal("In a continued fraction, only the first term may be 0.");
      }
      convergents = convergents.times(new ContinuedFraction(List.of(term)).matrix());
    } while (cursor.takeOneOf(";,") >= 0);
    cursor.expect("]");
    return finish(cursor, new Fraction(convergents.a(), convergents.c()));
  }

  private static Fraction path(String text) {
    Cursor cursor =
        new Cursor(text, "Write a path from 1/1 in the letters L and R, such as LLR or L^2R.");
    FareyPath path = FareyPath.ROOT;
    while (!cursor.atEnd()) {
      Turn turn = "Ll".indexOf(cursor.peek()) >= 0 ? Turn.LEFT : Turn.RIGHT;
      int turns = turns(cursor, turn == Turn.LEFT ? "Ll" : "Rr");
      // Each turn adds the height of the neighbour that it keeps.
      Triple<Slope> vertex = FareyTree.INSTANCE.vertex(path);
      Slope kept = turn == Turn.LEFT ? vertex.left() : vertex.right();
      if (turns > (Limits.P_PLUS_Q - vertex.middle().pPlusQ()) / kept.pPlusQ()) {
        throw Limits.slopeTooHigh();
      }
      path = path.then(turn, turns);
    }
    return new Fraction(Int.of(path.slope().p()), Int.of(path.slope().q()));
  }

  private static int turns(Cursor cursor, String letters) {
    int turns = 0;
    while (turns <= Limits.P_PLUS_Q && cursor.takeOneOf(letters) >= 0) {
      int count = cursor.take("^") ? cursor.exponent() : 1;
      if (count < 1) {
        throw new Refusal("The exponents in a path must be positive.");
      }
      turns += count;
    }
    if (turns == 0) {
      throw cursor.complaint();
    }
    return turns;
  }

  private static Fraction finish(Cursor cursor, Fraction fraction) {
    cursor.expectEnd();
    return fraction;
  }

  private static Slope reduce(Fraction fraction, String text) {
    if (fraction.numerator().signum() < 0 || fraction.denominator().signum() < 0) {
      throw negative(text);
    }
    Int divisor = Integers.gcd(fraction.numerator(), fraction.denominator());
    if (divisor.signum() == 0) {
      throw new Refusal("0/0 is no slope: p and q cannot both be 0.");
    }
    Int p = fraction.numerator().divide(divisor);
    Int q = fraction.denominator().divide(divisor);
    if (p.plus(q).compareTo(Int.of(Limits.P_PLUS_Q)) > 0) {
      throw Limits.slopeTooHigh();
    }
    return new Slope(p.toInt(), q.toInt());
  }

  private static Refusal negative(String text) {
    return new Refusal(
        Strings.quote(text) + " has a negative number in it. A slope lies between 0 and ∞.");
  }
}
