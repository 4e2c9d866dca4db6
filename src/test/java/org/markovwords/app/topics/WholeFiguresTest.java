package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.MarkovWords;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.farey.Slope;

/** Figures leave out nothing for which there is room. */
class WholeFiguresTest {
  private static Shown panel(String id, String link) {
    Answer answer = Topics.task(id).run(Link.parse(link, Topics.KEYS), Calculator.onPageThread());
    assertTrue(answer.isDone(), answer.text());
    return Shown.parse(answer.text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"t=5/7&k=3,0,1&sigma=312", "t=13/21&k=1,2,0", "t=13/21&k=3,0,1&sigma=312"})
  void aPrintedLatticeIsWhole(String query) {
    String printed = query + "&width=680&printed=1";
    for (String step : List.of("segment", "letters", "signs", "exercise")) {
      assertFalse(panel("guide-" + step, printed + "&view=guide").says("Only a part"), step);
    }
    assertEquals(List.of(), panel("zoom", printed).texts("range"));
    assertTrue(panel("guide-exercise", query + "&width=680").says("Only a part"));
  }

  @Test
  void theExportedMapHasEveryNumber() {
    String map =
        MarkovWords.render("k=1,2,0", "orderings", "svg-text").replaceAll("<[^>]*>|[,\\s]", "");
    List<String> slopes = new ArrayList<>();
    for (int q = 2; q < 14; q++) {
      for (int p = 1; p < q && p + q <= 14; p++) {
        if (Slope.reduced(p, q).q() == q) {
          slopes.add(p + "/" + q);
        }
      }
    }
    assertEquals(31, slopes.size());
    slopes.forEach(
        slope ->
            assertTrue(
                map.contains(MarkovWords.compute(slope, "1,2,0", "123").markovNumber().toString()),
                slope));
  }

  @Test
  void theTreeAlwaysLeadsToTheRootsOtherHalfAndIsWholeAtFirst() {
    for (String link :
        List.of("t=2/5&width=366", "t=5/13&width=1188", "t=2/5&width=1188&tree=gm")) {
      assertEquals(
          1,
          panel("tree", link).all(vertex -> vertex.attribute("id").equals("vertex-2-1")).size(),
          link);
    }
    assertEquals(
        31,
        panel("tree", "t=2/5&width=1188")
            .all(vertex -> vertex.attribute("id").startsWith("vertex-"))
            .size());
  }
}
