package org.markovwords.math.arithmetic;

import org.teavm.jso.JSExport;

/** Answers a row of integer-cases.csv. It runs on the JVM and, compiled by TeaVM, on BigInt. */
public final class IntegerCases {
  private IntegerCases() {}

  /** The row that the first two cells of this one give. */
  @JSExport
  public static String answer(String row) {
    int comma = row.indexOf(',');
    Int a = Int.parse(row.substring(0, comma));
    Int b = Int.parse(row.substring(comma + 1, row.indexOf(',', comma + 1)));
    Int again = a.negate().negate();
    boolean lawful =
        a.equals(again)
            && a.hashCode() == again.hashCode()
            && a.equals(b) == (a.minus(b).signum() == 0)
            && Int.of(-a.bitLength()).toInt() == -a.bitLength()
            && Int.ofWhole(-0x3p40).equals(Int.of(-3).shift(40))
            && Int.ofWhole(0x5p70).equals(Int.of(5).shift(70))
            && Int.canHold(1000)
            && (int) Math.signum(a.approximately()) == a.signum();
    return !lawful
        ? "unlawful"
        : a
            + ","
            + b
            + ","
            + a.plus(b)
            + ","
            + a.minus(b)
            + ","
            + a.times(b)
            + ","
            + a.divide(b)
            + ","
            + a.remainder(b)
            + ","
            + a.compareTo(b)
            + ","
            + a.bitLength()
            + ","
            + a.shift(-3)
            + ","
            + a.shift(40)
            + ","
            + asInt(a)
            + ","
            + asInt(a.plus(b));
  }

  private static String asInt(Int value) {
    try {
      return Integer.toString(value.toInt());
    } catch (ArithmeticException tooLong) {
      return "none";
    }
  }
}
