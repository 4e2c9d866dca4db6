package org.markovwords.math.arithmetic;

import java.util.List;
import java.util.function.IntFunction;

/** The integer matrix with upper row (a, b) and lower row (c, d). */
public record Matrix(Int a, Int b, Int c, Int d) {
  public static final Matrix IDENTITY = of(1, 0, 0, 1);

  public static Matrix of(int a, int b, int c, int d) {
    return new Matrix(Int.of(a), Int.of(b), Int.of(c), Int.of(d));
  }

  /**
   * The product of factor(from), …, factor(to − 1). Halving the range keeps the operands of equal
   * size, for which integer multiplication is fastest.
   */
  public static Matrix product(int from, int to, IntFunction<Matrix> factor) {
    if (to - from <= 1) {
      return to > from ? factor.apply(from) : IDENTITY;
    }
    int middle = (from + to) / 2;
    return product(from, middle, factor).times(product(middle, to, factor));
  }

  public List<List<Int>> rows() {
    return List.of(List.of(a, b), List.of(c, d));
  }

  public Matrix times(Matrix right) {
    return new Matrix(
        a.times(right.a).plus(b.times(right.c)),
        a.times(right.b).plus(b.times(right.d)),
        c.times(right.a).plus(d.times(right.c)),
        c.times(right.b).plus(d.times(right.d)));
  }

  public Matrix times(Int scalar) {
    return new Matrix(a.times(scalar), b.times(scalar), c.times(scalar), d.times(scalar));
  }

  public Matrix minus(Matrix other) {
    return new Matrix(a.minus(other.a), b.minus(other.b), c.minus(other.c), d.minus(other.d));
  }

  public Int trace() {
    return a.plus(d);
  }

  /**
   * The inverse. Precondition: the determinant is 1. That is not tested, since it would take two
   * long products, and any other matrix gives its adjugate.
   */
  public Matrix inverse() {
    return new Matrix(d, b.negate(), c.negate(), a);
  }

  /** The nth power of a matrix of determinant 1, for n ≥ 0. */
  public Matrix power(int n) {
    Chebyshev u = Chebyshev.of(trace(), n);
    return times(u.current()).minus(IDENTITY.times(u.previous()));
  }
}
