package org.markovwords.text.reading;

import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Refusal;

/**
 * Reads numbers such as 17, 0.4, 0.(3), 1e9, 2*10^9 and 10^100+1, exactly. Each size is checked
 * before it is computed, so no text can ask for unbounded work.
 */
final class Expression {
  private static final int MOST_OPERANDS = 16;

  private final Cursor cursor;
  private final int mostDigits;
  private final Supplier<Refusal> tooLarge;
  private int operands;

  Expression(Cursor cursor, int mostDigits, Supplier<Refusal> tooLarge) {
    this.cursor = cursor;
    this.mostDigits = mostDigits;
    this.tooLarge = tooLarge;
  }

  Fraction sum() {
    Fraction sum = product();
    for (int sign = cursor.takeOneOf("+-"); sign >= 0; sign = cursor.takeOneOf("+-")) {
      Fraction term = product();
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
    if (++operands > MOST_OPERANDS) {
      throw new Refusal(
          "An expression may have at most " + MOST_OPERANDS + " numbers and brackets.");
    }
    int bracket = cursor.takeOneOf("({");
    if (bracket < 0) {
      return decimal();
    }
    Fraction inner = sum();
    cursor.expect(bracket == 0 ? ")" : "}");
    return inner;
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
      throw tooLarge.get();
    }
    Limits.requirePlatform(digits);
  }
}
