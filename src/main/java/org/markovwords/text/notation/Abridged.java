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
    Int magnitude = Integers.abs(value);
    String sign = value.signum() < 0 ? "−" : "";
    if (magnitude.approximately() < Math.pow(10, most - 1)) {
      return whole(sign, magnitude.toString());
    }
    // log₁₀ 2 is just above 0.301, so this leaves at least the digits that are wanted.
    int dropped = Math.max(0, (int) (magnitude.bitLength() * 0.30102) - most - 2);
    String leading =
        magnitude.shift(-dropped).divide(Integers.power(Int.of(5), dropped)).toString();
    int digits = leading.length() + dropped;
    if (digits <= most) {
      return whole(sign, leading);
    }
    Int scale = Integers.powerOfTen(kept);
    String tail = magnitude.remainder(scale).plus(scale).toString().substring(1);
    return new Abridged(sign + leading.substring(0, kept), tail, digits);
  }

  private static Abridged whole(String sign, String digits) {
    return new Abridged(sign.concat(digits), "", digits.length());
  }

  public boolean isWhole() {
    return tail.isEmpty();
  }

  @Override
  public String toString() {
    return isWhole() ? head : head + "…" + tail;
  }
}
