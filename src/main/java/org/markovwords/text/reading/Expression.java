package org.markovwords.text.reading;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Refusal;

/**
 * Reads numbers such as 17, 0.4, 0.(3), 1e9, 2*10^9 and 10^100+1, exactly. Each size is checked
 * before it is computed, so no text can ask for unbounded work.
 */
final class Expression {
  /**
   * Each operation on long numbers may take a second. Short ones may be as many as a continued
   * fraction has.
   */
  private static final int MOST_LONG_OPERANDS = 16;

  private static final int MOST_SHORT_OPERANDS = 200;

  /** How algebra systems write a whole number, and a quotient of two. */
  private static final List<String> INTEGER = List.of("Integer", "ZZ", "BigInt", "big", "int");

  private static final List<String> RATIONAL = List.of("Rational", "Fraction", "QQ");

  private final Cursor cursor;
  private final int mostDigits;
  private final Function<Double, Refusal> tooLarge;
  private int operands;

  /** The refusal gets the number of digits that is too many. */
  Expression(Cursor cursor, int mostDigits, Function<Double, Refusal> tooLarge) {
    this.cursor = cursor;
    this.mostDigits = mostDigits;
    this.tooLarge = tooLarge;
  }

  Fraction sum() {
    return sum(this::product);
  }

  /** A sum inside brackets, whose terms may be quotients. */
  private Fraction innerSum() {
    return sum(
        () -> {
          Fraction dividend = product();
          return cursor.take("/") ? divide(dividend, power()) : dividend;
        });
  }

  private Fraction sum(Supplier<Fraction> terms) {
    Fraction sum = cursor.takeOneOf("+-") == 1 ? terms.get().negate() : terms.get();
    for (int sign = cursor.takeOneOf("+-"); sign >= 0; sign = cursor.takeOneOf("+-")) {
      Fraction term = terms.get();
      requireRoom(
          Math.max(
              sum.digits() + Fraction.of(term.denominator()).digits(),
              term.digits() + Fraction.of(sum.denominator()).digits()));
      sum = sum.plus(sign == 0 ? term : term.negate());
    }
    return sum;
  }

  /** A later factor must be a power, since 0·4 may be a decimal with a raised point. */
  Fraction product() {
    Fraction product = power();
    while (cursor.take("*")) {
      Fraction base = operand();
      if (!cursor.take("^")) {
        throw new Refusal("A product is read only with a power after its sign, as in 2*10^9.");
      }
      product = multiply(product, raise(base, cursor.exponent()));
    }
    return product;
  }

  Fraction power() {
    Fraction base = operand();
    return cursor.take("^") ? raise(base, cursor.exponent()) : base;
  }

  private Fraction operand() {
    int most = mostDigits > Numeral.SHORT_DIGITS ? MOST_LONG_OPERANDS : MOST_SHORT_OPERANDS;
    if (++operands > most) {
      throw new Refusal("An expression may have at most " + most + " numbers and brackets.");
    } else if (cursor.take("\\frac")) {
      return divide(latexArgument(), latexArgument());
    } else if (takeName(RATIONAL)) {
      return arguments(true);
    }
    return takeName(INTEGER) || cursor.peek() == '(' || cursor.peek() == '{'
        ? arguments(false)
        : decimal();
  }

  private boolean takeName(List<String> names) {
    for (String name : names) {
      if (cursor.take(name)) {
        return true;
      }
    }
    return false;
  }

  /** A value in brackets, perhaps in quotation marks. A rational may be given by its two terms. */
  private Fraction arguments(boolean rational) {
    int bracket = cursor.takeOneOf("({[");
    if (bracket < 0) {
      throw cursor.complaint();
    }
    int quote = cursor.takeOneOf("\"'");
    Fraction value = innerSum();
    if (quote >= 0) {
      cursor.expect(quote == 0 ? "\"" : "'");
    } else if (rational && cursor.take(",")) {
      value = divide(value, innerSum());
    }
    cursor.expect(")}]".substring(bracket, bracket + 1));
    return value;
  }

  /** One digit, or a value in braces. */
  Fraction latexArgument() {
    int digit = cursor.takeOneOf("0123456789");
    if (digit >= 0) {
      return Fraction.of(Int.of(digit));
    }
    cursor.expect("{");
    Fraction argument = innerSum();
    cursor.expect("}");
    return argument;
  }

  private Fraction divide(Fraction dividend, Fraction divisor) {
    if (divisor.numerator().signum() == 0) {
      throw new Refusal("There is a division by 0 in it. The slope ∞ is written 1/0.");
    }
    return multiply(dividend, divisor.reciprocal());
  }

  private Fraction decimal() {
    String whole = cursor.peek() == '.' ? "" : cursor.digits();
    Fraction value = cursor.takeAdjacent(".") ? withDecimals(whole) : Fraction.of(parse(whole));
    if (cursor.takeAdjacent("e") || cursor.takeAdjacent("E")) {
      return multiply(value, tenTo(cursor.exponent()));
    }
    return value;
  }

  private Fraction withDecimals(String whole) {
    String decimals = cursor.adjacentDigits();
    boolean bracketed = cursor.takeAdjacent("(");
    boolean repeating = bracketed || cursor.take("\\overline{");
    if (decimals.isEmpty() && !repeating) {
      throw cursor.complaint();
    }
    Fraction value = Fraction.of(parse("0" + whole + decimals));
    if (repeating) {
      String period = cursor.digits();
      cursor.expect(bracketed ? ")" : "}");
      value = value.plus(new Fraction(parse(period), parse("9".repeat(period.length()))));
    }
    return multiply(value, tenTo(-decimals.length()));
  }

  private Int parse(String digits) {
    requireRoom(digits.length() - 1);
    return Int.parse(digits);
  }

  private Fraction tenTo(int exponent) {
    return raise(Fraction.of(Int.of(10)), exponent);
  }

  private Fraction raise(Fraction base, int exponent) {
    if (exponent <= 0 && base.numerator().signum() == 0) {
      throw new Refusal("0 to the power " + exponent + " has no value.");
    }
    requireRoom(base.digits() * Math.abs(exponent));
    return base.power(exponent);
  }

  private Fraction multiply(Fraction first, Fraction second) {
    requireRoom(first.digits() + second.digits());
    return first.times(second);
  }

  private void requireRoom(double digits) {
    if (digits > mostDigits) {
      throw tooLarge.apply(digits);
    }
    Limits.requirePlatform(digits);
  }
}
