package org.markovwords.math.arithmetic;

/**
 * U(n) and U(n − 1), where U(0) = 0, U(1) = 1 and U(n + 1) = τ·U(n) − U(n − 1). By Cayley–Hamilton,
 * a matrix G of trace τ and determinant 1 has Gⁿ = U(n)·G − U(n − 1).
 */
record Chebyshev(Int current, Int previous) {
  /** Doubles the index in two products, where squaring a matrix takes eight. */
  static Chebyshev of(Int trace, int n) {
    if (n == 0) {
      return new Chebyshev(Int.ZERO, Int.of(-1));
    }
    Chebyshev half = of(trace, n / 2);
    Int even = half.current.times(trace.times(half.current).minus(half.previous.shift(1)));
    Int odd = half.current.minus(half.previous).times(half.current.plus(half.previous));
    return n % 2 == 0
        ? new Chebyshev(even, odd)
        : new Chebyshev(trace.times(even).minus(odd), even);
  }
}
