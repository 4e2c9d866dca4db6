package org.markovwords.math.markov;

import java.util.function.Function;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.Recurrence;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Run;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Lazy;

/**
 * The tree of the matrices M_t (Section 3.2), walked at a cost that follows the size of the answer
 * and not the depth. This is the fast route, from which every displayed number comes.
 *
 * <p>A turn keeps one outer entry P of a vertex, the pivot, and drops the other, O. With B the
 * middle, let G be BO for a left turn and OB for a right one. Each vertex has the product XYZ
 * (Lemma 3.8), so G stays along a run, and its trace is −τ = k_P − K·m_P. By Cayley–Hamilton the
 * new middle is τB − O − (k_B·G + k_O). So each of its entries obeys a {@link Recurrence} along the
 * run, and the lower left entries, which are the GM numbers, need none of the others.
 */
public final class MonodromyTree {
  private final Parameters parameters;
  private final Equation equation;
  private final Matrix xyz;

  /** M_t for one slope. Its number and its whole matrix are each computed on request. */
  public static final class Node {
    private final Label label;
    private final Supplier<Int> number;
    private final Lazy<Matrix> matrix;

    private Node(Label label, Supplier<Int> number, Supplier<Matrix> matrix) {
      this.label = label;
      this.number = number;
      this.matrix = new Lazy<>(matrix);
    }

    public GmNumber number() {
      return new GmNumber(number.get(), label);
    }

    public Matrix matrix() {
      return matrix.get();
    }
  }

  /** The ends of a run in the upper left and in the upper right entry. */
  private record UpperRow(Recurrence.End a, Recurrence.End b) {}

  public MonodromyTree(Parameters parameters) {
    this.parameters = parameters;
    equation = parameters.equation();
    xyz = new Matrix(Int.of(-1), equation.total(), Int.ZERO, Int.of(-1));
  }

  /** (X, Y, Z). */
  public Triple<Node> root() {
    return new Triple<>(Generator.X, Generator.Y, Generator.Z).map(this::letter);
  }

  public Triple<Node> vertex(FareyPath path) {
    Triple<Node> vertex = root();
    for (Run run : path.runs()) {
      vertex = descend(vertex, run);
    }
    return vertex;
  }

  /** M̄_t = XYZ·M_t⁻¹ (Lemma 5.4). */
  public Matrix completed(Matrix monodromy) {
    return xyz.times(monodromy.inverse());
  }

  private Node letter(Generator generator) {
    Matrix matrix = new LetterMatrices(parameters).of(generator);
    return new Node(parameters.sigma().labelOf(generator), matrix::c, () -> matrix);
  }

  private Triple<Node> descend(Triple<Node> start, Run run) {
    boolean left = run.turn() == Turn.LEFT;
    Node pivot = left ? start.left() : start.right();
    Node dropped = left ? start.right() : start.left();
    Node middle = start.middle();
    Recurrence recurrence = new Recurrence(equation.trace(pivot.number()), run.length());
    Int m = pivot.number.get();
    Recurrence.End c =
        recurrence.from(
            dropped.number.get(), middle.number.get(), k(middle).times(m), k(dropped).times(m));
    Lazy<UpperRow> upper =
        new Lazy<>(() -> upperRow(recurrence, dropped, middle, productOfOthers(pivot, run.turn())));
    boolean odd = run.length() % 2 == 1;
    Node previous = node(odd ? middle : dropped, upper, c, Recurrence.End::previous);
    Node last = node(odd ? dropped : middle, upper, c, Recurrence.End::last);
    return left ? new Triple<>(pivot, last, previous) : new Triple<>(previous, last, pivot);
  }

  /** G, the product of the middle and the dropped entry. */
  private Matrix productOfOthers(Node pivot, Turn turn) {
    return turn == Turn.LEFT ? pivot.matrix().inverse().times(xyz) : completed(pivot.matrix());
  }

  private UpperRow upperRow(Recurrence recurrence, Node dropped, Node middle, Matrix g) {
    Matrix o = dropped.matrix();
    Matrix b = middle.matrix();
    Int kO = k(dropped);
    Int kB = k(middle);
    return new UpperRow(
        recurrence.from(o.a(), b.a(), kB.times(g.a()).plus(kO), kO.times(g.a()).plus(kB)),
        recurrence.from(o.b(), b.b(), kB.times(g.b()), kO.times(g.b())));
  }

  /** One of the last two middles of a run. It is conjugate to an earlier one, of trace −k. */
  private Node node(
      Node conjugate, Lazy<UpperRow> upper, Recurrence.End c, Function<Recurrence.End, Int> term) {
    return new Node(
        conjugate.label,
        () -> term.apply(c),
        () -> {
          Int a = term.apply(upper.get().a());
          return new Matrix(
              a, term.apply(upper.get().b()), term.apply(c), a.plus(k(conjugate)).negate());
        });
  }

  private Int k(Node node) {
    return equation.k(node.label);
  }
}
