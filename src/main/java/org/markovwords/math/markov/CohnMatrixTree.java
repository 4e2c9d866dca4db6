package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.words.Generator;

/** The generalized Cohn matrices, by the recursion that defines them (Section 5.1). */
public record CohnMatrixTree(Parameters parameters) implements Tree<CohnMatrixTree.Entry> {
  /** C_t with the label i_t, which chooses the correction D_t. */
  public record Entry(Matrix matrix, Label label) {}

  @Override
  public Triple<Entry> root() {
    return new Triple<>(Generator.X, Generator.Y, Generator.Z)
        .map(generator -> new Entry(initial(generator), parameters.sigma().labelOf(generator)));
  }

  @Override
  public Entry middleOfLeftChild(Entry r, Entry t, Entry s) {
    return correctedProduct(r, t, s.label());
  }

  @Override
  public Entry middleOfRightChild(Entry r, Entry t, Entry s) {
    return correctedProduct(t, s, r.label());
  }

  private Entry correctedProduct(Entry first, Entry second, Label replaced) {
    return new Entry(
        first.matrix().times(second.matrix()).minus(correction(parameters.equation(), replaced)),
        replaced);
  }

  /** The matrix D of a slope with this label. It vanishes if the label's coefficient is 0. */
  public static Matrix correction(Equation equation, Label label) {
    Int k = equation.k(label);
    return new Matrix(k, equation.total().times(k), Int.ZERO, k);
  }

  private Matrix initial(Generator generator) {
    Int total = parameters.equation().total();
    Int k = parameters.k(generator);
    Int kPlusOne = k.plus(Int.ONE);
    Int kPlusTwo = k.plus(Int.of(2));
    return switch (generator) {
      case X -> new Matrix(total, total.times(k).plus(Int.ONE).negate(), Int.ONE, k.negate());
      case Y ->
          new Matrix(
              total.times(kPlusTwo).minus(kPlusOne), total.minus(Int.ONE), kPlusTwo, Int.ONE);
      case Z -> new Matrix(total.minus(kPlusOne), total.minus(kPlusTwo), Int.ONE, Int.ONE);
    };
  }
}
