package org.markovwords.app.topics.paper;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Topics;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Stretch;

class NeighboursPanelTest {
  @ParameterizedTest
  @ValueSource(ints = {296, 366, 700})
  void theMiddleSquareIsInOneRow(int width) {
    int ribbons = 0;
    for (String slope :
        "89/144 8/13 5/8 4/7 7/9 13/21 21/13 9/20 11/12 1/30 30/1 233/377".split(" ", -1)) {
      Link link = Link.parse("t=" + slope, Topics.KEYS);
      Content content = NeighboursPanel.content(link, Calculator.onPageThread());
      Layout layout =
          NeighboursPanel.aimed(
              room -> Arrangement.AUTO.layOut(content, Room.onPage(room)), width, link);
      if (layout instanceof Ribbon) {
        ribbons++;
        Stretch square = PreSnakeDecomposition.of(link.get(Keys.SLOPE)).middle();
        assertTrue(
            layout.panes().stream().anyMatch(row -> row.stretch().within(square).length() >= 3),
            slope);
      }
    }
    assertTrue(ribbons >= 4);
  }
}
