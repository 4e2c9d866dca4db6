package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;

/** The paper's closed forms for M_t and C_t. */
public final class MatrixFormulas {
  /** The two factors of the sign correction in Theorem 5.6. */
  public static final Matrix LEFT_CORRECTION = Matrix.of(-1, 0, 0, 1);

  public static final Matrix RIGHT_CORRECTION = Matrix.of(1, 0, 0, -1);

  private MatrixFormulas() {}

  /** M_t from m_t, u_t and k_t (Theorem 3.12). */
  public static Matrix monodromy(Equation equation, GmNumber number, Int u) {
    Int m = number.value();
    Int uPlusK = u.plus(equation.k(number.label()));
    return new Matrix(u, u.times(uPlusK).plus(Int.ONE).divide(m).negate(), m, uPlusK.negate());
  }

  /** M_t from the order ideals of the fence of s°(t) (Theorem 3.12). */
  public static Matrix monodromy(Fence fence) {
    Matrix counts = fence.idealCounts();
    return new Matrix(counts.c(), counts.d().negate(), counts.a(), counts.b().negate());
  }

  /** C_t from m_t, u_t and k_t (Theorem 5.1). */
  public static Matrix cohnMatrix(Equation equation, GmNumber number, Int u) {
    Int m = number.value();
    Int corner = equation.total().times(m).minus(equation.k(number.label())).minus(u);
    return new Matrix(corner, corner.times(u).minus(Int.ONE).divide(m), m, u);
  }

  /** C_t from M̄_t, by the sign correction of Theorem 5.6. */
  public static Matrix cohnMatrix(Matrix completed) {
    return LEFT_CORRECTION.times(completed).times(RIGHT_CORRECTION);
  }
}
