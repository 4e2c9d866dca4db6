package org.markovwords.math.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.markovwords.Samples.assertRefused;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;

class MarkovPolynomialsTest {
  @Test
  void productsAgreeWithLongMultiplication() {
    Random random = new Random(3);
    // With the longer coefficients the factors are cut into pieces.
    for (int bits : List.of(1, 5, 70, 30_000)) {
      Supplier<Polynomial> any =
          () ->
              new Polynomial(
                  Stream.generate(() -> Int.parse(new BigInteger(bits, random).toString()))
                      .limit(random.nextInt(25))
                      .toList());
      for (int i = 0; i < (bits < 100 ? 40 : 3); i++) {
        Polynomial left = any.get();
        Polynomial right = any.get();
        Polynomial expected = Polynomial.ZERO;
        for (int power = 0; power < left.length(); power++) {
          expected =
              expected.plus(
                  new Polynomial(
                          right.coefficients().stream()
                              .map(left.coefficient(power)::times)
                              .toList())
                      .raised(power));
        }
        assertEquals(expected, left.times(right));
      }
    }
  }

  @Test
  void knownValues() {
    assertEquals(Samples.integers(5, 6, 2), PolynomialInK.of(new Slope(1, 2)).coefficients());
    assertEquals(
        Samples.integers(29, 74, 74, 34, 6), PolynomialInK.of(new Slope(2, 3)).coefficients());
    assertEquals(Polynomial.ONE, PolynomialInK.of(Slope.ZERO));
    assertEquals(
        List.of("5[0, 0, 0]", "2[0, 0, 1]", "4[0, 1, 0]", "1[0, 1, 1]", "1[0, 2, 0]"),
        terms(1, 2).stream().map(term -> term.coefficient().toString() + term.powers()).toList());
    assertEquals(
        List.of(1, 19, 43, 4186),
        Stream.of(terms(1, 0), terms(2, 3), terms(2, 5), terms(13, 21)).map(List::size).toList());
  }

  private static List<GeneralPolynomial.Term> terms(int p, int q) {
    return GeneralPolynomial.of(new Slope(p, q), Permutation.IDENTITY).terms();
  }

  /** So many values determine a polynomial of degree p + q − 1. */
  @Test
  void oneKAgreesWithTheTreeAtEnoughPoints() {
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(7));
    slopes.add(new Slope(191, 309));
    for (Slope t : slopes) {
      Polynomial polynomial = PolynomialInK.of(t);
      assertEquals(t.pPlusQ(), polynomial.length());
      for (int k = 0; k < t.pPlusQ(); k++) {
        assertEquals(
            new GmTree(new Parameters(Equation.of(k, k, k), Permutation.IDENTITY)).at(t).value(),
            polynomial.valueAt(Int.of(k)));
      }
    }
  }

  @Test
  void threeVariablesAgreeWithTheMatricesAndWithOneK() {
    Random random = new Random(4);
    List<Query> queries =
        new ArrayList<>(
            List.of(
                Samples.query(19, 21, Equation.of(7, 1, 1000)),
                Samples.query(39, 1, Equation.of(2, 3, 5))));
    for (int i = 0; i < 60; i++) {
      queries.add(Samples.randomQuery(random, 9, 90));
    }
    for (Query query : queries) {
      GeneralPolynomial polynomial =
          GeneralPolynomial.of(query.slope(), query.parameters().sigma());
      assertEquals(Example.of(query).markovNumber(), polynomial.valueAt(query.equation()));
      List<Int> merged = new ArrayList<>(Collections.nCopies(query.slope().pPlusQ(), Int.ZERO));
      for (GeneralPolynomial.Term term : polynomial.terms()) {
        int degree = term.powers().stream().mapToInt(power -> power).sum();
        merged.set(degree, merged.get(degree).plus(term.coefficient()));
      }
      assertEquals(merged, PolynomialInK.of(query.slope()).coefficients());
    }
  }

  @Test
  void refusalsNameTheirLimit() {
    assertRefused("501, beyond the limit of 500", () -> PolynomialInK.of(new Slope(1, 500)));
    assertRefused("41, beyond the limit of 40", () -> terms(20, 21));
  }
}
