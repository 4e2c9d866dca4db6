package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the address and the history keep. */
class HistoryTest {
  @Test
  void backReturnsToTheExercisesQuestion() {
    SimulatedBrowser browser = SimulatedBrowser.at("view=guide&quiz=signs").settle();
    String asked = browser.press("answer-1").read("guide-exercise");
    assertTrue(asked.contains("✓ Yes"));
    for (String jump : List.of("view=paper&at=2.9", "view=guide&at=tree", "t=3/5")) {
      browser.click(jump);
      browser.back();
      assertEquals(asked, browser.settle().read("guide-exercise"), jump);
    }
    assertFalse(browser.history.toString().contains("attempt"));
  }

  @Test
  void theAddressHasEachKeyAtOnce() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    browser.typeKeys("slope", "3/5");
    assertEquals(List.of("", "t=3/5&k=1,2,0&sigma=123"), browser.history);
  }

  @Test
  void aLongKEntersTheHistoryOnceItIsKnownToBeValid() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/1&view=trees");
    browser.type("k1", "10^3000");
    browser.ring(Timer.DEBOUNCE);
    assertEquals(1, browser.history.size());
    browser.answer();

    assertEquals("t=1/1&k=10%5E3000,0,0&sigma=123&view=trees", browser.address());
  }
}
