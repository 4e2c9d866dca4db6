package org.markovwords.notation;

import java.util.HashMap;
import java.util.Map;
import org.markovwords.arithmetic.Int;

/**
 * Converts integers to decimal, each magnitude once. Converting costs more than computing, and the
 * three matrices of an example share most of their entries up to sign.
 */
final class Decimals {
  private final Map<Int, String> known = new HashMap<>();

  String of(Int value) {
    if (value.signum() < 0) {
      return "-" + of(value.negate());
    }
    return known.computeIfAbsent(value, Int::toString);
  }
}
