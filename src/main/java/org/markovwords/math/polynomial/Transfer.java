package org.markovwords.math.polynomial;

import java.util.List;
import org.markovwords.math.arithmetic.Int;

/**
 * Counts order ideals by size along a stretch of a fence's edges. Each entry sums v^n over the ways
 * to choose n of the elements that the edges lead to, given whether the ideal holds or lacks the
 * element before the stretch and the last element of it.
 */
record Transfer(
    Polynomial heldToHeld,
    Polynomial heldToLacking,
    Polynomial lackingToHeld,
    Polynomial lackingToLacking) {
  /** Up to so many edges, one pass is quicker than multiplying the two halves. */
  private static final int ONE_PASS = 300;

  /** Each item says whether an edge rises. */
  static Transfer of(List<Boolean> rises) {
    if (rises.size() <= ONE_PASS) {
      List<Polynomial> held = pass(rises, Int.ONE, Int.ZERO);
      List<Polynomial> lacking = pass(rises, Int.ZERO, Int.ONE);
      return new Transfer(held.get(0), held.get(1), lacking.get(0), lacking.get(1));
    }
    Transfer first = of(rises.subList(0, rises.size() / 2));
    Transfer second = of(rises.subList(rises.size() / 2, rises.size()));
    return new Transfer(
        Polynomial.sumOfProducts(first.fromHeld(), second.toHeld()),
        Polynomial.sumOfProducts(first.fromHeld(), second.toLacking()),
        Polynomial.sumOfProducts(first.fromLacking(), second.toHeld()),
        Polynomial.sumOfProducts(first.fromLacking(), second.toLacking()));
  }

  /**
   * The sums that end held and lacking, computed at v = 2<sup>width</sup>. The count of n edges is
   * at most a Fibonacci number, which is below 2<sup>0.7n + 1</sup>.
   */
  private static List<Polynomial> pass(List<Boolean> rises, Int heldAtStart, Int lackingAtStart) {
    int width = 7 * rises.size() / 10 + 2;
    Int held = heldAtStart;
    Int lacking = lackingAtStart;
    for (boolean rise : rises) {
      Int either = held.plus(lacking);
      held = (rise ? held : either).shift(width);
      lacking = rise ? either : lacking;
    }
    return List.of(
        Polynomial.unpacked(held, width, rises.size() + 1),
        Polynomial.unpacked(lacking, width, rises.size() + 1));
  }

  List<Polynomial> fromHeld() {
    return List.of(heldToHeld, heldToLacking);
  }

  List<Polynomial> fromLacking() {
    return List.of(lackingToHeld, lackingToLacking);
  }

  List<Polynomial> toHeld() {
    return List.of(heldToHeld, lackingToHeld);
  }

  List<Polynomial> toLacking() {
    return List.of(heldToLacking, lackingToLacking);
  }
}
