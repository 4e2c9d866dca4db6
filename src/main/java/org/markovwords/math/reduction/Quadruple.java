package org.markovwords.math.reduction;

import java.util.List;
import org.markovwords.math.arithmetic.Int;

/** A vector of Z⁴. Mostly it is a point (i, j) of one cone with a point (i′, j′) of another. */
record Quadruple(Int i, Int j, Int iPrime, Int jPrime) {
  static Quadruple of(int i, int j, int iPrime, int jPrime) {
    return new Quadruple(Int.of(i), Int.of(j), Int.of(iPrime), Int.of(jPrime));
  }

  Int dot(Quadruple other) {
    return i.times(other.i)
        .plus(j.times(other.j))
        .plus(iPrime.times(other.iPrime))
        .plus(jPrime.times(other.jPrime));
  }

  /** The product entry by entry. */
  Quadruple times(Quadruple other) {
    return new Quadruple(
        i.times(other.i), j.times(other.j), iPrime.times(other.iPrime), jPrime.times(other.jPrime));
  }

  /** Whether some multiple of this vector has four positive entries. */
  boolean hasOneSign() {
    return Math.abs(i.signum() + j.signum() + iPrime.signum() + jPrime.signum()) == 4;
  }

  /** The sum of four vectors, with these entries as their factors. */
  Quadruple combine(List<Quadruple> vectors) {
    return new Quadruple(
        dot(column(vectors, 0)), dot(column(vectors, 1)),
        dot(column(vectors, 2)), dot(column(vectors, 3)));
  }

  private static Quadruple column(List<Quadruple> rows, int n) {
    return new Quadruple(
        rows.get(0).get(n), rows.get(1).get(n), rows.get(2).get(n), rows.get(3).get(n));
  }

  /** An entry, counted from 0. */
  Int get(int n) {
    return switch (n) {
      case 0 -> i;
      case 1 -> j;
      case 2 -> iPrime;
      default -> jPrime;
    };
  }
}
