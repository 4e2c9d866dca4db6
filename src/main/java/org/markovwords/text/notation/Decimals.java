package org.markovwords.text.notation;

import java.util.HashMap;
import java.util.Map;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Lazy;
import org.markovwords.support.TextBuffer;

/**
 * Converts integers to decimal, each long magnitude once. Converting costs more than computing, and
 * the three matrices of an example share most of their entries up to sign.
 */
final class Decimals {
  private static final int SHORT_DIGITS = 1000;
  private static final Int LONG = Integers.powerOfTen(SHORT_DIGITS);
  private static final Int MINUS_LONG = LONG.negate();

  private final Map<Int, Lazy<String>> known = new HashMap<>();

  String of(Int value) {
    if (!isShort(value)) {
      return digits(value).get();
    } else if (value.compareTo(MINUS_LONG) < 0) {
      return new TextBuffer().add("-").add(of(value.negate())).toString();
    }
    return value.toString();
  }

  /**
   * Prepares for the numbers and matrices of an example. Up to sign the matrices have six entries:
   * m, u and w in M_t = [[u, −w], [m, −u − k]], and u + k, K·m − u − k and K·u − w, whose digits
   * follow from theirs.
   */
  void expect(Example example) {
    Int total = example.query().equation().total();
    if (isShort(total) && !isShort(example.markovNumber())) {
      Matrix matrix = example.monodromy();
      Int k = example.coefficient();
      Int u = matrix.a();
      expect(Int.ONE, u, Int.ZERO, Int.ZERO, k);
      expect(total, matrix.c(), Int.ONE, u, k.negate());
      expect(total, u, Int.ONE, matrix.b().negate(), Int.ZERO);
      if (Limits.platformHolds(example.workingDigits() + SHORT_DIGITS)) {
        expectNeighbour(example.interior().orElseThrow().triple().map(GmNumber::value), u, k);
      }
    }
  }

  /**
   * Where one neighbour is short, the other follows from m and u. Modulo m, m_s ≡ m_r·u and m_r ≡
   * −m_s·(u + k), and the multiple of m that is left over is as short.
   */
  private void expectNeighbour(Triple<Int> numbers, Int u, Int k) {
    Int left = numbers.left();
    Int m = numbers.middle();
    Int right = numbers.right();
    if (isShort(left)) {
      expect(left, u, left.times(u).minus(right).divide(m), m, Int.ZERO);
    } else if (isShort(right)) {
      expect(right.times(u.plus(k)).plus(left).divide(m), m, right, u.plus(k), Int.ZERO);
    }
  }

  /** Notes how to write a·x − b·y + c, unless a way is known. */
  private void expect(Int a, Int x, Int b, Int y, Int c) {
    Lazy<String> first = digits(x);
    Lazy<String> second = digits(y);
    known.putIfAbsent(
        a.times(x).minus(b.times(y)).plus(c),
        new Lazy<>(() -> DecimalDifference.of(a, first.get(), b, second.get(), c)));
  }

  private static boolean isShort(Int value) {
    return value.compareTo(LONG) <= 0;
  }

  private Lazy<String> digits(Int value) {
    return known.computeIfAbsent(value, key -> new Lazy<>(key::toString));
  }
}
