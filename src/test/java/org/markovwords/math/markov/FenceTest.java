package org.markovwords.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;

class FenceTest {
  private final Random random = new Random(2);

  /** The order ideals by the definitions of Section 2.4, trying every subset. */
  private static Set<Set<Integer>> idealsByDefinition(int[] shape) {
    int size = Arrays.stream(shape).sum() - 1;
    Set<Set<Integer>> ideals = new HashSet<>();
    for (int mask = 0; mask < 1 << size; mask++) {
      BitSet subset = BitSet.valueOf(new long[] {mask});
      boolean closed = true;
      for (int x = 1; x < size; x++) {
        int block = 0;
        for (int sum = shape[0]; sum <= x; sum += shape[block]) {
          block++;
        }
        int lower = block % 2 == 0 ? x - 1 : x;
        int upper = block % 2 == 0 ? x : x - 1;
        closed &= !subset.get(upper) || subset.get(lower);
      }
      if (closed) {
        ideals.add(subset.stream().boxed().collect(Collectors.toSet()));
      }
    }
    return ideals;
  }

  @Test
  void countingListingAndTogglingMatchTheDefinition() {
    for (int trial = 0; trial < 60; trial++) {
      int[] shape = random.ints(2 + random.nextInt(3), 1, 4).toArray();
      Set<Set<Integer>> expected = idealsByDefinition(shape);
      Fence fence = new Fence(Samples.integers(shape));
      HasseDiagram diagram = HasseDiagram.of(fence);
      assertEquals(Int.of(expected.size()), fence.idealCount());
      assertEquals(OptionalInt.of(expected.size()), diagram.idealCountUpTo(expected.size()));
      assertEquals(OptionalInt.empty(), diagram.idealCountUpTo(expected.size() - 1));
      assertEquals(
          expected,
          IntStream.range(0, expected.size()).mapToObj(diagram::ideal).collect(Collectors.toSet()));
      for (Set<Integer> ideal : expected) {
        assertEquals(ideal, diagram.ideal(diagram.rank(ideal)));
        int place = random.nextInt(diagram.elements().size());
        assertEquals(nearest(expected, ideal, place), diagram.toggle(ideal, place));
      }
    }
  }

  /** The ideal that differs from this one at the place, and otherwise least. */
  private static Set<Integer> nearest(Set<Set<Integer>> ideals, Set<Integer> ideal, int place) {
    return ideals.stream()
        .filter(other -> other.contains(place) != ideal.contains(place))
        .filter(other -> other.containsAll(ideal) || ideal.containsAll(other))
        .min(Comparator.comparing(other -> Math.abs(other.size() - ideal.size())))
        .orElseThrow();
  }

  @Test
  void anyPlacesGenerateAnIdeal() {
    HasseDiagram diagram = HasseDiagram.of(new Fence(Samples.integers(2, 2)));
    assertEquals(Set.of(0, 1, 2), diagram.generatedBy(new TreeSet<>(Set.of(1, 2))));
    assertEquals(Set.of(2), diagram.generatedBy(Set.of(-1, 2, 3)));
  }

  @Test
  void theEmptyFenceHasOneIdeal() {
    assertEquals(Int.ONE, new Fence(List.of()).idealCount());
    assertEquals(Int.ONE, new Fence(Samples.integers(1)).idealCount());
  }

  @Test
  void aLongChainIsDrawnByItsEnds() {
    HasseDiagram diagram = HasseDiagram.of(new Fence(Samples.integers(1000, 2)));
    assertEquals(
        Samples.integers(1, 2, 3, 998, 999, 1000, 1001),
        diagram.elements().stream().map(HasseDiagram.Element::label).toList());
    assertEquals(
        List.of(0, 1, 2, 3, 4, 5, 4),
        diagram.elements().stream().map(HasseDiagram.Element::level).toList());
    assertTrue(diagram.elements().get(3).afterGap());
    assertFalse(diagram.isWhole() || diagram.cutShort());
    assertEquals(OptionalInt.empty(), diagram.idealCountUpTo(1_000_000));
    assertTrue(HasseDiagram.of(new Fence(Samples.integers(10, 2))).isWhole());
  }

  @Test
  void aLongFenceIsCutShort() {
    HasseDiagram diagram = HasseDiagram.of(new Fence(Collections.nCopies(500, Int.ONE)));
    assertTrue(diagram.cutShort());
    assertEquals(60, diagram.elements().size());
  }

  @Test
  void theBlocksNearAnyCrossingAreThoseOfTheWholeString() {
    for (int trial = 0; trial < 80; trial++) {
      Query query = Samples.randomQuery(random, 20, 3);
      Segment segment = new Segment(query.slope(), random.nextBoolean());
      SignString string = new SignString(segment, query.parameters());
      List<SignString.Block> all = string.blocks(segment.whole());
      assertEquals(string.sequence(), all.stream().map(SignString.Block::length).toList());
      for (int i = segment.whole().from(); i < segment.whole().to(); i++) {
        int index = i;
        assertEquals(
            all.stream().filter(block -> block.stretch().contains(index)).toList(),
            string.blocks(Stretch.at(index)));
      }
    }
  }
}
