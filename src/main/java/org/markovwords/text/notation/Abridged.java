package org.markovwords.text.notation;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/**
 * The ends and the length of a long integer, found without converting all of it.
 *
 * @param head the sign and the first digits, or the whole of a short number
 * @param tail the last digits, or nothing for a short number
 */
public record Abridged(String head, String tail, int digits) {
  /** Keeps a number whole up to {@code most} digits, and otherwise {@code kept} at each end. */
  public static Abridged of(Int value, int most, int kept) {
    if (Math.abs(value.approximately()) < Math.pow(10, most - 1)) {
      String digits = Integers.abs(value).toString();
      return new Abridged(value.signum() < 0 ? "−".concat(digits) : digits, "", digits.length());
    }
    Int magnitude = Integers.abs(value);
    String sign = value.signum() < 0 ? "−" : "";
    // log₁₀ 2 is just above 0.301, so this leaves at least the digits that are wanted.
    int dropped = Math.max(0, (int) (magnitude.bitLength() * 0.30102) - most - 2);
    String leading =
        magnitude.shift(-dropped).divide(Integers.power(Int.of(5), dropped)).toString();
    int digits = leading.length() + dropped;
    if (digits <= most) {
      return new Abridged(sign + leading, "", digits);
    }
    Int scale = Integers.powerOfTen(kept);
    String tail = magnitude.remainder(scale).plus(scale).toString().substring(1);
    return new Abridged(sign + leading.substring(0, kept), tail, digits);
  }

  public boolean isWhole() {
    return tail.isEmpty();
  }

  @Override
  public String toString() {
    return isWhole() ? head : head + "…" + tail;
  }
}
