package org.markovwords.math.fence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.Samples.assertRefused;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.fence.SnakeGraph.UnitEdge;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.Query;

class SnakeGraphTest {
  private static SnakeGraph graph(int p, int q, Equation equation) {
    return SnakeGraph.of(Example.of(Samples.query(p, q, equation)));
  }

  @ParameterizedTest
  @CsvSource({
    "1/2, '0,0,0', EE, 5",
    "3/5, '0,0,0', EENNEEEENNEE, 433",
    "1/2, '1,1,1', ENEEN, 13",
    "2/5, '1,2,0', ENEENEEENENNENENNNENNEN, 8227"
  })
  void publishedNumbersCountTheMatchings(String slope, String k, String steps, int count) {
    assertEquals(steps, MarkovWords.snakeGraph(slope, k, "id").steps());
    assertEquals(count, matchingsBySearch(steps).size());
  }

  @Test
  void idealsAndMatchingsCorrespondForEveryShortFence() {
    for (int size = 1; size <= 8; size++) {
      for (int shape = 0; shape < 1 << size - 1; shape++) {
        int bits = shape;
        FencePath fence =
            new FencePath(
                IntStream.range(0, size - 1).mapToObj(i -> (bits >> i & 1) == 1).toList());
        SnakeGraph graph = new SnakeGraph(fence);
        List<Set<Integer>> ideals = idealsBySearch(fence);
        Set<Set<UnitEdge>> matchings = new HashSet<>();
        for (Set<Integer> ideal : ideals) {
          assertTrue(matchings.add(Set.copyOf(graph.matching(ideal))));
          for (int x = 1; x <= size; x++) {
            assertFlip(graph, ideals, ideal, x);
          }
        }
        assertEquals(matchingsBySearch(graph.steps()), matchings);
      }
    }
  }

  /**
   * A tile can flip just when two of its sides are matched, and then only its four sides change.
   */
  private static void assertFlip(
      SnakeGraph graph, List<Set<Integer>> ideals, Set<Integer> ideal, int x) {
    Set<Integer> other = difference(ideal, Set.of(x));
    assertEquals(ideals.contains(other), graph.fence().canToggle(ideal, x));
    assertEquals(ideals.contains(other), graph.matchedSides(ideal, x).size() == 2);
    if (ideals.contains(other)) {
      assertEquals(
          sides(graph.corner(x).x(), graph.corner(x).y()),
          difference(graph.matching(ideal), graph.matching(other)));
    }
    Set<Integer> generators = new HashSet<>(ideal);
    generators.add(x);
    assertEquals(
        ideals.stream()
            .filter(set -> set.containsAll(generators))
            .min(Comparator.comparingInt(Set::size))
            .orElseThrow(),
        graph.fence().generatedBy(generators));
  }

  @Test
  void theClassicalStepsDoubleTheChristoffelWord() {
    for (Slope t : Samples.slopesUpTo(12)) {
      if (t.p() <= t.q()) {
        StringBuilder steps = new StringBuilder();
        for (int i = 1; i < t.pPlusQ() - 1; i++) {
          steps.append((i + 1) * t.p() / t.pPlusQ() > i * t.p() / t.pPlusQ() ? "NN" : "EE");
        }
        assertEquals(steps.toString(), graph(t.p(), t.q(), Equation.CLASSICAL).steps());
      }
    }
  }

  @Test
  void theSizeIsKnownWithoutTheSequence() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Query query = Samples.randomQuery(random, 30, 80);
      assertEquals(
          new Fence(Example.of(query).interior().orElseThrow().sequence()).size(),
          Fence.sizeAt(query));
    }
  }

  @Test
  void theLongestGraphHasAnAscendingPerfectMatching() {
    SnakeGraph graph = graph(1, 1, Equation.of(0, 99_999, 0));
    List<UnitEdge> matching = graph.matching(graph.fence().generatedBy(List.of(60_000)));
    Set<List<Integer>> ends = new HashSet<>();
    matching.forEach(
        edge ->
            ends.addAll(
                List.of(edge.coordinates().subList(0, 2), edge.coordinates().subList(2, 4))));
    assertEquals(100_001, matching.size());
    assertEquals(200_002, ends.size());
    for (int i = 1; i < matching.size(); i++) {
      UnitEdge before = matching.get(i - 1);
      UnitEdge edge = matching.get(i);
      assertTrue(before.x1() < edge.x1() || before.x1() == edge.x1() && before.y1() < edge.y1());
    }
  }

  @Test
  void refusalsNameTheirCause() {
    assertRefused(
        "100,001 elements, beyond the limit of 100,000",
        () -> graph(1, 1, Equation.of(0, 100_000, 0)));
    assertRefused("limit of 100,000", () -> MarkovWords.snakeGraph("1/2", "10^400,10^400,0", "id"));
    assertRefused("0/1 has no fence", () -> graph(0, 1, Equation.CLASSICAL));
    assertRefused("1 to 3", () -> MarkovWords.snakeGraph("1/2", "0,0,0", "id", 4));
    assertRefused("1 to 3", () -> MarkovWords.snakeGraph("1/2", "0,0,0", "id", 0));
  }

  private static <T> Set<T> difference(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream())
        .filter(item -> first.contains(item) != second.contains(item))
        .collect(Collectors.toSet());
  }

  private static List<Set<Integer>> idealsBySearch(FencePath fence) {
    return IntStream.range(0, 1 << fence.size())
        .mapToObj(
            bits ->
                IntStream.rangeClosed(1, fence.size())
                    .filter(x -> (bits >> x - 1 & 1) == 1)
                    .boxed()
                    .collect(Collectors.toSet()))
        .filter(
            set ->
                IntStream.range(1, fence.size())
                    .allMatch(
                        x ->
                            set.contains(x) == set.contains(x + 1)
                                || set.contains(x) == fence.risesAfter(x)))
        .toList();
  }

  private static Set<UnitEdge> sides(int x, int y) {
    return Set.of(
        new UnitEdge(x, y, x + 1, y), new UnitEdge(x, y, x, y + 1),
        new UnitEdge(x + 1, y, x + 1, y + 1), new UnitEdge(x, y + 1, x + 1, y + 1));
  }

  /** All perfect matchings of the tiles that these steps lay, found with no use of the fence. */
  private static Set<Set<UnitEdge>> matchingsBySearch(String steps) {
    Set<UnitEdge> edges = new HashSet<>(sides(0, 0));
    int x = 0;
    for (int i = 0; i < steps.length(); i++) {
      x += steps.charAt(i) == 'E' ? 1 : 0;
      edges.addAll(sides(x, i + 1 - x));
    }
    List<UnitEdge> inOrder =
        edges.stream().sorted(Comparator.comparingInt(edge -> edge.x1() + edge.y1())).toList();
    Set<Set<UnitEdge>> found = new HashSet<>();
    extend(inOrder, new ArrayList<>(), steps.length() + 2, found);
    return found;
  }

  /** The lower end of the first free edge has to be matched by one of its own edges. */
  private static void extend(
      List<UnitEdge> free, List<UnitEdge> chosen, int wanted, Set<Set<UnitEdge>> found) {
    if (chosen.size() == wanted) {
      found.add(Set.copyOf(chosen));
    }
    for (UnitEdge edge : free) {
      if (touches(edge, free.get(0).x1(), free.get(0).y1())) {
        chosen.add(edge);
        extend(
            free.stream()
                .filter(
                    other ->
                        !touches(other, edge.x1(), edge.y1())
                            && !touches(other, edge.x2(), edge.y2()))
                .toList(),
            chosen,
            wanted,
            found);
        chosen.remove(edge);
      }
    }
  }

  private static boolean touches(UnitEdge edge, int x, int y) {
    return edge.x1() == x && edge.y1() == y || edge.x2() == x && edge.y2() == y;
  }
}
