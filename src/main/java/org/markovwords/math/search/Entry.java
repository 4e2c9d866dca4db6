package org.markovwords.math.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.MonodromyTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.markov.Solution;

/** A GM number at its place. It shares the entries of its two Farey neighbours. */
public final class Entry {
  private final Parameters parameters;
  private final Slope slope;
  private final GmNumber number;
  private final @Nullable Entry left;
  private final @Nullable Entry right;
  private final double size;
  private @Nullable Int characteristicNumber;

  Entry(
      Parameters parameters,
      Slope slope,
      GmNumber number,
      @Nullable Entry left,
      @Nullable Entry right) {
    this.parameters = parameters;
    this.slope = slope;
    this.number = number;
    this.left = left;
    this.right = right;
    size = SizeEstimate.logarithm(number.value());
  }

  /**
   * The entry of a vertex that was reached on its own. Its neighbours are there only as numbers.
   */
  public static Entry of(Parameters parameters, Slope slope, Triple<MonodromyTree.Node> vertex) {
    Triple<Slope> slopes = FareyTree.tripleOf(slope);
    Entry entry =
        new Entry(
            parameters,
            slope,
            vertex.middle().number(),
            new Entry(parameters, slopes.left(), vertex.left().number(), null, null),
            new Entry(parameters, slopes.right(), vertex.right().number(), null, null));
    entry.characteristicNumber = vertex.middle().matrix().a();
    return entry;
  }

  public Parameters parameters() {
    return parameters;
  }

  /** About log₁₀ of the number. */
  public double size() {
    return size;
  }

  public Place place() {
    return new Place(slope, parameters.sigma());
  }

  public Slope slope() {
    return slope;
  }

  public GmNumber number() {
    return number;
  }

  public Int value() {
    return number.value();
  }

  /** (m_r, m_t, m_s), except at 0/1 and 1/0. */
  public Optional<List<Int>> triple() {
    return vertex().map(vertex -> vertex.map(GmNumber::value).toList());
  }

  /** The same numbers at their positions in the equation. */
  public Optional<Solution> solution() {
    return vertex().map(Solution::positioned);
  }

  private Optional<Triple<GmNumber>> vertex() {
    return left == null || right == null
        ? Optional.empty()
        : Optional.of(new Triple<>(left.number, number, right.number));
  }

  /**
   * u_t, except at 0/1 and 1/0. The lower left entry of M_r·M_t = XYZ·M_s⁻¹ reads m_r·u_t − (u_r +
   * k_r)·m_t = m_s, and for M_r = X the bracket is 0.
   */
  public Optional<Int> characteristicNumber() {
    if (characteristicNumber == null && left != null && right != null) {
      Int k = parameters.equation().k(left.number.label());
      Int bracket = left.characteristicNumber().map(k::plus).orElse(Int.ZERO);
      characteristicNumber = right.value().plus(bracket.times(value())).divide(left.value());
    }
    return Optional.ofNullable(characteristicNumber);
  }
}
