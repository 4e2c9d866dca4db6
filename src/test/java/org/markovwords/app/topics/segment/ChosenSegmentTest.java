package org.markovwords.app.topics.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Links;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;

class ChosenSegmentTest {
  /** The walk runs through several views of a ribbon, and then ends. */
  @Test
  void labelsKeptFromEarlierStepsGiveTheFigureThatIsDrawnAfresh() {
    Calculator calculator = Calculator.onPageThread();
    for (String figure :
        List.of(
            "t=8/13&width=340",
            "t=13/5&width=340&shifted=1&from=9&layers=letters,signs,cohn",
            "t=8/13&zoom=4000,3000,90")) {
      for (int step = 1; step <= 70; step++) {
        Link link = Links.of("k=1,2,0&" + figure + "&step=" + step % 70);
        int first = link.get(SegmentTopic.SHIFTED) ? 0 : 5;
        Focus focus = step == 70 ? Focus.NONE : Focus.reached(first + step - 1);
        assertEquals(
            LatticeFigure.draw(ChosenSegment.layout(link), focus),
            ChosenSegment.figure(link, calculator),
            link.toString());
      }
    }
  }
}
