package org.markovwords.text.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Query;

class DecimalsTest {
  private final Random random = new Random(3);

  @Test
  void aDifferenceCarriesAndBorrowsAcrossBlocks() {
    List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int digits : new int[] {0, 1, 299, 300, 301, 600, 1000}) {
      BigInteger power = BigInteger.TEN.pow(digits);
      values.addAll(
          List.of(power, power.subtract(BigInteger.ONE), new BigInteger(3 * digits, random)));
    }
    for (BigInteger a : List.of(BigInteger.ONE, BigInteger.valueOf(6), BigInteger.TEN.pow(700))) {
      for (BigInteger c : List.of(BigInteger.ZERO, a, a.negate())) {
        for (BigInteger x : values) {
          for (BigInteger y : values) {
            BigInteger expected = a.multiply(x).subtract(y.shiftLeft(1)).add(c);
            if (expected.signum() >= 0) {
              assertEquals(
                  expected.toString(),
                  DecimalDifference.of(
                      Int.parse(a.toString()),
                      x.toString(),
                      Int.of(2),
                      y.toString(),
                      Int.parse(c.toString())));
            }
          }
        }
      }
    }
  }

  @Test
  void theLongNumbersOfAnExampleHaveTheirOwnDigits() {
    List<Query> queries = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      queries.add(Samples.randomQuery(random, 4000, 4));
      queries.add(Samples.randomQuery(random, 6, 3600));
      Slope afterLongRun = new Slope(1 + i % 3, 3001 + 6 * i);
      queries.add(Samples.randomQuery(random, 1, 4).at(afterLongRun));
      queries.add(Samples.randomQuery(random, 1, 4).at(afterLongRun.reciprocal()));
    }
    for (Query query : queries) {
      Example example = Example.of(query);
      Decimals decimals = new Decimals();
      decimals.expect(example);
      for (GmNumber number : example.interior().orElseThrow().triple().toList()) {
        assertEquals(number.value().toBigInteger().toString(), decimals.of(number.value()));
      }
      Matrix completed = example.interior().orElseThrow().completedMatrix();
      for (Matrix matrix : List.of(example.cohnMatrix(), completed, example.monodromy())) {
        for (Int entry : List.of(matrix.a(), matrix.b(), matrix.c(), matrix.d())) {
          assertEquals(entry.toBigInteger().toString(), decimals.of(entry));
        }
      }
    }
  }
}
