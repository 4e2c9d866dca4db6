package org.markovwords.text.notation;

import java.util.HashMap;
import java.util.Map;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Lazy;
import org.markovwords.support.TextBuffer;

/**
 * Converts integers to decimal, each long magnitude once. Converting costs more than computing, and
 * the three matrices of an example share most of their entries up to sign.
 */
final class Decimals {
  private static final Int LONG = Integers.powerOfTen(1000);
  private static final Int MINUS_LONG = LONG.negate();

  private final Map<Int, Lazy<String>> known = new HashMap<>();

  String of(Int value) {
    if (value.compareTo(LONG) > 0) {
      return digits(value).get();
    } else if (value.compareTo(MINUS_LONG) < 0) {
      return new TextBuffer().add("-").add(of(value.negate())).toString();
    }
    return value.toString();
  }

  /**
   * Prepares for the matrices of an example. Up to sign they have six entries: m, u and w in M_t =
   * [[u, −w], [m, −u − k]], and u + k, K·m − u − k and K·u − w, whose digits follow from theirs.
   */
  void expectMatrices(Example example) {
    Int total = example.query().equation().total();
    if (total.compareTo(LONG) < 0 && example.markovNumber().compareTo(LONG) > 0) {
      Matrix matrix = example.monodromy();
      Int k = example.coefficient();
      expect(Int.ONE, matrix.a(), Int.ZERO, k);
      expect(total, matrix.c(), matrix.a(), k.negate());
      expect(total, matrix.a(), matrix.b().negate(), Int.ZERO);
    }
  }

  /** Notes how to write a·x − y + c, unless a way is known. */
  private void expect(Int a, Int x, Int y, Int c) {
    Lazy<String> first = digits(x);
    Lazy<String> second = digits(y);
    known.putIfAbsent(
        a.times(x).minus(y).plus(c),
        new Lazy<>(() -> DecimalDifference.of(a, first.get(), second.get(), c)));
  }

  private Lazy<String> digits(Int value) {
    return known.computeIfAbsent(value, key -> new Lazy<>(key::toString));
  }
}
