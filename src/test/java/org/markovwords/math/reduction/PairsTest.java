package org.markovwords.math.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;

/** Lemmas 6 to 8 of docs/uniqueness.md: the verdict on a pair of cones. */
class PairsTest {
  private static Int upTo(Int most, Random random) {
    BigInteger any = new BigInteger(most.bitLength() + 20, random);
    return Int.parse(any.toString()).remainder(most).plus(Int.ONE);
  }

  /**
   * The form of a real pair is changed so that a chosen vector looks like a collision. Every other
   * trial puts it at the very edge of what Lemma 6 allows, so a smaller radius would lose it.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 12, 30})
  void aPlantedRelationIsNeverSettled(int exponent) {
    Random random = new Random(exponent);
    Int bound = Reduction.weightBound(Integers.powerOfTen(exponent));
    List<Cone> cones = Cover.cut(Equation.CLASSICAL, 4 * bound.bitLength() + 8, 10_000);
    for (int trial = 0; trial < 500; trial++) {
      int place = random.nextInt(Math.min(30, cones.size()));
      Cone first = cones.get(place);
      Cone second = cones.get(trial % 5 == 0 ? place : random.nextInt(cones.size()));
      Quadruple weights =
          Quadruple.of(
              first.left().weight(), first.right().weight(),
              second.left().weight(), second.right().weight());
      boolean atEdge = trial % 2 == 0;
      Int j = atEdge ? Int.ONE : upTo(bound.divide(weights.j()).shift(-1), random);
      Int jPrime = atEdge ? Int.ONE : upTo(bound.divide(weights.jPrime()).shift(-1), random);
      Int i = bound.minus(j.times(weights.j())).divide(weights.i());
      Int iPrime = bound.minus(jPrime.times(weights.jPrime())).divide(weights.iPrime());
      Quadruple planted =
          atEdge
              ? new Quadruple(i, j, iPrime.minus(Int.ONE), jPrime)
              : new Quadruple(upTo(i, random), j, upTo(iPrime, random), jPrime);
      Quadruple form = PairLattice.of(first, second, bound).form();
      Int value = bound.times(Int.of(atEdge ? 5 : random.nextInt(9) - 4));
      Int last = form.jPrime().plus(value.minus(form.dot(planted)).divide(jPrime));
      PairLattice lattice =
          PairLattice.of(weights, new Quadruple(form.i(), form.j(), form.iPrime(), last), bound);
      List<Quadruple> span = lattice.spanOfShortVectors(Reducer.basisOf(lattice));
      assertFalse(Pairs.holdsNoCollision(span, first, second), planted + " in " + lattice);
    }
  }

  /** Neighbours share an edge and nearly a plane, which makes their lattices very uneven. */
  @ParameterizedTest
  @ValueSource(ints = {6, 12, 30})
  void withBitsToSpareNeighboursAreSettledUnsplit(int exponent) {
    Int bound = Reduction.weightBound(Integers.powerOfTen(exponent));
    List<Cone> cones = Cover.cut(Equation.CLASSICAL, 4 * bound.bitLength() + 16, 10_000);
    Pairs pairs = new Pairs(bound, Integer.MAX_VALUE);
    for (int n = 0; n < 150; n++) {
      for (int apart : List.of(0, 1, 2, 7, 30)) {
        assertTrue(pairs.isSettled(cones.get(n), cones.get(n + apart)), n + " and " + apart);
      }
    }
  }

  /** The squared norms are 25, 100, 400 and 1600, and the radius is 75 times the bound's square. */
  @Test
  void theVerdictFollowsTheGramSchmidtNormsOfATrueBasis() {
    Quadruple a = Quadruple.of(1, 0, 0, 0);
    Quadruple b = Quadruple.of(9, 1, 0, 0);
    Quadruple c = Quadruple.of(-4, 7, 1, 0);
    Quadruple d = Quadruple.of(3, 5, 8, -1);
    List<Quadruple> basis = List.of(a, b, c, d);
    for (int bound = 0; bound <= 5; bound++) {
      PairLattice lattice =
          PairLattice.of(Quadruple.of(1, 2, 4, 8), Quadruple.of(0, 0, 0, 0), Int.of(bound));
      assertEquals(
          basis.subList(0, List.of(0, 1, 2, 3, 3, 4).get(bound)),
          lattice.spanOfShortVectors(basis));
      assertThrows(
          IllegalStateException.class,
          () -> lattice.spanOfShortVectors(List.of(a, b, c, Quadruple.of(3, 5, 8, 2))));
    }
  }

  /** In one cone taken twice, (1, 0, 1, 0) and (0, 1, 0, −1) span vectors of different slopes. */
  @Test
  void vectorsThatNameOneSlopeTwiceMustAgreeInSign() {
    Cone cone = Cover.cut(Equation.CLASSICAL, 10, 100).get(0);
    Quadruple left = Quadruple.of(1, 0, 1, 0);
    assertTrue(Pairs.holdsNoCollision(List.of(left, Quadruple.of(0, 1, 0, 1)), cone, cone));
    assertFalse(Pairs.holdsNoCollision(List.of(left, Quadruple.of(0, 1, 0, -1)), cone, cone));
    assertFalse(Pairs.holdsNoCollision(List.of(Quadruple.of(-1, -2, -2, -1)), cone, cone));
    assertTrue(Pairs.holdsNoCollision(List.of(Quadruple.of(1, 2, 0, 1)), cone, cone));
  }
}
