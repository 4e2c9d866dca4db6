package org.markovwords.math.markov;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Run;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.words.Generator;

/**
 * The tree of the matrices M_t (Section 3.2), walked at a cost that follows the size of the answer
 * and not the depth. This is the fast route, from which every displayed number comes.
 *
 * <p>Each vertex (A, B, C) has the product ABC = XYZ (Lemma 3.8), so any two entries give the third
 * in one multiplication. Left turns keep A and so G = BC, and two of them conjugate B and C by G.
 * Right turns do the like with (AB)⁻¹. A run therefore costs one matrix power.
 */
public final class MonodromyTree implements Tree<Matrix> {
  private final LetterMatrices letters;
  private final Matrix xyz;

  public MonodromyTree(Parameters parameters) {
    letters = new LetterMatrices(parameters);
    xyz = new Matrix(Int.of(-1), parameters.equation().total(), Int.ZERO, Int.of(-1));
  }

  /** M_r and M_s of a vertex, which determine its middle. */
  public record Neighbours(Matrix left, Matrix right) {}

  @Override
  public Triple<Matrix> root() {
    return new Triple<>(Generator.X, Generator.Y, Generator.Z).map(letters::of);
  }

  @Override
  public Matrix middleOfLeftChild(Matrix a, Matrix b, Matrix c) {
    return between(new Neighbours(a, b));
  }

  @Override
  public Matrix middleOfRightChild(Matrix a, Matrix b, Matrix c) {
    return between(new Neighbours(b, c));
  }

  @Override
  public Triple<Matrix> descend(Triple<Matrix> start, Run run) {
    Neighbours end = descend(new Neighbours(start.left(), start.right()), run);
    return new Triple<>(end.left(), between(end), end.right());
  }

  private Neighbours descend(Neighbours start, Run run) {
    int pairs = run.length() / 2;
    boolean odd = run.length() % 2 == 1;
    if (run.turn() == Turn.LEFT) {
      Matrix moved = odd ? between(start) : start.right();
      return new Neighbours(
          start.left(), conjugate(moved, start.left().inverse().times(xyz), pairs));
    }
    Matrix moved = odd ? between(start) : start.left();
    return new Neighbours(
        conjugate(moved, start.right().times(xyz.inverse()), pairs), start.right());
  }

  /** The outer entries of a vertex. The middle, which is the dearest, is left to the caller. */
  public Neighbours neighbours(FareyPath path) {
    Neighbours neighbours = new Neighbours(letters.of(Generator.X), letters.of(Generator.Z));
    for (Run run : path.runs()) {
      neighbours = descend(neighbours, run);
    }
    return neighbours;
  }

  /** M_t = M_r⁻¹·XYZ·M_s⁻¹. */
  public Matrix between(Neighbours outer) {
    // The traces of a vertex are −k₁, −k₂ and −k₃ in some order.
    Int trace = Int.of(3).minus(xyz.b()).minus(outer.left().trace()).minus(outer.right().trace());
    return outer.left().inverse().times(completed(outer.right()), trace);
  }

  /** The lower left entry m_t of {@link #between}, alone. */
  public Int numberBetween(Neighbours outer) {
    return outer.left().inverse().lowerLeftOfProduct(completed(outer.right()));
  }

  /** M̄_t = XYZ·M_t⁻¹ (Lemma 5.4). */
  public Matrix completed(Matrix monodromy) {
    return xyz.times(monodromy.inverse());
  }

  private static Matrix conjugate(Matrix matrix, Matrix by, int times) {
    return times == 0 ? matrix : matrix.conjugatedByPower(by, times);
  }
}
