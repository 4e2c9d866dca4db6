package org.markovwords.text.notation;

import java.util.HashMap;
import java.util.Map;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/**
 * Converts integers to decimal, each long magnitude once. Converting costs more than computing, and
 * the three matrices of an example share most of their entries up to sign.
 */
final class Decimals {
  private static final Int LONG = Integers.powerOfTen(1000);
  private static final Int MINUS_LONG = LONG.negate();

  private final Map<Int, String> known = new HashMap<>();

  String of(Int value) {
    if (value.compareTo(LONG) > 0) {
      return known.computeIfAbsent(value, Int::toString);
    }
    return value.compareTo(MINUS_LONG) < 0 ? "-".concat(of(value.negate())) : value.toString();
  }
}
