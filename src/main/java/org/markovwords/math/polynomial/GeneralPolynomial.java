package org.markovwords.math.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.Generator;

/**
 * m_t as a polynomial in k₁, k₂ and k₃. At 1/2 and σ = 123 it is k₂² + k₂k₃ + 4k₂ + 2k₃ + 5.
 *
 * @param terms by ascending powers, those of k₁ first
 */
public record GeneralPolynomial(List<Term> terms) {
  /** The largest p + q. */
  public static final int P_PLUS_Q = 40;

  /** A positive coefficient, with the powers of k₁, k₂ and k₃. */
  public record Term(List<Integer> powers, Int coefficient) {}

  /**
   * Each k has at most the degree that L_t has edges of its kind. So k₁, k₂ and k₃ can be replaced
   * by powers of one variable, in such a way that no two terms fall together.
   */
  public static GeneralPolynomial of(Slope slope, Permutation sigma) {
    PolynomialInK.requireAtMost(slope, P_PLUS_Q, "k₁, k₂ and k₃");
    int ofThird = powersOf(sigma.generatorOf(Label.THIRD), slope);
    int ofSecond = powersOf(sigma.generatorOf(Label.SECOND), slope);
    Polynomial single =
        new Substituted(sigma, List.of(ofSecond * ofThird, ofThird, 1)).at(slope).number();
    List<Term> terms = new ArrayList<>();
    for (int n = 0; n < single.length(); n++) {
      if (single.coefficient(n).signum() != 0) {
        terms.add(
            new Term(
                List.of(n / ofThird / ofSecond, n / ofThird % ofSecond, n % ofThird),
                single.coefficient(n)));
      }
    }
    return new GeneralPolynomial(terms);
  }

  private static int powersOf(Generator generator, Slope slope) {
    return Math.max(
        1,
        generator == Generator.X
            ? slope.p()
            : generator == Generator.Y ? slope.pPlusQ() : slope.q());
  }

  /**
   * The value at the coefficients of an equation, by Horner's rule in one variable after another.
   */
  public Int valueAt(Equation equation) {
    return valueAt(terms, equation.coefficients(), 0);
  }

  private static Int valueAt(List<Term> terms, List<Int> k, int variable) {
    if (terms.isEmpty() || variable == k.size()) {
      return terms.isEmpty() ? Int.ZERO : terms.get(0).coefficient();
    }
    List<Int> coefficients = new ArrayList<>();
    for (int to = 0; to < terms.size(); ) {
      int from = to;
      while (to < terms.size() && terms.get(to).powers().get(variable) == coefficients.size()) {
        to++;
      }
      coefficients.add(valueAt(terms.subList(from, to), k, variable + 1));
    }
    return new Polynomial(coefficients).valueAt(k.get(variable));
  }

  /** An entry of the GM tree, and the power of the variable that stands for its k. */
  private record Entry(Polynomial number, int power) {}

  /** The GM tree when k₁, k₂ and k₃ are these powers of one variable. */
  private record Substituted(Permutation sigma, List<Integer> powers) implements Tree<Entry> {
    @Override
    public Triple<Entry> root() {
      Polynomial one = Polynomial.ONE;
      return new Triple<>(
          new Entry(one, power(Generator.X)),
          new Entry(one.raised(power(Generator.Y)).plus(one).plus(one), power(Generator.Y)),
          new Entry(one, power(Generator.Z)));
    }

    private int power(Generator generator) {
      return powers.get(sigma.labelOf(generator).number() - 1);
    }

    @Override
    public Entry middleOfLeftChild(Entry a, Entry b, Entry c) {
      return otherRoot(c, a, b);
    }

    @Override
    public Entry middleOfRightChild(Entry a, Entry b, Entry c) {
      return otherRoot(a, b, c);
    }

    /** By Vieta, the two roots add up to K·a·b − k_a·b − k_b·a. */
    private Entry otherRoot(Entry old, Entry a, Entry b) {
      Polynomial product = a.number().times(b.number());
      Polynomial sum = Polynomial.ZERO;
      for (int power : powers) {
        sum = sum.plus(product).plus(product.raised(power));
      }
      sum = sum.minus(b.number().raised(a.power())).minus(a.number().raised(b.power()));
      return new Entry(sum.minus(old.number()), old.power());
    }
  }
}
