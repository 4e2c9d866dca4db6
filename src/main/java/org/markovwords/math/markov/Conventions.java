package org.markovwords.math.markov;

import java.util.Optional;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/**
 * C_t as other authors write it. Each of their matrices is A(n) = L⁻ⁿ·J·C_t·J·Lⁿ for some n, and
 * each is empty where its authors do not define it. At 1/2 and k = 0, A(1) = [[7, 5], [11, 8]].
 *
 * @param aigner Aigner's C_t(n) = A(n), for k = 0
 * @param reutenauer Reutenauer's μ of the Cohn word, which is A(2), for k = 0 and t ≤ 1
 * @param gyodaMaruyama Gyoda and Maruyama's matrix for ℓ = n, which is A(ℓ + k), for equal k
 * @param markovFraction Springborn's u_t/m_t, for k = 0 and t ≤ 1
 */
public record Conventions(
    Optional<Matrix> aigner,
    Optional<Matrix> reutenauer,
    Optional<Matrix> gyodaMaruyama,
    Optional<ContinuedFraction.Value> markovFraction) {
  public static final Matrix J = Matrix.of(0, 1, 1, 0);
  public static final Matrix L = Matrix.of(1, 0, 1, 1);

  /** The largest |n|. */
  public static final int MOST_N = 1_000_000;

  public static Conventions of(Example example, int n) {
    requireParameter(n);
    Equation equation = example.query().equation();
    if (!hasEqualK(equation)) {
      return new Conventions(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }
    Matrix cohn = example.cohnMatrix();
    Matrix member = conjugate(cohn, Int.of(n).plus(example.coefficient()));
    boolean classical = isClassical(equation);
    boolean inBook = classical && !Slope.ONE.isBelow(example.slope());
    return new Conventions(
        classical ? Optional.of(member) : Optional.empty(),
        inBook ? Optional.of(conjugate(cohn, Int.of(2))) : Optional.empty(),
        Optional.of(member),
        inBook ? Optional.of(new ContinuedFraction.Value(cohn.d(), cohn.c())) : Optional.empty());
  }

  public static int requireParameter(int n) {
    if (n < -MOST_N || n > MOST_N) {
      throw parameterOutOfRange();
    }
    return n;
  }

  public static Refusal parameterOutOfRange() {
    return new Refusal(
        "n must be an integer whose size is within the limit of " + Counts.grouped(MOST_N) + ".");
  }

  public static boolean isClassical(Equation equation) {
    return equation.total().equals(Int.of(3));
  }

  public static boolean hasEqualK(Equation equation) {
    Int k = equation.k(Label.FIRST);
    return k.equals(equation.k(Label.SECOND)) && k.equals(equation.k(Label.THIRD));
  }

  private static Matrix conjugate(Matrix cohn, Int n) {
    Matrix power = new Matrix(Int.ONE, Int.ZERO, n, Int.ONE);
    return power.inverse().times(J).times(cohn).times(J).times(power);
  }
}
