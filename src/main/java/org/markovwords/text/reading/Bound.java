package org.markovwords.text.reading;

import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Lazy;

/**
 * The bound of a table: a whole number, or a power of ten such as 10^10^6 or 10^(10^6), which may
 * be far too long to write out.
 */
public final class Bound {
  private static final String ADVICE = "The bound must be a whole number, such as 10^6 or 10^10^6.";

  private final String text;
  private final Optional<Int> exponent;
  private final Lazy<Numeral> numeral;

  private Bound(String text, Optional<Int> exponent, Lazy<Numeral> numeral) {
    this.text = text;
    this.exponent = exponent;
    this.numeral = numeral;
  }

  public static Bound read(String typed) {
    String text = Statement.valueOf(Spelling.normalize(typed));
    Optional<Int> exponent = exponentOf(text);
    if (exponent.isPresent()) {
      return new Bound(
          text.replace(" ", ""),
          exponent,
          new Lazy<>(() -> Numeral.readEnd("10^" + exponent.get())));
    }
    Numeral numeral = Numeral.readEnd(typed);
    return new Bound(numeral.text(), exponent, new Lazy<>(() -> numeral));
  }

  /** The exponent, if the whole text is a power of ten with a whole exponent ≥ 0. */
  private static Optional<Int> exponentOf(String text) {
    Cursor cursor = new Cursor(text, ADVICE);
    if (!cursor.take("10") || !cursor.take("^") || "+-".indexOf(cursor.peek()) >= 0) {
      return Optional.empty();
    }
    Fraction power =
        new Expression(cursor, Numeral.SHORT_DIGITS, digits -> CollisionSearch.tooManyDigits())
            .power();
    Int whole = power.numerator().divide(power.denominator());
    boolean isWhole = whole.times(power.denominator()).equals(power.numerator());
    return cursor.atEnd() && isWhole && whole.signum() >= 0 ? Optional.of(whole) : Optional.empty();
  }

  /** A spelling that reads back as this bound. */
  public String text() {
    return text;
  }

  /** The exponent, if the bound was typed as a power of ten. */
  public Optional<Int> exponent() {
    return exponent;
  }

  /** Whether the bound is at most 10 to a small power. This never computes a long number. */
  public boolean isAtMostTenTo(int power) {
    return exponent.isPresent()
        ? exponent.get().compareTo(Int.of(power)) <= 0
        : !numeral.get().isLong() && value().compareTo(Integers.powerOfTen(power)) <= 0;
  }

  /** The number in full. It may take seconds, or be refused for its length. */
  public Int value() {
    return numeral.get().value();
  }

  /** About log₁₀ of the bound, and 0 for 0. */
  public double logarithm() {
    return exponent.isPresent()
        ? exponent.get().approximately()
        : Math.max(0, SizeEstimate.logarithm(value()));
  }

  /** No number up to the bound has more digits than this. */
  public Int digits() {
    return exponent.orElseGet(() -> Int.of((int) logarithm() + 1)).plus(Int.ONE);
  }

  /** Whether a number is at most the bound. A far larger bound is not computed. */
  public boolean includes(Int number) {
    return number.bitLength() < logarithm() || number.compareTo(value()) <= 0;
  }
}
