package org.markovwords.math.fence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/**
 * A fence that is short enough to list: the elements 1, …, d, and for each two neighbours which of
 * them is the lower.
 *
 * @param rises its item x − 1 says whether the element x is below x + 1
 */
public record FencePath(List<Boolean> rises) {
  /**
   * The fence of s°(t). It is refused, before any work, if it has more elements than the limit.
   *
   * @param purpose what the fence is wanted for, such as "the snake graph"
   */
  public static FencePath of(Example example, int limit, String purpose) {
    if (example.slope().isBoundary()) {
      throw new Refusal(
          example.slope().toString() + " has no fence, which is needed for " + purpose + ".");
    }
    Int size = Fence.sizeAt(example.query());
    if (size.compareTo(Int.of(limit)) > 0) {
      throw tooLong("fence of s°(t)", size, limit, purpose);
    }
    return of(new Fence(example.interior().orElseThrow().sequence()));
  }

  public static FencePath of(Fence fence) {
    List<Boolean> rises = new ArrayList<>();
    for (int block = 0; block < fence.shape().size(); block++) {
      for (int edge = fence.edgesIn(block).toInt(); edge > 0; edge--) {
        rises.add(block % 2 == 0);
      }
    }
    return new FencePath(rises);
  }

  /** The refusal of a fence that has more elements than a limit. */
  public static Refusal tooLong(String name, Int size, int limit, String purpose) {
    double count = size.approximately();
    return new Refusal(
        "The "
            + name
            + " has "
            + (count < 1e15 ? Counts.grouped(count) : "more than 10^14")
            + " elements, beyond the limit of "
            + Counts.grouped(limit)
            + " for "
            + purpose
            + ". Choose a smaller k, or a slope with a smaller p + q.");
  }

  /** The number d of elements. */
  public int size() {
    return rises.size() + 1;
  }

  /** Whether x is below x + 1, for 1 ≤ x &lt; d. */
  public boolean risesAfter(int x) {
    return rises.get(x - 1);
  }

  /** The least order ideal that holds these elements. */
  public Set<Integer> generatedBy(Collection<Integer> elements) {
    Set<Integer> ideal = new HashSet<>();
    for (int element : elements) {
      if (element < 1 || element > size()) {
        throw noSuchElement();
      }
      if (ideal.add(element)) {
        for (int x = element; x > 1 && risesAfter(x - 1) && !ideal.contains(x - 1); x--) {
          ideal.add(x - 1);
        }
        for (int x = element; x < size() && !risesAfter(x) && !ideal.contains(x + 1); x++) {
          ideal.add(x + 1);
        }
      }
    }
    return ideal;
  }

  public Refusal noSuchElement() {
    return new Refusal(
        "The ideal names an element that this fence lacks. Its elements are 1 to "
            + Counts.grouped(size())
            + ".");
  }

  /** Whether x alone can join or leave: it is minimal outside the ideal, or maximal inside it. */
  public boolean canToggle(Set<Integer> ideal, int x) {
    boolean held = ideal.contains(x);
    boolean boundOnLeft = x > 1 && ideal.contains(x - 1) == held && risesAfter(x - 1) != held;
    boolean boundOnRight = x < size() && ideal.contains(x + 1) == held && risesAfter(x) == held;
    return !boundOnLeft && !boundOnRight;
  }
}
