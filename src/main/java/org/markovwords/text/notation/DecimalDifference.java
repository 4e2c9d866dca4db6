package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.support.TextBuffer;

/**
 * Finds the digits of a·x − b·y + c from those of x and y, for short a, b and c. It works on blocks
 * of digits, in time proportional to their number. Converting the result would take far longer.
 */
final class DecimalDifference {
  private static final int BLOCK = 300;
  private static final Int BASE = Integers.powerOfTen(BLOCK);

  private DecimalDifference() {}

  /** None of x, y and the result may be negative. */
  static String of(Int a, String x, Int b, String y, Int c) {
    List<Int> blocks = new ArrayList<>();
    Int carry = c;
    for (int skipped = 0; skipped < Math.max(x.length(), y.length()); skipped += BLOCK) {
      Int sum = a.times(block(x, skipped)).minus(b.times(block(y, skipped))).plus(carry);
      Int block = Integers.mod(sum, BASE);
      blocks.add(block);
      carry = sum.minus(block).divide(BASE);
    }
    while (carry.signum() == 0 && !blocks.isEmpty()) {
      carry = blocks.remove(blocks.size() - 1);
    }
    TextBuffer digits = new TextBuffer().add(carry.toString());
    for (int i = blocks.size() - 1; i >= 0; i--) {
      digits.add(blocks.get(i).plus(BASE).toString().substring(1));
    }
    return digits.toString();
  }

  /** The block that ends so many digits before the end. */
  private static Int block(String digits, int skipped) {
    int end = digits.length() - skipped;
    return end > 0 ? Int.parse(digits.substring(Math.max(0, end - BLOCK), end)) : Int.ZERO;
  }
}
