package org.markovwords.math.markov;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/** The generalized Markov equation x₁² + x₂² + x₃² + k₁x₂x₃ + k₂x₃x₁ + k₃x₁x₂ = Kx₁x₂x₃. */
public final class Equation {
  public static final Equation CLASSICAL = of(0, 0, 0);

  private final Int k1;
  private final Int k2;
  private final Int k3;
  private final Int total;

  public Equation(Int k1, Int k2, Int k3) {
    if (k1.signum() < 0 || k2.signum() < 0 || k3.signum() < 0) {
      throw new IllegalArgumentException("a negative coefficient in " + k1 + ", " + k2 + ", " + k3);
    }
    this.k1 = k1;
    this.k2 = k2;
    this.k3 = k3;
    total = Int.of(3).plus(k1).plus(k2).plus(k3);
  }

  public static Equation of(int k1, int k2, int k3) {
    return new Equation(Int.of(k1), Int.of(k2), Int.of(k3));
  }

  public List<Int> coefficients() {
    return List.of(k1, k2, k3);
  }

  public Int k(Label label) {
    return switch (label) {
      case FIRST -> k1;
      case SECOND -> k2;
      case THIRD -> k3;
    };
  }

  /** K = 3 + k₁ + k₂ + k₃. */
  public Int total() {
    return total;
  }

  public boolean isSolvedBy(Solution solution) {
    Int x = solution.x();
    Int y = solution.y();
    Int z = solution.z();
    Int squares = Integers.square(x).plus(Integers.square(y)).plus(Integers.square(z));
    Int mixed = k1.times(y).times(z).plus(k2.times(z).times(x)).plus(k3.times(x).times(y));
    return squares.plus(mixed).equals(total().times(x).times(y).times(z));
  }

  /** K·m_t − k_t, the trace of C_t. */
  public Int trace(GmNumber number) {
    return total.times(number.value()).minus(k(number.label()));
  }

  /**
   * The other root of the equation in the variable of {@code old}, when a and b stay. By Vieta, the
   * two roots add up to τ·b − k_b·a, where τ is the trace of a. So this takes no division.
   */
  public GmNumber otherRoot(GmNumber old, Int a, Int trace, GmNumber b) {
    Int subtracted = k(b.label()).times(a).plus(old.value());
    return new GmNumber(trace.times(b.value()).minus(subtracted), old.label());
  }

  @Override
  public String toString() {
    return "k = (" + k1 + ", " + k2 + ", " + k3 + ")";
  }
}
