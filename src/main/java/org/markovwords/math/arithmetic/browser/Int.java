package org.markovwords.math.arithmetic.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSBigInt;

/** The twin of {@link org.markovwords.math.arithmetic.Int}, which documents the operations. */
public final class Int implements Comparable<Int> {
  public static final Int ZERO = of(0);
  public static final Int ONE = of(1);

  private static final int LONGEST_KEPT = 16;

  private final JSBigInt value;

  /** Kept when it is short, since a sequence repeats a few small numbers millions of times. */
  private @Nullable String decimal;

  private Int(JSBigInt value) {
    this.value = value;
  }

  public static Int of(int value) {
    return new Int(BigInts.of(value));
  }

  public static Int ofWhole(double whole) {
    return new Int(BigInts.of(whole));
  }

  public static Int parse(String decimal) {
    return new Int(BigInts.parse(decimal));
  }

  public static boolean canHold(int bits) {
    return BigInts.canHold(bits);
  }

  public Int plus(Int other) {
    return new Int(BigInts.sum(value, other.value));
  }

  public Int minus(Int other) {
    return new Int(BigInts.difference(value, other.value));
  }

  public Int times(Int other) {
    return new Int(BigInts.product(value, other.value));
  }

  public Int negate() {
    return ZERO.minus(this);
  }

  public Int divide(Int divisor) {
    return new Int(BigInts.quotient(value, divisor.value));
  }

  public Int remainder(Int divisor) {
    return new Int(BigInts.remainder(value, divisor.value));
  }

  public Int shift(int bits) {
    return new Int(BigInts.shift(value, bits));
  }

  public int bitLength() {
    String hexadecimal = BigInts.digits(signum() < 0 ? negate().value : value, 16);
    int leadingDigit = "0123456789abcdef".indexOf(hexadecimal.charAt(0));
    return 4 * (hexadecimal.length() - 1) + 32 - Integer.numberOfLeadingZeros(leadingDigit);
  }

  public int signum() {
    return compareTo(ZERO);
  }

  public int toInt() {
    int low = BigInts.lowWord(value);
    if (low != approximately()) {
      throw new ArithmeticException("out of the range of int");
    }
    return low;
  }

  public double approximately() {
    return BigInts.number(value);
  }

  @Override
  public int compareTo(Int other) {
    return BigInts.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return BigInts.lowWord(value);
  }

  @Override
  public String toString() {
    String text = decimal == null ? BigInts.digits(value, 10) : decimal;
    decimal = text.length() <= LONGEST_KEPT ? text : null;
    return text;
  }
}
