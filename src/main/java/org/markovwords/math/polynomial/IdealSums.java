package org.markovwords.math.polynomial;

import java.util.List;

/**
 * Sums of v^|I| over the order ideals I of the start of a fence, apart by whether I holds or lacks
 * the last element of that start.
 */
record IdealSums(Polynomial held, Polynomial lacking) {
  IdealSums plus(IdealSums other) {
    return new IdealSums(held.plus(other.held), lacking.plus(other.lacking));
  }

  IdealSums raised(int n) {
    return new IdealSums(held.raised(n), lacking.raised(n));
  }

  /** The sums after so many more edges, which all rise or all fall. */
  IdealSums along(int edges, boolean rising) {
    Polynomial free = rising ? held : lacking;
    Polynomial partly = free.minus(free.raised(edges)).overOneMinusPower(1);
    return rising
        ? new IdealSums(held.raised(edges), lacking.plus(partly))
        : new IdealSums(held.raised(edges).plus(partly.raised(1)), lacking);
  }

  /**
   * The sum for the fence in which this start and the mirror image of another share their last
   * element.
   */
  Polynomial joinedTo(IdealSums other) {
    Polynomial countedOnce =
        new Polynomial(
            other
                .held
                .coefficients()
                .subList(Math.min(1, other.held.length()), other.held.length()));
    return Polynomial.sumOfProducts(List.of(held, lacking), List.of(countedOnce, other.lacking));
  }
}
