package org.markovwords.figure.fence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.app.topics.Exports;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.fence.FencePath;
import org.markovwords.math.fence.FenceSigns;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.fence.SnakeDiagram;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SignString;

class SnakeFigureTest {
  private static List<Query> queries() {
    Random random = new Random(6);
    List<Query> queries =
        new ArrayList<>(
            List.of(
                Samples.query(1, 55, Equation.CLASSICAL),
                Samples.query(55, 1, Equation.CLASSICAL),
                Samples.query(1, 1, Equation.CLASSICAL)));
    for (int i = 0; i < 80; i++) {
      queries.add(Samples.randomQuery(random, 20, 6));
    }
    return queries;
  }

  private static Fence fence(Query query, boolean shifted) {
    return new Fence(
        new SignString(new Segment(query.slope(), shifted), query.parameters()).sequence());
  }

  private static List<String> sides(SnakeGraph graph, Set<Integer> ideal, int tile) {
    Point corner = graph.corner(tile);
    return graph.matchedSides(ideal, tile).stream()
        .map(
            edge ->
                (edge.x1() + edge.x2() - 2 * corner.x())
                    + " "
                    + (edge.y1() + edge.y2() - 2 * corner.y()))
        .toList();
  }

  @Test
  void aShortenedGraphShowsWhatTheWholeOneHasOnEachKeptTile() {
    Random random = new Random(7);
    for (Query query : queries()) {
      Fence fence = fence(query, random.nextBoolean());
      HasseDiagram hasse = HasseDiagram.of(fence);
      SnakeDiagram drawn = SnakeDiagram.of(hasse);
      SnakeGraph whole = new SnakeGraph(FencePath.of(fence));
      List<Integer> labels =
          hasse.elements().stream().map(element -> element.label().toInt()).toList();
      Set<Integer> places =
          hasse.generatedBy(
              random.ints(8, 0, 2 * labels.size()).boxed().collect(Collectors.toSet()));
      Set<Integer> ideal = whole.fence().generatedBy(places.stream().map(labels::get).toList());
      Set<Integer> tiles = drawn.tilesOf(places);
      for (int place = 0; place < labels.size(); place++) {
        int tile = drawn.tiles().get(place);
        assertEquals(sides(whole, ideal, labels.get(place)), sides(drawn.graph(), tiles, tile));
        assertEquals(
            whole.fence().canToggle(ideal, labels.get(place)),
            drawn.graph().fence().canToggle(tiles, tile));
      }
    }
  }

  @Test
  void anElementLiesBetweenItsTwoSigns() {
    for (Query query : queries()) {
      for (boolean shifted : List.of(false, true)) {
        Segment segment = new Segment(query.slope(), shifted);
        List<Crossing> signs = new ArrayList<>();
        for (Crossing crossing : segment.crossings(segment.whole())) {
          int count =
              crossing instanceof Crossing.OfEdge edge
                  ? query.parameters().k(edge.letter().generator()).toInt()
                  : 1;
          signs.addAll(Collections.nCopies(count, crossing));
        }
        HasseDiagram hasse = HasseDiagram.of(fence(query, shifted));
        FenceSigns found = FenceSigns.of(hasse, segment, query.parameters());
        for (int place = 0; place < hasse.elements().size(); place++) {
          HasseDiagram.Element element = hasse.elements().get(place);
          assertEquals(signs.get(element.label().toInt() - 1), found.before().get(place));
          assertEquals(signs.get(element.label().toInt()), found.after().get(place));
          assertEquals(
              element.block() % 2 == 0, found.before().get(place).sign() == signs.get(0).sign());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 37})
  void theSnakeKeepsItsShapeAndIsReadLikeText(int room) {
    for (Query query : queries()) {
      SnakeGraph graph = SnakeDiagram.of(HasseDiagram.of(fence(query, false))).graph();
      SnakeLayout layout = SnakeLayout.of(graph, room);
      assertTrue(layout.width() <= room + 1e-9);
      int rows = 1;
      double lowest = 0;
      for (int tile = 2; tile <= graph.fence().size(); tile++) {
        Point from = graph.corner(tile - 1);
        Vec joined =
            layout.at(
                tile - 1, graph.corner(tile).x() - from.x(), graph.corner(tile).y() - from.y());
        lowest = Math.max(lowest, layout.at(tile - 1, 1, 0).y());
        if (joined.distanceTo(layout.at(tile, 0, 0)) > 1e-9) {
          rows++;
          assertEquals(0, layout.at(tile, 0, 0).x(), 1e-9);
          assertTrue(layout.at(tile, 0, 1).y() > lowest);
        }
      }
      assertEquals(rows, layout.rows());
    }
  }

  @Test
  void theNoteSaysWhatIsLeftOut() {
    assertEquals("", Exports.answer("subject=snake").note());
    assertEquals(
        "Dotted tiles stand for a longer zigzag.",
        Exports.answer("subject=snake&t=1/1&k=0,50,0").note());
    assertTrue(
        Exports.answer("subject=snake&t=55/89").note().startsWith("Only the start is drawn"));
    assertTrue(Exports.answer("subject=snake&t=1/30&k=0,0,0").note().contains("Each row goes on"));
  }
}
