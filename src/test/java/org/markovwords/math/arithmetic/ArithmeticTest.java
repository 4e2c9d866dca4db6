package org.markovwords.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;

class ArithmeticTest {
  private final Random random = new Random(1);

  @Test
  void theJvmIntegerAnswersTheSharedCases() {
    for (String row : Samples.lines("integer-cases.csv")) {
      assertEquals(row, IntegerCases.answer(row));
    }
  }

  @Test
  void numberTheoryAgreesWithTheJdk() {
    for (int i = 0; i < 400; i++) {
      BigInteger a =
          i < 40 ? BigInteger.valueOf(i) : new BigInteger(1 + random.nextInt(300), random);
      BigInteger b = new BigInteger(1 + random.nextInt(300), random).add(BigInteger.TWO);
      assertEquals(a.sqrt(), Integers.squareRoot(of(a)).toBigInteger());
      assertEquals(
          b.subtract(BigInteger.ONE),
          Integers.squareRoot(of(b.pow(2).subtract(BigInteger.ONE))).toBigInteger());
      assertEquals(a.gcd(b), Integers.gcd(of(a.negate()), of(b)).toBigInteger());
      assertEquals(a.negate().mod(b), Integers.mod(of(a.negate()), of(b)).toBigInteger());
      assertEquals(a.pow(i % 9), Integers.power(of(a), i % 9).toBigInteger());
      if (a.gcd(b).equals(BigInteger.ONE)) {
        assertEquals(a.modInverse(b), Integers.inverse(of(a), of(b)).toBigInteger());
      }
    }
    assertThrows(IllegalArgumentException.class, () -> Integers.squareRoot(Int.of(-1)));
  }

  @Test
  void aPowerIsARepeatedProduct() {
    for (Matrix matrix :
        List.of(
            Matrix.of(2, 1, 1, 1),
            Matrix.of(0, -1, 1, 0),
            Matrix.of(-1, 6, 0, -1),
            Matrix.of(1, -1, 4, -3))) {
      Matrix product = Matrix.IDENTITY;
      for (int n = 0; n < 40; n++) {
        assertEquals(product, matrix.power(n));
        product = product.times(matrix);
      }
      assertEquals(Matrix.IDENTITY, matrix.times(matrix.inverse()));
    }
    assertEquals(Matrix.IDENTITY, new ContinuedFraction(List.of()).matrix());
  }

  @Test
  void aRecurrenceEndsWhereItsSingleStepsDo() {
    for (int i = 0; i < 200; i++) {
      int[] given = random.ints(5, -9, 10).toArray();
      List<Int> x = new ArrayList<>(Samples.integers(given[0], given[1]));
      List<Int> f = Samples.integers(given[2], given[3]);
      Int trace = Int.of(given[4]);
      for (int steps = 0; steps < 40; steps++) {
        Recurrence.End end =
            new Recurrence(trace, steps).from(x.get(0), x.get(1), f.get(0), f.get(1));
        assertEquals(x.subList(steps, steps + 2), List.of(end.previous(), end.last()));
        x.add(trace.times(x.get(steps + 1)).minus(x.get(steps)).minus(f.get(steps % 2)));
      }
    }
  }

  @Test
  void theDecimalsOfASurdAreCutOffExactly() {
    for (int i = 0; i < 300; i++) {
      int offset = random.nextInt(50);
      int radicand = random.nextInt(i < 100 ? 10 : 100_000);
      int denominator = 1 + random.nextInt(60);
      BigDecimal root = BigDecimal.valueOf(radicand).sqrt(new MathContext(60));
      BigDecimal expected =
          root.add(BigDecimal.valueOf(offset))
              .divide(BigDecimal.valueOf(denominator), 12, RoundingMode.FLOOR);
      assertEquals(
          expected.toPlainString(),
          new QuadraticSurd(Int.of(offset), Int.of(radicand), Int.of(denominator)).decimal(12));
    }
  }

  private static Int of(BigInteger value) {
    return Int.parse(value.toString());
  }
}
