package org.markovwords.math.polynomial;

import java.util.List;
import org.markovwords.math.arithmetic.Int;

/**
 * Counts order ideals by size along a stretch of a fence's edges. It counts the elements that the
 * edges lead to, given that the ideal holds or lacks the element before the stretch.
 */
record Transfer(IdealSums fromHeld, IdealSums fromLacking) {
  /** Up to so many edges, one pass is quicker than multiplying the two halves. */
  private static final int ONE_PASS = 300;

  /** Each item says whether an edge rises. */
  static Transfer of(List<Boolean> rises) {
    if (rises.size() <= ONE_PASS) {
      return new Transfer(pass(rises, Int.ONE, Int.ZERO), pass(rises, Int.ZERO, Int.ONE));
    }
    Transfer first = of(rises.subList(0, rises.size() / 2));
    Transfer second = of(rises.subList(rises.size() / 2, rises.size()));
    return new Transfer(second.after(first.fromHeld), second.after(first.fromLacking));
  }

  private IdealSums after(IdealSums start) {
    List<Polynomial> before = List.of(start.held(), start.lacking());
    return new IdealSums(
        Polynomial.sumOfProducts(before, List.of(fromHeld.held(), fromLacking.held())),
        Polynomial.sumOfProducts(before, List.of(fromHeld.lacking(), fromLacking.lacking())));
  }

  /**
   * Computes the sums at v = 2<sup>width</sup>. The count along n edges is at most a Fibonacci
   * number, which is below 2<sup>0.7n + 1</sup>.
   */
  private static IdealSums pass(List<Boolean> rises, Int heldAtStart, Int lackingAtStart) {
    int width = 7 * rises.size() / 10 + 2;
    Int held = heldAtStart;
    Int lacking = lackingAtStart;
    for (boolean rise : rises) {
      Int either = held.plus(lacking);
      held = (rise ? held : either).shift(width);
      lacking = rise ? either : lacking;
    }
    return new IdealSums(
        Polynomial.unpacked(held, width, rises.size() + 1),
        Polynomial.unpacked(lacking, width, rises.size() + 1));
  }
}
