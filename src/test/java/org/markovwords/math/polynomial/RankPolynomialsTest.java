package org.markovwords.math.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.markovwords.Samples.assertRefused;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Query;

class RankPolynomialsTest {
  private static final Polynomial THREE = new Polynomial(Samples.integers(1, 1, 1));

  private static RankPolynomials ranks(int p, int q, Equation equation) {
    return RankPolynomials.of(Example.of(Samples.query(p, q, equation)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 1 | [1, 1] | [1, 1, 2, 1, 1] | [1, 0, 1]",
        "1 | 2 | [1, 2, 1, 1] | [1, 2, 3, 3, 3, 2, 1] | [1, 1, 1, 1, 1]",
        "2 | 3 | [1, 3, 5, 6, 6, 5, 2, 1] | [1, 3, 7, 11, 14, 15, 14, 11, 7, 3, 1] | [1, 2, 4, 5,"
            + " 5, 5, 4, 2, 1]"
      })
  void knownValues(int p, int q, String fence, String circular, String qMarkov) {
    RankPolynomials ranks = ranks(p, q, Equation.CLASSICAL);
    assertEquals(fence, ranks.fence().coefficients().toString());
    assertEquals(circular, ranks.circular().coefficients().toString());
    assertEquals(qMarkov, ranks.qMarkov().orElseThrow().coefficients().toString());
  }

  @Test
  void theRingAgreesWithAllItsSubsets() {
    for (Slope t : Samples.slopesUpTo(2)) {
      for (Equation equation : List.of(Equation.of(1, 2, 0), Equation.of(0, 1, 3))) {
        List<Int> shape =
            Example.of(Samples.query(t.p(), t.q(), equation))
                .interior()
                .orElseThrow()
                .admissibleSequence();
        int size = 0;
        int rises = 0;
        for (int block = 0; block < shape.size(); block++) {
          rises |= block % 2 == 0 ? (1 << shape.get(block).toInt()) - 1 << size : 0;
          size += shape.get(block).toInt();
        }
        int[] counts = new int[size + 1];
        for (int set = 0; set < 1 << size; set++) {
          int next = set >> 1 | (set & 1) << size - 1;
          counts[Integer.bitCount(set)] +=
              (rises & next & ~set | ~rises & set & ~next) == 0 ? 1 : 0;
        }
        RankPolynomials ranks = ranks(t.p(), t.q(), equation);
        assertEquals(Samples.integers(counts), ranks.circular().coefficients());
        assertEquals(Optional.empty(), ranks.qMarkov());
      }
    }
  }

  @Test
  void theFenceGivesTheQRationalAndTheRingTheTrace() {
    Random random = new Random(2);
    List<Query> queries =
        new ArrayList<>(
            List.of(
                Samples.query(376, 625, Equation.CLASSICAL),
                Samples.query(1, 1, Equation.of(0, 1999, 0))));
    for (int i = 0; i < 60; i++) {
      queries.add(Samples.randomQuery(random, 25, 4));
    }
    for (Query query : queries) {
      Example example = Example.of(query);
      RankPolynomials ranks = RankPolynomials.of(example);
      assertEquals(
          qNumerator(
              example.markovNumber(), example.interior().orElseThrow().characteristicNumber()),
          ranks.fence());
      assertEquals(example.cohnMatrix().trace(), ranks.circular().sumOfCoefficients());
      if (ranks.circular().length() < 400) {
        assertEquals(
            aroundRing(example.interior().orElseThrow().admissibleSequence()), ranks.circular());
      }
      List<Int> reversed = new ArrayList<>(ranks.circular().coefficients());
      Collections.reverse(reversed);
      assertEquals(reversed, ranks.circular().coefficients());
    }
  }

  /**
   * T_t from s(t) itself: one pass in which the ideal holds the last element, and one in which not.
   */
  private static Polynomial aroundRing(List<Int> shape) {
    Polynomial sum = Polynomial.ZERO;
    for (boolean last : List.of(true, false)) {
      Polynomial held = last ? Polynomial.ONE : Polynomial.ZERO;
      Polynomial lacking = Polynomial.ONE.minus(held);
      for (int block = 0; block < shape.size(); block++) {
        for (int edge = 0; edge < shape.get(block).toInt(); edge++) {
          Polynomial either = held.plus(lacking);
          held = (block % 2 == 0 ? held : either).raised(1);
          lacking = block % 2 == 0 ? either : lacking;
        }
      }
      sum = sum.plus(last ? held : lacking);
    }
    return sum;
  }

  /**
   * The numerator of the q-rational of r/s ≥ 1, from the fraction alone: [x + 1] = v[x] + 1 and
   * [x/(x + 1)] = v[x]/(v[x] + 1), which undo the steps of Euclid's algorithm.
   */
  private static Polynomial qNumerator(Int r, Int s) {
    Deque<Boolean> steps = new ArrayDeque<>();
    Int top = r;
    Int bottom = s;
    while (!top.equals(bottom)) {
      boolean above = top.compareTo(bottom) > 0;
      steps.push(above);
      top = above ? top.minus(bottom) : top;
      bottom = above ? bottom : bottom.minus(top);
    }
    Polynomial numerator = Polynomial.ONE;
    Polynomial denominator = Polynomial.ONE;
    for (boolean above : steps) {
      Polynomial sum = numerator.raised(1).plus(denominator);
      numerator = above ? sum : numerator.raised(1);
      denominator = above ? denominator : sum;
    }
    return numerator;
  }

  /** z′ = (v + 1 + 1/v)xy − z from (1, v + 1/v, 1), with each entry multiplied by v^(p + q − 1). */
  @Test
  void theQMarkovNumbersGrowInTheirOwnTree() {
    Tree<Polynomial> tree =
        new Tree<>() {
          @Override
          public Triple<Polynomial> root() {
            return new Triple<>(
                Polynomial.ONE, new Polynomial(Samples.integers(1, 0, 1)), Polynomial.ONE);
          }

          @Override
          public Polynomial middleOfLeftChild(Polynomial a, Polynomial b, Polynomial c) {
            Polynomial product = THREE.times(a).times(b);
            return product.minus(c.raised((product.length() - c.length()) / 2));
          }

          @Override
          public Polynomial middleOfRightChild(Polynomial a, Polynomial b, Polynomial c) {
            return middleOfLeftChild(c, b, a);
          }
        };
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(9));
    slopes.add(new Slope(233, 377));
    for (Slope t : slopes) {
      assertEquals(tree.at(t), ranks(t.p(), t.q(), Equation.CLASSICAL).qMarkov().orElseThrow());
    }
  }

  @Test
  void refusalsNameTheirLimit() {
    assertRefused(
        "2,001 elements, beyond the limit of 2,000", () -> ranks(1, 1001, Equation.CLASSICAL));
    assertRefused(
        "circular fence of s(t) has 1,000,006", () -> ranks(1, 2, Equation.of(1_000_000, 0, 0)));
    assertRefused("1/0 has no fence", () -> ranks(1, 0, Equation.CLASSICAL));
  }
}
