package org.markovwords.math.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/** A polynomial in one variable over the integers, as its coefficients from the lowest power up. */
public record Polynomial(List<Int> coefficients) {
  public static final Polynomial ZERO = new Polynomial(List.of());
  public static final Polynomial ONE = new Polynomial(List.of(Int.ONE));

  /**
   * The integers of Firefox and WebKit end at 2²⁰ bits, so no packed product is longer than this.
   */
  private static final int MOST_PACKED_BITS = 1_000_000;

  /** Zeros above the degree are dropped. */
  public Polynomial {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).signum() == 0) {
      length--;
    }
    coefficients =
        length == coefficients.size()
            ? coefficients
            : new ArrayList<>(coefficients.subList(0, length));
  }

  /**
   * The polynomial that has this value at 2<sup>width</sup>, and whose {@code length} coefficients
   * lie in [0, 2<sup>width</sup>). They are the digits of the value in that base.
   */
  public static Polynomial unpacked(Int value, int width, int length) {
    List<Int> digits = new ArrayList<>(length);
    addDigits(value, width, length, digits);
    return new Polynomial(digits);
  }

  private static void addDigits(Int value, int width, int length, List<Int> digits) {
    if (length == 1) {
      digits.add(value);
      return;
    }
    int half = length / 2;
    Int high = value.shift(-width * half);
    addDigits(value.minus(high.shift(width * half)), width, half, digits);
    addDigits(high, width, length - half, digits);
  }

  /** The number of coefficients, which is one more than the degree. */
  public int length() {
    return coefficients.size();
  }

  /** The coefficient of any power, which is 0 outside the list. */
  public Int coefficient(int power) {
    return 0 <= power && power < length() ? coefficients.get(power) : Int.ZERO;
  }

  public Int valueAt(Int point) {
    return valueAt(point, 0, length());
  }

  /** Halving keeps the operands of equal size when the point is long. */
  private Int valueAt(Int point, int from, int to) {
    if (to - from <= 1) {
      return coefficient(from);
    }
    int middle = (from + to) / 2;
    return valueAt(point, from, middle)
        .plus(valueAt(point, middle, to).times(Integers.power(point, middle - from)));
  }

  public Polynomial plus(Polynomial other) {
    return combined(other, Int::plus);
  }

  public Polynomial minus(Polynomial other) {
    return combined(other, Int::minus);
  }

  private Polynomial combined(Polynomial other, BinaryOperator<Int> operation) {
    int length = Math.max(length(), other.length());
    List<Int> result = new ArrayList<>(length);
    for (int power = 0; power < length; power++) {
      result.add(operation.apply(coefficient(power), other.coefficient(power)));
    }
    return new Polynomial(result);
  }

  /** The product with the nth power of the variable, for n ≥ 0. */
  public Polynomial raised(int n) {
    List<Int> result = new ArrayList<>(Collections.nCopies(n, Int.ZERO));
    result.addAll(coefficients);
    return new Polynomial(result);
  }

  /** The quotient by 1 − vⁿ, which must divide this polynomial. */
  Polynomial overOneMinusPower(int n) {
    List<Int> quotient = new ArrayList<>(coefficients);
    for (int power = n; power < quotient.size(); power++) {
      quotient.set(power, quotient.get(power).plus(quotient.get(power - n)));
    }
    return new Polynomial(quotient);
  }

  public Polynomial times(Polynomial other) {
    return sumOfProducts(List.of(this), List.of(other));
  }

  /**
   * The sum of left[i]·right[i], where no coefficient is negative, by Kronecker's substitution: the
   * polynomials are evaluated at a power of 2 above every coefficient of the result, and multiplied
   * as integers.
   */
  static Polynomial sumOfProducts(List<Polynomial> left, List<Polynomial> right) {
    Int bound = Int.ONE;
    for (int i = 0; i < left.size(); i++) {
      bound = bound.plus(left.get(i).sumOfCoefficients().times(right.get(i).sumOfCoefficients()));
    }
    int width = bound.bitLength();
    int leftLength = longest(left);
    int rightLength = longest(right);
    // Long factors are cut into pieces, and the pieces whose products begin at one power are added
    // before they are unpacked.
    int piece =
        Math.max(1, Math.min(Math.max(leftLength, rightLength), MOST_PACKED_BITS / width / 2));
    Polynomial sum = ZERO;
    for (int power = 0; power < leftLength + rightLength - 1; power += piece) {
      Int value = Int.ZERO;
      for (int from = 0; from <= power && from < leftLength; from += piece) {
        for (int i = 0; i < left.size() && power - from < rightLength; i++) {
          value =
              value.plus(
                  left.get(i)
                      .packed(width, from, piece)
                      .times(right.get(i).packed(width, power - from, piece)));
        }
      }
      if (value.signum() != 0) {
        Polynomial part = unpacked(value, width, 2 * piece - 1);
        sum = power == 0 ? part : sum.plus(part.raised(power));
      }
    }
    return sum;
  }

  private static int longest(List<Polynomial> polynomials) {
    int length = 0;
    for (Polynomial polynomial : polynomials) {
      length = Math.max(length, polynomial.length());
    }
    return length;
  }

  /** The value at 1, of a polynomial with no negative coefficient. */
  public Int sumOfCoefficients() {
    Int sum = Int.ZERO;
    for (Int coefficient : coefficients) {
      if (coefficient.signum() < 0) {
        throw new IllegalArgumentException("a negative coefficient");
      }
      sum = sum.plus(coefficient);
    }
    return sum;
  }

  /** So many coefficients from a power on, as the digits of one integer. */
  private Int packed(int width, int from, int count) {
    if (count == 1 || from >= length()) {
      return coefficient(from);
    }
    int half = count / 2;
    return packed(width, from, half)
        .plus(packed(width, from + half, count - half).shift(width * half));
  }
}
