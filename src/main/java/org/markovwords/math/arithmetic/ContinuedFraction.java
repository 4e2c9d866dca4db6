package org.markovwords.math.arithmetic;

import java.util.ArrayList;
import java.util.List;

/** The continued fraction [a₀; a₁, …, aₙ], whose terms after the first are positive. */
public record ContinuedFraction(List<Int> terms) {
  /** The value of a continued fraction, in lowest terms. */
  public record Value(Int numerator, Int denominator) {}

  /**
   * F_S, the product of the matrices [[a, 1], [1, 0]] over the terms (Section 5.2). Its first
   * column is the value of the fraction.
   */
  public Matrix matrix() {
    return Matrix.product(0, terms.size(), i -> factor(terms.get(i)));
  }

  /**
   * The Lagrange constant of the purely periodic fraction that has these terms, an even number of
   * them, as its period.
   *
   * <p>It is the largest distance, over the rotations of the period, between a rotation's value and
   * its conjugate. With F the rotation's matrix, that distance is √(tr² F − 4) over the lower left
   * entry of F.
   */
  public QuadraticSurd lagrangeConstantAsPeriod() {
    Matrix rotation = matrix();
    Int least = rotation.c();
    for (Int term : terms) {
      Matrix undo = new Matrix(Int.ZERO, Int.ONE, Int.ONE, term.negate());
      rotation = undo.times(rotation).times(factor(term));
      least = least.compareTo(rotation.c()) <= 0 ? least : rotation.c();
    }
    return new QuadraticSurd(Int.ZERO, Integers.square(rotation.trace()).minus(Int.of(4)), least);
  }

  /** The numerators of the convergents, one for each term. The last is that of the fraction. */
  public List<Int> numerators() {
    List<Int> numerators = new ArrayList<>();
    Int before = Int.ZERO;
    Int last = Int.ONE;
    for (Int term : terms) {
      Int next = term.times(last).plus(before);
      before = last;
      last = next;
      numerators.add(next);
    }
    return numerators;
  }

  /** The matrix [[a, 1], [1, 0]] of a term a. */
  public static Matrix factor(Int term) {
    return new Matrix(term, Int.ONE, Int.ONE, Int.ZERO);
  }
}
