package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.topics.Topics;

/** A long search, and what the reader does meanwhile. */
class SearchingTest {
  private static final String SEARCH = "view=search&table=collisions&max=10^400";

  @Test
  void aLookUpNeitherWaitsForASearchNorEndsIt() {
    SimulatedBrowser browser = SimulatedBrowser.at(SEARCH);
    browser.progress("");
    browser.type("find", "81");
    browser.answer(Lane.GENERAL);
    browser.tick(WorkerState.TICKS_OF_GRACE);
    assertTrue(browser.read("lookup").contains("2/3"), browser.read("lookup"));
    assertTrue(browser.isWorking(Lane.SEARCH) && browser.stops == 0);
  }

  @Test
  void aCancelledSearchSaysSoOnceAndStaysCancelledUntilItIsAskedFor() {
    SimulatedBrowser browser = SimulatedBrowser.at(SEARCH);
    browser.send(Event.Command.CANCEL);
    browser.typeKeys("find", "81");
    browser.type("max", "10^400x");
    browser.click("view=segment");
    browser.back();
    browser.answer(Lane.GENERAL);
    assertFalse(browser.isWorking(Lane.SEARCH));
    assertEquals(List.of("Cancelled."), browser.document().texts("absent"));
    browser.send(Event.Command.RESUME);
    assertTrue(browser.settle().read("summary").contains("81, 4489"));
  }

  @Test
  void eachKindOfTableKeepsItsOwnBound() {
    SimulatedBrowser browser = SimulatedBrowser.at(SEARCH);
    assertEquals("10^12", browser.press("table-numbers").text("max"));
    browser.type("max", "10^20");
    assertEquals("10^400", browser.press("table-collisions").text("max"));
    assertTrue(browser.address().endsWith("table=collisions&max=10%5E400"));
    assertEquals("10^20", browser.press("table-slopes").press("table-numbers").text("max"));
  }

  @Test
  void aBoundIsRefusedOnce() {
    String page = SimulatedBrowser.at("view=search&max=10^400").settle().document().text();
    assertEquals(1, page.split("10\\^300", -1).length - 1, page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table|k=1,2,0|markov-numbers-k1-2-0-to-1e12.csv",
        "table|k=0,3*7^20,0&table=collisions&max=2*10^60|markov-collisions-k0-3x7pow20-0-to-2x1e60.csv",
        "table|k=1,2,0&sigma=231&table=slopes&height=9|markov-slopes-k1-2-0-sigma231-height9.csv",
        "table|table=equations|markov-equations-to-k12.csv",
        "plot|k=0,0,0&max=1000|markov-plot-numbers-k0-0-0-to-1000.svg",
        "failures|k=1,2,0&map-height=11|markov-failures-k1-2-0-sigma123-height11.csv"
      })
  void aTablesFileNamesItsKindAndKAndBound(String subject, String link, String name) {
    Export export =
        Export.of(Link.parse(link, Topics.KEYS), Link.of(InternalKeys.SUBJECT, subject), "");
    assertEquals(name, export.exporter().fileName(export.link()));
  }
}
