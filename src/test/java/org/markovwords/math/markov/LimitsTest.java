package org.markovwords.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Slope;

class LimitsTest {
  @Test
  void theEstimateIsWithinATinyPartOfADigit() {
    Random random = new Random(3);
    List<Query> queries =
        new ArrayList<>(
            List.of(
                Samples.query(1, 30_000, Equation.of(1, 2, 0)),
                Samples.query(5000, 5001, Equation.CLASSICAL),
                Samples.query(9001, 1, Equation.of(5, 0, 0))));
    for (int i = 0; i < 100; i++) {
      queries.add(Samples.randomQuery(random, 300, 80));
    }
    for (Query query : queries) {
      String digits = Example.of(query).markovNumber().toString();
      double logarithm = digits.length() + Math.log10(Double.parseDouble("0." + digits));
      assertEquals(logarithm, SizeEstimate.digits(query), 0.001, query.slope().toString());
    }
  }

  @Test
  void theWorkingSizeCoversTheLargestEntry() {
    Example example =
        Example.of(Samples.query(1, 1, new Equation(Int.ZERO, Integers.powerOfTen(400), Int.ZERO)));
    assertEquals(1200, example.workingDigits(), 0.001);
    assertTrue(example.cohnMatrix().a().toString().length() < example.workingDigits());
  }

  @Test
  void thePlottedDistanceIsThatOfTheExactConstant() {
    for (Equation equation : Samples.EQUATIONS) {
      for (Slope slope : Samples.slopesUpTo(4)) {
        Example example = Example.of(Samples.query(slope.p(), slope.q(), equation));
        BigDecimal constant = new BigDecimal(Spectrum.of(example).lagrangeConstant().decimal(80));
        double distance =
            new BigDecimal(equation.total().toString()).subtract(constant).doubleValue();
        assertEquals(
            Math.log10(distance),
            SizeEstimate.distanceFromTotal(
                equation, new GmNumber(example.markovNumber(), example.label())),
            1e-9);
      }
    }
  }

  @Test
  void theHeightMayReachItsLimit() {
    assertEquals(
        Label.SECOND, Example.of(Samples.query(1, 1_999_999, Equation.of(1, 2, 0))).label());
    Samples.assertRefused(
        "2,000,000", () -> Example.of(Samples.query(1, 2_000_000, Equation.CLASSICAL)));
  }

  /** With K = 100 and k₁ = 0, each step of 1/n multiplies m by 99.99. */
  @Test
  void theDigitsMayReachTheirLimit() {
    assertEquals(
        Label.THIRD, Example.of(Samples.query(1, 1_000_000, Equation.of(0, 97, 0))).label());
    Samples.assertRefused(
        "limit of 2,000,000", () -> Example.of(Samples.query(1, 1_000_100, Equation.of(0, 97, 0))));
    Equation huge = new Equation(Integers.powerOfTen(100_000), Int.ZERO, Int.ZERO);
    Samples.assertRefused("digits", () -> Example.of(Samples.query(55, 89, huge)));
  }

  /** A BigInteger ends at 2³¹ bits, which is 646,456,993 digits. */
  @Test
  void thePlatformsOwnLimitIsNamed() {
    Samples.assertRefused("end near 646,456,000", () -> Limits.requirePlatform(700_000_000));
  }

  @Test
  void coefficientsAreNotNegative() {
    assertThrows(IllegalArgumentException.class, () -> Equation.of(0, -1, 0));
  }
}
