package org.markovwords.math.fence;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Fence;

/**
 * As much of a fence as can be drawn: its first blocks, with the inside of any long chain left out.
 * The kept elements form a fence again, and each order ideal of it generates one of the whole.
 *
 * <p>An order ideal is the set of its elements' places in {@link #elements}.
 *
 * @param cutShort whether the fence goes on after the last element
 */
public record HasseDiagram(List<Element> elements, boolean cutShort) {
  private static final int MOST_ELEMENTS = 120;
  private static final int ELEMENTS_OF_A_START = 60;
  private static final int LONGEST_CHAIN = 9;
  private static final int KEPT_AT_CHAIN_ENDS = 2;

  /**
   * An element of the fence.
   *
   * @param level its height in the drawing, one more or less than that of the element before
   * @param block the block of the edge that leads to it
   * @param afterGap whether elements are left out just before it
   */
  public record Element(Int label, int level, int block, boolean afterGap) {}

  /** The diagram of a fence that has at least one element. */
  public static HasseDiagram of(Fence fence) {
    HasseDiagram diagram = of(fence, MOST_ELEMENTS);
    return diagram.cutShort ? of(fence, ELEMENTS_OF_A_START) : diagram;
  }

  private static HasseDiagram of(Fence fence, int mostElements) {
    List<Element> elements = new ArrayList<>(List.of(new Element(Int.ONE, 0, 0, false)));
    int block = 0;
    for (; block < fence.shape().size() && elements.size() < mostElements; block++) {
      Int edges = fence.edgesIn(block);
      boolean shortened = edges.compareTo(Int.of(LONGEST_CHAIN)) > 0;
      int drawn = shortened ? 2 * KEPT_AT_CHAIN_ENDS + 1 : edges.toInt();
      for (int edge = 0; edge < drawn; edge++) {
        Element last = elements.get(elements.size() - 1);
        boolean gap = shortened && edge == KEPT_AT_CHAIN_ENDS;
        Int stride = gap ? edges.minus(Int.of(drawn - 1)) : Int.ONE;
        int level = last.level() + (block % 2 == 0 ? 1 : -1);
        elements.add(new Element(last.label().plus(stride), level, block, gap));
      }
    }
    return new HasseDiagram(List.copyOf(elements), block < fence.shape().size());
  }

  /** Whether every element of the fence is here. */
  public boolean isWhole() {
    return !cutShort && elements.get(elements.size() - 1).label().equals(Int.of(elements.size()));
  }

  /** Adds an element with all below it, or removes it with all above it. */
  public Set<Integer> toggle(Set<Integer> ideal, int place) {
    boolean adding = !ideal.contains(place);
    Set<Integer> affected = new TreeSet<>(Set.of(place));
    for (int step : List.of(-1, 1)) {
      for (int i = place; isPlace(i + step) && covers(i, i + step) == adding; i += step) {
        affected.add(i + step);
      }
    }
    Set<Integer> toggled = new TreeSet<>(ideal);
    if (adding) {
      toggled.addAll(affected);
    } else {
      toggled.removeAll(affected);
    }
    return toggled;
  }

  /** The least order ideal that holds those of the places that exist. */
  public Set<Integer> generatedBy(Set<Integer> places) {
    Set<Integer> ideal = new TreeSet<>();
    for (int place : places) {
      if (isPlace(place) && !ideal.contains(place)) {
        ideal = toggle(ideal, place);
      }
    }
    return ideal;
  }

  /** The number of order ideals if it is at most {@code most}, for a whole diagram. */
  public OptionalInt idealCountUpTo(int most) {
    Int count = completions(0, false).plus(completions(0, true));
    return isWhole() && count.compareTo(Int.of(most)) <= 0
        ? OptionalInt.of(count.toInt())
        : OptionalInt.empty();
  }

  /**
   * The ideal of a given rank in lexicographic order: the empty one is 0, and the whole is last.
   */
  public Set<Integer> ideal(int rank) {
    Set<Integer> ideal = new TreeSet<>();
    int remaining = rank;
    for (int place = 0; place < elements.size(); place++) {
      int without = idealsWithout(place, ideal);
      if (remaining >= without) {
        remaining -= without;
        ideal.add(place);
      }
    }
    return ideal;
  }

  /** The inverse of {@link #ideal}. */
  public int rank(Set<Integer> ideal) {
    int rank = 0;
    for (int place : ideal) {
      rank += idealsWithout(place, ideal);
    }
    return rank;
  }

  /** How many ideals agree with the given one before a place, and lack that place. */
  private int idealsWithout(int place, Set<Integer> ideal) {
    boolean forced = place > 0 && ideal.contains(place - 1) && covers(place - 1, place);
    return forced ? 0 : completions(place, false).toInt();
  }

  /** In how many ways an ideal can go on after a place, which it holds or lacks. */
  private Int completions(int place, boolean held) {
    Int ifHeld = Int.ONE;
    Int ifLacking = Int.ONE;
    for (int i = elements.size() - 2; i >= place; i--) {
      if (covers(i, i + 1)) {
        ifLacking = ifLacking.plus(ifHeld);
      } else {
        ifHeld = ifHeld.plus(ifLacking);
      }
    }
    return held ? ifHeld : ifLacking;
  }

  private boolean isPlace(int place) {
    return 0 <= place && place < elements.size();
  }

  private boolean covers(int place, int neighbour) {
    return elements.get(place).level() > elements.get(neighbour).level();
  }
}
