package org.markovwords.math.markov;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.words.Generator;

/**
 * The fence poset P_S of a sequence S = (a₁, …, aₙ) (Section 2.4). Its elements are 1, …, a₁ + … +
 * aₙ − 1, and its Hasse diagram is a path that rises and falls by turns.
 */
public record Fence(List<Int> shape) {
  /**
   * The size of the fence of s°(t), for 0 &lt; t &lt; ∞, without its sequence. L_t crosses 2(p + q)
   * − 2 triangles, and p − 1, p + q − 1 and q − 1 edges of the three kinds.
   */
  public static Int sizeAt(Query query) {
    Slope t = query.slope();
    Parameters parameters = query.parameters();
    return Int.of(2 * t.pPlusQ() - 3)
        .plus(parameters.k(Generator.X).times(Int.of(t.p() - 1)))
        .plus(parameters.k(Generator.Y).times(Int.of(t.pPlusQ() - 1)))
        .plus(parameters.k(Generator.Z).times(Int.of(t.q() - 1)));
  }

  public Int size() {
    Int sum = Int.ZERO;
    for (Int term : shape) {
      sum = sum.plus(term);
    }
    return sum.minus(Int.ONE);
  }

  /** The edges in a block: a₁ − 1, a₂, …, aₙ − 1. Blocks count from 0, and the even ones rise. */
  public Int edgesIn(int block) {
    int ends = (block == 0 ? 1 : 0) + (block == shape.size() - 1 ? 1 : 0);
    return shape.get(block).minus(Int.of(ends));
  }

  /** N(S), counted along the poset itself and with no continued fraction. */
  public Int idealCount() {
    if (size().signum() <= 0) {
      return Int.ONE;
    }
    // The ideals of the path so far that hold its last element, and those that do not. An element
    // above the last may be left out of any ideal; one below it may be added to any.
    Int holding = Int.ONE;
    Int lacking = Int.ONE;
    for (int block = 0; block < shape.size(); block++) {
      if (block % 2 == 0) {
        lacking = lacking.plus(edgesIn(block).times(holding));
      } else {
        holding = holding.plus(edgesIn(block).times(lacking));
      }
    }
    return holding.plus(lacking);
  }

  /** N of S, of S without its last term, without its first and without both, as in Theorem 5.2. */
  public Matrix idealCounts() {
    int n = shape.size();
    return new Matrix(idealCount(), count(0, n - 1), count(1, n), count(1, n - 1));
  }

  private Int count(int from, int to) {
    return new Fence(shape.subList(from, to)).idealCount();
  }
}
