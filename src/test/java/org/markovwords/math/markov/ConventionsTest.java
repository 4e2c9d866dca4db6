package org.markovwords.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.Samples.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.text.reading.SmallIntegers;

class ConventionsTest {
  private static Conventions at(Slope t, int k, int n) {
    return Conventions.of(Example.of(Samples.query(t.p(), t.q(), Equation.of(k, k, k))), n);
  }

  /** A tree in which the new middle comes from the two entries beside it. */
  private record Mediants<T>(Triple<T> root, BinaryOperator<T> between) implements Tree<T> {
    @Override
    public T middleOfLeftChild(T a, T b, T c) {
      return between.apply(a, b);
    }

    @Override
    public T middleOfRightChild(T a, T b, T c) {
      return between.apply(b, c);
    }

    /** The entry of a slope in [0, 1], when the root stands for (0/1, 1/2, 1/1). */
    static <T> T inUnitInterval(Slope t, T first, T last, BinaryOperator<T> between) {
      return new Mediants<>(new Triple<>(first, between.apply(first, last), last), between)
          .at(new Slope(t.p(), t.q() - t.p()));
    }
  }

  private static List<Slope> slopesToOne() {
    return Stream.concat(
            Stream.of(Slope.ZERO), Samples.slopesUpTo(9).stream().filter(t -> t.p() <= t.q()))
        .toList();
  }

  @Test
  void knownValues() {
    Slope half = new Slope(1, 2);
    assertEquals(Optional.of(Matrix.of(2, 5, 5, 13)), at(half, 0, 0).aigner());
    assertEquals(Optional.of(Matrix.of(7, 5, 11, 8)), at(half, 0, 1).aigner());
    assertEquals(Optional.of(Matrix.of(12, 5, 7, 3)), at(half, 0, 0).reutenauer());
  }

  /**
   * Their tree starts from P, PR − S and R, which have the determinant 1, the trace K·m − k, and m
   * = 1, k + 2 and 1 at the upper right. With ℓ at the upper left of P, only one R does that.
   */
  @Test
  void gyodaAndMaruyamasRecursionWhichIsAignersAtKZero() {
    for (int k = 0; k <= 3; k++) {
      Matrix correction = Matrix.of(k, 0, 3 * k * k + 3 * k, k);
      BinaryOperator<Matrix> between = (a, b) -> a.times(b).minus(correction);
      for (int n = -3; n <= 3; n++) {
        Matrix first = withUpperRow(n, 1, k);
        Matrix last = withUpperRow(n + k + 1, 1, k);
        assertEquals(Int.of(k + 2), between.apply(first, last).b());
        Tree<Matrix> tree =
            new Mediants<>(new Triple<>(first, between.apply(first, last), last), between);
        for (Slope t : Samples.slopesUpTo(7)) {
          assertEquals(Optional.of(tree.at(t)), at(t, k, n).gyodaMaruyama());
          assertEquals(k == 0 ? Optional.of(tree.at(t)) : Optional.empty(), at(t, k, n).aigner());
        }
      }
    }
  }

  private static Matrix withUpperRow(int a, int m, int k) {
    int d = (3 + 3 * k) * m - k - a;
    return Matrix.of(a, m, (a * d - 1) / m, d);
  }

  @Test
  void reutenauersHomomorphismAndSpringbornsMediant() {
    for (Slope t : slopesToOne()) {
      assertEquals(
          Mediants.inUnitInterval(t, Matrix.of(2, 1, 1, 1), Matrix.of(5, 2, 2, 1), Matrix::times),
          at(t, 0, 5).reutenauer().orElseThrow());
      assertEquals(
          Mediants.inUnitInterval(
              t,
              new ContinuedFraction.Value(Int.ZERO, Int.ONE),
              new ContinuedFraction.Value(Int.ONE, Int.of(2)),
              ConventionsTest::mediant),
          at(t, 0, 5).markovFraction().orElseThrow());
    }
  }

  private static ContinuedFraction.Value mediant(
      ContinuedFraction.Value a, ContinuedFraction.Value b) {
    Int top = a.numerator().times(a.denominator()).plus(b.numerator().times(b.denominator()));
    Int bottom = Integers.square(a.denominator()).plus(Integers.square(b.denominator()));
    Int common = Integers.gcd(top, bottom);
    return new ContinuedFraction.Value(top.divide(common), bottom.divide(common));
  }

  @Test
  void eachIsGivenOnlyWhereItApplies() {
    Conventions steep = at(new Slope(2, 1), 0, 0);
    assertTrue(
        steep.aigner().isPresent()
            && steep.reutenauer().isEmpty()
            && steep.markovFraction().isEmpty());
    assertTrue(
        at(Slope.ONE, 1, 0).reutenauer().isEmpty()
            && at(Slope.ONE, 1, 0).markovFraction().isEmpty());
    assertEquals(Optional.empty(), Conventions.of(Example.of(Query.PAPER), 0).gyodaMaruyama());
    assertEquals(-3, SmallIntegers.parameterOfConventions("−3"));
    assertRefused("1,000,000", () -> at(Slope.ONE, 0, Integer.MIN_VALUE));
  }
}
