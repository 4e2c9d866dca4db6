package org.markovwords.math.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.EntryTree;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.support.Progress;

/**
 * Finds the collisions of at most so many digits, by the theorem of docs/uniqueness.md. A stage
 * settles the pairs of one cone with itself and with those before it. Only the numbers that lie in
 * no cone can then collide, so all solutions up to the largest of them are compared exactly.
 */
public final class Reduction implements StagedSearch {
  /**
   * Where the trees are cut, and where a pair is given up. Both are precisions of cones. They
   * decide how long a search takes and whether it ends with an answer, but not what that is.
   */
  record Effort(int cut, int most) {
    /**
     * A pair has about bound⁴ vectors, so its form must be known to four times the bound's bits for
     * none of them to be a chance relation. The weights make the vectors fewer, which saves these
     * bits. Under one pair in a hundred is then split.
     */
    private static final int BITS_SAVED = 12;

    /**
     * With a round k, different numbers agree to a few times the bits of K. The most allows for
     * that.
     */
    static Effort of(Equation equation, Int digits) {
      int bits = 4 * weightBound(digits).bitLength();
      return new Effort(
          Math.max(0, bits - BITS_SAVED), 1024 + 4 * bits + 8 * equation.total().bitLength());
    }
  }

  /** All collisions up to a number. */
  private record Compared(Int upTo, List<Collision> collisions) {}

  private final Equation equation;
  private final Int digits;
  private final Part part;
  private final Pairs pairs;
  private final List<Cone> cones;
  private final Int largestEdge;

  /** Kept for the next stage. Two threads may both replace it, which only repeats some work. */
  private volatile Compared compared = new Compared(Int.ZERO, List.of());

  /** Cuts the trees. {@link Workload} tells beforehand how long the search will take. */
  public Reduction(Equation equation, Int digits, Part part) {
    this(equation, digits, part, Effort.of(equation, digits));
  }

  Reduction(Equation equation, Int digits, Part part, Effort effort) {
    this.equation = equation;
    this.digits = digits;
    this.part = part;
    pairs = new Pairs(weightBound(digits), effort.most());
    cones = Cover.cut(equation, effort.cut(), Integer.MAX_VALUE);
    Int largest = Int.ZERO;
    for (Cone cone : cones) {
      largest = Integers.max(largest, cone.largerEdge());
    }
    largestEdge = largest;
  }

  /** The most that the point of a number up to 10^digits can weigh (Lemma 1). log₂ 10 &lt; 10/3. */
  static Int weightBound(Int digits) {
    return digits.times(Int.of(10)).divide(Int.of(3)).plus(Int.ONE);
  }

  @Override
  public int stages() {
    return cones.size();
  }

  @Override
  public double shareBefore(int stage) {
    return stage * (stage + 1.0) / (cones.size() * (cones.size() + 1.0));
  }

  @Override
  public List<Collision> search(int stage) {
    Int largest = largestEdge;
    for (int first = part.firstPartnerOf(stage); first <= stage; first += part.count()) {
      largest = Integers.max(largest, pairs.settle(cones.get(first), cones.get(stage)));
    }
    Compared known = compared;
    if (largest.compareTo(known.upTo()) > 0) {
      known = new Compared(largest, compareUpTo(largest));
      compared = known;
    }
    return known.collisions();
  }

  /** The collisions up to a number that have few enough digits, from all solutions in full. */
  private List<Collision> compareUpTo(Int largest) {
    Int end =
        digits.compareTo(Int.of(largest.bitLength())) < 0
            ? Integers.min(largest, Integers.powerOfTen(digits.toInt()).minus(Int.ONE))
            : largest;
    List<Entry> entries = new ArrayList<>();
    EntryTree.visitAll(
        equation,
        new EntryTree.Reach() {
          @Override
          public boolean mayInclude(Entry pivot, Entry neighbour) {
            return true;
          }

          @Override
          public boolean includes(Entry entry) {
            return entry.value().compareTo(end) <= 0;
          }
        },
        entries::add,
        Progress.silent());
    entries.sort(Comparator.comparing(Entry::value));
    return Collision.among(entries);
  }
}
