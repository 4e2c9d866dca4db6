package org.markovwords.arithmetic;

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
   * size, which is where fast integer multiplication pays.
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
        lowerLeftOfProduct(right),
        c.times(right.b).plus(d.times(right.d)));
  }

  /** One entry of {@link #times}, at a quarter of its cost. */
  public Int lowerLeftOfProduct(Matrix right) {
    return c.times(right.a).plus(d.times(right.c));
  }

  public Matrix minus(Matrix other) {
    return new Matrix(a.minus(other.a), b.minus(other.b), c.minus(other.c), d.minus(other.d));
  }

  public Int trace() {
    return a.plus(d);
  }

  /** The inverse of a matrix of determinant 1. */
  public Matrix inverse() {
    return new Matrix(d, b.negate(), c.negate(), a);
  }

  /**
   * The nth power of a matrix G of determinant 1, for n ≥ 0.
   *
   * <p>By Cayley–Hamilton, Gⁿ = U(n)·G − U(n−1), where U(n+1) = tr(G)·U(n) − U(n−1). These
   * Chebyshev values double their index in two products, where squaring G takes eight.
   */
  public Matrix power(int n) {
    Int trace = trace();
    Int previous = Int.of(-1);
    Int current = Int.ZERO;
    for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
      Int doubled = current.times(trace.times(current).minus(previous.shift(1)));
      previous = current.minus(previous).times(current.plus(previous));
      current = doubled;
      if ((n & bit) != 0) {
        current = trace.times(doubled).minus(previous);
        previous = doubled;
      }
    }
    return new Matrix(
        current.times(a).minus(previous),
        current.times(b),
        current.times(c),
        current.times(d).minus(previous));
  }
}
