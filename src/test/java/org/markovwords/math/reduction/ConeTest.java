package org.markovwords.math.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.reduction.Sector.Point;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.Coefficients;

/** Lemmas 1 to 5 of docs/uniqueness.md, against exact numbers from the tree's own recursion. */
class ConeTest {
  /** How many more places the true lengths get than the linear forms. */
  private static final int SPARE = 20;

  /** 2·cosh(n/2^bits), from the series for exp at a small argument, by repeated squaring. */
  private static BigDecimal twiceCosh(Int n, int bits) {
    MathContext digits = new MathContext(bits + 60);
    int halvings = 40;
    BigDecimal x =
        new BigDecimal(n.toBigInteger())
            .divide(new BigDecimal(BigInteger.ONE.shiftLeft(bits + halvings)), digits);
    BigDecimal exp = BigDecimal.ONE;
    for (int term = digits.getPrecision() / 8; term > 0; term--) {
      exp = BigDecimal.ONE.add(exp.multiply(x).divide(BigDecimal.valueOf(term), digits));
    }
    for (int i = 0; i < halvings; i++) {
      exp = exp.multiply(exp, digits);
    }
    return exp.add(BigDecimal.ONE.divide(exp, digits));
  }

  @Test
  void aLengthIsRoundedDownByLessThanTwoUnits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      // Beside a power of two, the series has its least and its greatest argument.
      Int trace =
          trial % 2 == 0
              ? Int.of(4).shift(trial / 6 * 5).plus(Int.of(trial % 3 - 1))
              : Int.parse(new BigInteger(random.nextInt(700), random).toString()).plus(Int.of(3));
      int bits = trial % 10 == 0 ? 0 : random.nextInt(500);
      Int length = Length.of(trace, bits);
      BigDecimal exact = new BigDecimal(trace.toBigInteger());
      assertTrue(twiceCosh(length, bits).compareTo(exact) <= 0, trace + " to " + bits);
      assertTrue(twiceCosh(length.plus(Int.of(2)), bits).compareTo(exact) > 0, trace + " " + bits);
    }
  }

  /** The largest error must come near the bound, or the test would pass with a shrunken one. */
  @ParameterizedTest
  @ValueSource(
      strings = {"0,0,0", "1,2,0", "0,0,1", "7,7,7", "0,0,10^40", "0,1,10^5", "10^9,10^9+1,7"})
  void theLinearFormIsWithinItsErrorAndNearIt(String k) {
    Equation equation = Coefficients.evaluate(k);
    Random random = new Random(2);
    double largest = 0;
    for (Permutation sigma : List.of(Permutation.S123, Permutation.S231, Permutation.S312)) {
      Parameters parameters = new Parameters(equation, sigma);
      List<Cone> cones = new ArrayList<>();
      cones.add(Cone.root(new Sector(parameters, Point.of(1, 0), Point.of(0, 1))));
      for (int n = 0; n < 31; n++) {
        Cone cone = cones.get(n);
        cones.addAll(cone.halves());
        for (int trial = 0; trial < 6 && cone.precision() >= 0; trial++) {
          Slope at =
              Slope.reduced(1 + random.nextInt(1 + 3 * trial), 1 + random.nextInt(1 + trial));
          largest = Math.max(largest, shareOfError(parameters, cone, at.p(), at.q()));
          largest = Math.max(largest, shareOfError(parameters, cone, at.q(), at.p()));
        }
      }
    }
    assertTrue(1.0 / 16 < largest && largest <= 1, "the largest share is " + largest);
  }

  /** The error of the form at a point, as a share of its bound. It also checks the weight. */
  private static double shareOfError(Parameters parameters, Cone cone, int i, int j) {
    Point point = cone.pointAt(Int.of(i), Int.of(j));
    GmNumber number = new GmTree(parameters).at(new Slope(point.y().toInt(), point.x().toInt()));
    int weight = i * cone.left().weight() + j * cone.right().weight();
    assertTrue(Int.ONE.shift(weight).compareTo(number.value().shift(1)) <= 0, cone::toString);
    Int form = Int.of(i).times(cone.left().length()).plus(Int.of(j).times(cone.right().length()));
    Int length = Length.of(parameters.equation().trace(number), cone.precision() + SPARE);
    return Math.abs(form.shift(SPARE).minus(length).approximately()) / (1 << SPARE) / (2 * weight);
  }

  /** Lemma 3, where it is tightest: the middle number under each of the other labels. */
  @ParameterizedTest
  @ValueSource(strings = {"0,0,1", "1,2,0", "0,0,10^40", "0,50,50"})
  void anotherLabelChangesALengthByLessThanTheWeight(String k) {
    Equation equation = Coefficients.evaluate(k);
    for (int cut : List.of(0, 5, 20)) {
      for (Cone cone : Cover.cut(equation, cut, 1000)) {
        Int own = Length.of(cone.traces().middle(), cone.precision() + SPARE);
        for (Int other : equation.coefficients()) {
          Int trace = equation.total().times(cone.middle()).minus(other);
          Int change = Integers.abs(Length.of(trace, cone.precision() + SPARE).minus(own));
          assertTrue(change.compareTo(Int.of(cone.weight()).shift(SPARE)) <= 0, cone::toString);
        }
      }
    }
  }

  /** Every solution beyond the edges is in one cone, at a point of the plane that no other has. */
  @ParameterizedTest
  @ValueSource(strings = {"0,0,0", "3,3,3", "0,0,1", "0,1,0", "1,0,0", "1,2,0", "5,2,2", "2,5,9"})
  void theConesHoldEachSolutionOnce(String k) {
    Equation equation = Coefficients.evaluate(k);
    Int bound = Integers.powerOfTen(25);
    List<Cone> cones = new ArrayList<>(Cover.cut(equation, 8, 1000));
    Int edge = cones.stream().map(Cone::largerEdge).reduce(Integers::max).orElseThrow();
    List<Int> numbers = new ArrayList<>();
    Set<Point> points = new HashSet<>();
    for (int n = 0; n < cones.size(); n++) {
      Cone cone = cones.get(n);
      if (cone.middle().compareTo(bound) <= 0) {
        numbers.add(cone.middle());
        Point point = cone.pointAt(Int.ONE, Int.ONE);
        assertTrue(points.add(point) && points.add(point.negate()), cone::toString);
        cones.addAll(cone.halves());
      }
    }
    assertEquals(
        new Census(equation, bound, Progress.silent())
            .entries().stream().map(Entry::value).filter(m -> m.compareTo(edge) > 0).toList(),
        numbers.stream().filter(m -> m.compareTo(edge) > 0).sorted().toList());
  }

  /** With these k, a number agrees with a power of ten to 30 digits, or to 300. */
  @ParameterizedTest
  @ValueSource(strings = {"10^30,10^60,0", "10^300,0,10^300"})
  void leadingBitsTellANumberFromARoundBoundAndNeverFromItself(String k) {
    Parameters parameters = new Parameters(Coefficients.evaluate(k), Permutation.IDENTITY);
    int told = 0;
    for (Entry entry : SlopeTable.entries(parameters, 16, Progress.silent())) {
      if (entry.slope().p() > 4 && entry.slope().q() > 4) {
        Int m = entry.value();
        Int round = Integers.powerOfTen((int) Math.round(entry.size()));
        for (Int bound : List.of(round, m, m.minus(Int.ONE), m.minus(m.shift(-200)))) {
          boolean expected = m.compareTo(bound) <= 0;
          var answer = new Comparison(bound).isAtMostBound(parameters, entry.slope());
          assertEquals(expected, answer.orElse(expected), entry.slope()::toString);
          told += bound.equals(round) && answer.isPresent() ? 1 : 0;
        }
      }
    }
    assertTrue(told >= 10, told + " were told from a round bound");
  }
}
