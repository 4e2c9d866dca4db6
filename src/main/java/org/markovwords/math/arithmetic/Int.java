package org.markovwords.math.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact integer of any size.
 *
 * <p>This is the JVM's implementation. TeaVM compiles its twin in the package {@code browser}
 * instead, so every method that the page reaches must exist in both. Whatever can be derived from
 * these operations belongs in {@link Integers}.
 */
public final class Int implements Comparable<Int> {
  public static final Int ZERO = of(0);
  public static final Int ONE = of(1);

  private final BigInteger value;

  private Int(BigInteger value) {
    this.value = value;
  }

  public static Int of(int value) {
    return new Int(BigInteger.valueOf(value));
  }

  /** The exact value of a double that is a whole number. */
  public static Int ofWhole(double whole) {
    return new Int(
        Math.abs(whole) < 0x1p63
            ? BigInteger.valueOf((long) whole)
            : new BigDecimal(whole).toBigInteger());
  }

  /** Reads ASCII digits, with an optional minus sign before them. */
  public static Int parse(String decimal) {
    return new Int(new BigInteger(decimal));
  }

  /** Whether this platform can hold an integer of so many bits. */
  public static boolean canHold(int bits) {
    return bits < Integer.MAX_VALUE;
  }

  public Int plus(Int other) {
    return new Int(value.add(other.value));
  }

  public Int minus(Int other) {
    return new Int(value.subtract(other.value));
  }

  public Int times(Int other) {
    return new Int(value.multiply(other.value));
  }

  public Int negate() {
    return new Int(value.negate());
  }

  /** The quotient, rounded toward zero. */
  public Int divide(Int divisor) {
    return new Int(value.divide(divisor.value));
  }

  /** The remainder of {@link #divide}, which has the sign of this number. */
  public Int remainder(Int divisor) {
    return new Int(value.remainder(divisor.value));
  }

  /** The floor of this number times 2<sup>bits</sup>, for {@code bits} of either sign. */
  public Int shift(int bits) {
    return new Int(value.shiftLeft(bits));
  }

  /** The number of binary digits of the absolute value; zero has none. */
  public int bitLength() {
    return value.abs().bitLength();
  }

  public int signum() {
    return value.signum();
  }

  /** The value. It throws an {@link ArithmeticException} if that does not fit an {@code int}. */
  public int toInt() {
    return value.intValueExact();
  }

  /** The nearest {@code double}, or an infinity. It serves estimates of size, and no result. */
  public double approximately() {
    return value.doubleValue();
  }

  /** For the Java facade only: the twin has no such method. */
  public BigInteger toBigInteger() {
    return value;
  }

  @Override
  public int compareTo(Int other) {
    return value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.intValue();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
