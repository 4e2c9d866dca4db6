package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;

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

  @Test
  void aSearchIsInNoLinkOfAnotherViewButIsKeptForTheReturn() {
    String search = "t=2/5&k=0,0,0&sigma=123&view=search&find=89&table=collisions&max=10%5E20";
    SimulatedBrowser browser = SimulatedBrowser.at(search);
    browser.click("view=segment");
    assertEquals("t=2/5&k=0,0,0&sigma=123", browser.address());
    assertEquals("index.html#t=2/5&k=0,0,0&sigma=123", quoted(browser, "lattice"));
    assertTrue(quoted(browser, "table").endsWith("sigma=123&table=collisions&max=10%5E20"));
    browser.click("view=search");
    assertEquals(search, browser.address());
  }

  @Test
  void theStageKeepsItsOwnKeysAndThoseOfThePageBehindIt() {
    SimulatedBrowser browser = SimulatedBrowser.at("view=trees&tree=gm&shifted=1&find=81");
    browser.click("present=1");
    assertEquals(
        Set.of("t=2/5", "k=1,2,0", "sigma=123", "view=trees", "tree=gm", "shifted=1", "present=1"),
        Set.of(browser.address().split("&", -1)));
  }

  /** The address that an exported file quotes. */
  private static String quoted(SimulatedBrowser browser, String subject) {
    return Export.of(browser.state.link(), Link.of(InternalKeys.SUBJECT, subject), "index.html")
        .link()
        .get(InternalKeys.ADDRESS);
  }
}
