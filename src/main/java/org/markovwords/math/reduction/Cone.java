package org.markovwords.math.reduction;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.reduction.Sector.Point;
import org.markovwords.support.Lazy;

/**
 * A vertex (a, y, b) of a GM tree with all that lies below it. Its numbers stand at the points i·a
 * + j·b for coprime i, j ≥ 1, with y at (1, 1). The numbers a and b are its <em>edges</em>, and are
 * not in it. The {@link Length} of the number at (i, j) is nearly i·ℓ(a) + j·ℓ(b). The lemmas are
 * those of docs/uniqueness.md.
 */
final class Cone {
  /** Lemma 2 holds from this middle number on. */
  private static final Int LEAST_MIDDLE = Int.of(4);

  /**
   * What an edge brings to the linear form.
   *
   * @param weight the number of its binary digits
   * @param length its length, to the cone's precision
   */
  record Edge(int weight, Int length) {}

  private final Sector sector;
  private final Triple<Slope> slopes;
  private final Triple<GmNumber> numbers;
  private final int weight;
  private final int precision;
  private final Lazy<Edge> left;
  private final Lazy<Edge> right;
  private final Lazy<List<Cone>> halves = new Lazy<>(this::split);

  private Cone(Sector sector, Triple<Slope> slopes, Triple<GmNumber> numbers) {
    this.sector = sector;
    this.slopes = slopes;
    this.numbers = numbers;
    weight = numbers.left().value().bitLength() + numbers.right().value().bitLength();
    precision = precisionOf(equation(), middle(), weight);
    left = new Lazy<>(() -> edge(numbers.left()));
    right = new Lazy<>(() -> edge(numbers.right()));
  }

  /** The whole tree of a sector. */
  static Cone root(Sector sector) {
    return new Cone(sector, FareyTree.tripleOf(Slope.ONE), new GmTree(sector.parameters()).root());
  }

  /**
   * The largest p with 2^p·δ(y) ≤ weight. Here δ(y) = (22 + 7DT)/T² bounds ℓ(a) + ℓ(b) − ℓ(y), with
   * T = Ky, K = 3 + k₁ + k₂ + k₃ and D = k₁k₂ + k₂k₃ + k₃k₁ + 2(k₁ + k₂ + k₃) (Lemma 2).
   */
  private static int precisionOf(Equation equation, Int y, int weight) {
    if (y.compareTo(LEAST_MIDDLE) < 0) {
      return -1;
    }
    List<Int> k = equation.coefficients();
    Int d = Int.ZERO;
    for (int n = 0; n < 3; n++) {
      d = d.plus(k.get(n).times(k.get((n + 1) % 3))).plus(k.get(n).shift(1));
    }
    Int t = equation.total().times(y);
    Int defect = Int.of(22).plus(Int.of(7).times(d).times(t));
    return Int.of(weight).times(t).times(t).divide(defect).bitLength() - 1;
  }

  private Edge edge(GmNumber number) {
    return new Edge(number.value().bitLength(), Length.of(equation().trace(number), precision));
  }

  private Equation equation() {
    return sector.parameters().equation();
  }

  /**
   * To how many binary places the lengths are linear, or −1 if nothing is known. With the lengths A
   * and B of the edges to p ≤ precision places, the number m at (i, j) has |iA + jB − 2^p·ℓ(m)| ≤
   * 2n, where n is i times the left weight plus j times the right one (Lemma 5).
   */
  int precision() {
    return precision;
  }

  /** The edge that i multiplies. The precision must not be negative. */
  Edge left() {
    return left.get();
  }

  /** The edge that j multiplies. The precision must not be negative. */
  Edge right() {
    return right.get();
  }

  /** The weights of both edges together. Every number of the cone is at least 2^(weight − 1). */
  int weight() {
    return weight;
  }

  /** The smallest number of the cone. */
  Int middle() {
    return numbers.middle().value();
  }

  Int largerEdge() {
    return Integers.max(numbers.left().value(), numbers.right().value());
  }

  Triple<Int> traces() {
    return numbers.map(equation()::trace);
  }

  /** The point i·a + j·b in the plane of all trees, for any integers. */
  Point pointAt(Int i, Int j) {
    return Point.combination(i, sector.pointOf(slopes.left()), j, sector.pointOf(slopes.right()));
  }

  /** The cones between a and y, and between y and b. They hold all numbers of this one but y. */
  List<Cone> halves() {
    return halves.get();
  }

  private List<Cone> split() {
    Slope r = slopes.left();
    Slope t = slopes.middle();
    Slope s = slopes.right();
    GmNumber a = numbers.left();
    GmNumber y = numbers.middle();
    GmNumber b = numbers.right();
    return List.of(
        new Cone(sector, new Triple<>(r, r.mediant(t), t), new Triple<>(a, exchange(b, a), y)),
        new Cone(sector, new Triple<>(t, t.mediant(s), s), new Triple<>(y, exchange(a, b), b)));
  }

  private GmNumber exchange(GmNumber dropped, GmNumber kept) {
    return equation().otherRoot(dropped, kept.value(), equation().trace(kept), numbers.middle());
  }

  @Override
  public String toString() {
    return "the slopes between "
        + slopes.left()
        + " and "
        + slopes.right()
        + " under σ = "
        + sector.parameters().sigma();
  }
}
