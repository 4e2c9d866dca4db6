package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.words.Generator;

/** The labelled generalized Markov tree, by the exchange relation that defines it (Section 2.2). */
public record GmTree(Parameters parameters) implements Tree<GmNumber> {
  /**
   * The characteristic number u_t of a vertex: m_r·u_t ≡ m_s modulo m_t, and 0 &lt; u_t &lt; m_t.
   */
  public static Int characteristicNumber(Triple<GmNumber> vertex) {
    Int modulus = vertex.middle().value();
    Int inverse = Integers.inverse(vertex.left().value(), modulus);
    return Integers.mod(inverse.times(vertex.right().value()), modulus);
  }

  @Override
  public Triple<GmNumber> root() {
    Permutation sigma = parameters.sigma();
    return new Triple<>(
        new GmNumber(Int.ONE, sigma.labelOf(Generator.X)),
        new GmNumber(parameters.k(Generator.Y).plus(Int.of(2)), sigma.labelOf(Generator.Y)),
        new GmNumber(Int.ONE, sigma.labelOf(Generator.Z)));
  }

  @Override
  public GmNumber middleOfLeftChild(GmNumber a, GmNumber b, GmNumber c) {
    return exchange(c, a.value(), b.value());
  }

  @Override
  public GmNumber middleOfRightChild(GmNumber a, GmNumber b, GmNumber c) {
    return exchange(a, b.value(), c.value());
  }

  private GmNumber exchange(GmNumber old, Int a, Int b) {
    Int mixed = parameters.equation().k(old.label()).times(a).times(b);
    Int product = Integers.square(a).plus(mixed).plus(Integers.square(b));
    return new GmNumber(product.divide(old.value()), old.label());
  }
}
