package org.markovwords.math.fence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;

/**
 * As much of a snake graph as a {@link HasseDiagram} shows of its fence. One or two stand-in tiles
 * take the place of a chain's inside, so that every kept tile has its true parity, neighbours and
 * matched sides. One more stands for the rest of a fence that is cut short.
 *
 * @param tiles the tile of the graph for each place in the Hasse diagram
 */
public record SnakeDiagram(HasseDiagram fence, SnakeGraph graph, List<Integer> tiles) {
  public static SnakeDiagram of(HasseDiagram fence) {
    List<HasseDiagram.Element> elements = fence.elements();
    List<Boolean> rises = new ArrayList<>();
    List<Integer> tiles = new ArrayList<>(List.of(1));
    for (int place = 1; place < elements.size(); place++) {
      HasseDiagram.Element element = elements.get(place);
      boolean odd = Integers.mod(element.label(), Int.of(2)).signum() != 0;
      int steps = !element.afterGap() ? 1 : odd == (tiles.get(place - 1) % 2 == 1) ? 2 : 3;
      rises.addAll(Collections.nCopies(steps, element.block() % 2 == 0));
      tiles.add(rises.size() + 1);
    }
    if (fence.cutShort()) {
      rises.add(!rises.get(rises.size() - 1));
    }
    return new SnakeDiagram(fence, new SnakeGraph(new FencePath(rises)), tiles);
  }

  /** The tiles of an order ideal that is given by its places. */
  public Set<Integer> tilesOf(Set<Integer> places) {
    List<Integer> generators = new ArrayList<>();
    places.forEach(place -> generators.add(tiles.get(place)));
    return graph.fence().generatedBy(generators);
  }
}
