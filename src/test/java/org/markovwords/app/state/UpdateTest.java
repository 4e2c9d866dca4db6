package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.support.Progress;

/** Particular sequences of events, with the real panels. */
class UpdateTest {
  private static void assertShows(
      SimulatedBrowser browser, String panel, Screen.Freshness freshness, String text) {
    assertTrue(
        browser.read(panel).startsWith(freshness + " ") && browser.read(panel).contains(text),
        browser.read(panel));
  }

  @Test
  void aSmallSlopeNeedsNoWorker() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "8227");
    assertShows(browser.settle(), "checks", Screen.Freshness.CURRENT, "✓");
    assertEquals(List.of(), ids(browser));
  }

  @Test
  void beyondTheLimitsAllStaleResultsAreThoseOfTheLastUsableSlope() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/1000&k=0,200,0").settle();
    List.of("1/2000", "1/1000000").forEach(text -> browser.type("slope", text));
    assertShows(browser, "position", Screen.Freshness.HIDDEN, "");
    browser.settle();
    assertShows(browser, "position", Screen.Freshness.STALE, "(0/1, 1/2000, 1/1999)");
    assertShows(browser, "word", Screen.Freshness.STALE, "3,999 letters");
    assertTrue(browser.screen().queryProblem().contains("limit of 2,000,000"));
    assertTrue(browser.screen().staleNotice().endsWith("t = 1/2000, k = (0, 200, 0), σ = 123."));
  }

  @Test
  void whatIsNotYetDrawnForAKeystrokeIsStaleAtOnce() {
    SimulatedBrowser browser = SimulatedBrowser.at("").settle();
    browser.type("slope", "3/5");
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "38025");
    assertShows(browser, "monodromy", Screen.Freshness.CURRENT, "38025");
    assertShows(browser, "checks", Screen.Freshness.STALE, "✓");
    assertShows(browser, "position", Screen.Freshness.STALE, "2/5");
    assertShows(browser, "equation", Screen.Freshness.CURRENT, "6x1x2x3");
    browser.send(Event.Command.PRINT);
    assertShows(browser, "position", Screen.Freshness.CURRENT, "3/5");
  }

  @Test
  void aTableDoesNotCareAboutTheSlope() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/1000000&k=0,200,0&view=search").settle();
    assertShows(browser, "summary", Screen.Freshness.CURRENT, "distinct numbers");
    browser.type("slope", "nonsense");
    assertShows(browser, "summary", Screen.Freshness.CURRENT, "distinct numbers");
    assertFalse(browser.screen().showsLastUsable());
  }

  @Test
  void cancelledWorkCanBeResumedAfterOtherClicksAndByTypingItAgain() {
    SimulatedBrowser browser = SimulatedBrowser.at("").settle();
    browser.type("slope", "1/3000");
    browser.send(Event.Command.CANCEL);
    browser.click("layers=signs");
    assertEquals(List.of("Cancelled."), browser.settle().document().texts("absent"));
    assertTrue(browser.screen().resumable());
    browser.type("slope", "1/3000");
    assertShows(browser.settle(), "numbers", Screen.Freshness.CURRENT, "digits");
    assertFalse(browser.screen().resumable());
  }

  @Test
  void choosingAReadingKeepsWhatWasTypedMeanwhile() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    browser.type("k1", "1.000");
    browser.type("k2", "7");
    assertTrue(
        browser
            .settle()
            .state
            .form()
            .of(SimulatedBrowser.input("k1"))
            .shownProblem()
            .contains("data-reading=\"1000\""));
    browser.send(new Event.Entered(SimulatedBrowser.input("k1"), "1000", Event.Entering.PICKED));
    assertEquals("t=2/5&k=1000,7,0&sigma=123", browser.address());
    assertEquals("1000", browser.text("k1"));
  }

  @Test
  void aFieldIsNotRewrittenWhileItIsTypedIn() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    browser.type("k1", "４，５，６");
    assertEquals(
        List.of("４，５，６", "5", "6"), Stream.of("k1", "k2", "k3").map(browser::text).toList());
    browser.send(
        new Event.Entered(SimulatedBrowser.input("k1"), "４，５，６", Event.Entering.CONFIRMED));
    assertEquals("4", browser.text("k1"));
  }

  @Test
  void oneLateTimerDoesNotGiveUpTheWorker() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/21000&embed=1&panels=numbers");
    browser.ring(Timer.WATCHDOG);
    assertTrue(browser.panel("numbers").busy());
    assertShows(browser.settle(), "numbers", Screen.Freshness.CURRENT, "digits)");
  }

  @Test
  void aSilentWorkerIsTakenBackWhenItSpeaks() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/21000&embed=1&panels=numbers");
    browser.tick(WorkerState.TICKS_TO_START);
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "limit here is p + q = 20,000");
    browser.progress("");
    assertShows(browser.settle(), "numbers", Screen.Freshness.CURRENT, "digits)");
  }

  @Test
  void withNoWorkerThePageDoesTheWork() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/3000");
    browser.crash();
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "1,254 digits");
  }

  @Test
  void goingBackReturnsToTheFirstRow() {
    SimulatedBrowser browser = SimulatedBrowser.at("view=search").settle();
    browser.type("max", "10^30");
    browser.settle().send(new Event.Moved(Link.of(SearchTopic.ROW, 500)));
    assertEquals(Screen.Freshness.CURRENT, browser.panel("rows").freshness());
    assertTrue(browser.settle().panel("rows").markup().contains("aria-rowindex=\"502\""));
    browser.back();
    assertEquals(0, browser.state.link().get(SearchTopic.ROW));
  }

  @Test
  void newInputStopsOldWorkOnlyIfThatDrags() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/2000&embed=1&panels=numbers");
    browser.progress("");
    browser.type("slope", "1/3000");
    browser.answer();
    browser.tick(WorkerState.TICKS_OF_GRACE);
    assertEquals(0, browser.stops);
    assertShows(browser, "numbers", Screen.Freshness.HIDDEN, "");
    List.of("1/4000", "1/5000").forEach(text -> browser.type("slope", text));
    browser.tick(WorkerState.TICKS_OF_GRACE);
    assertEquals(1, browser.stops);
    assertEquals(
        List.of(2000, 3000, 5000),
        browser.started.stream().map(start -> start.job().link().get(Keys.SLOPE).q()).toList());
  }

  @Test
  void slowChecksGiveWayAndStartAgain() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/1100").settle();
    browser.started.clear();
    browser.click("check-now=1");
    browser.ring(Timer.DEBOUNCE);
    browser.click("ideal=1");
    browser.tick(WorkerState.TICKS_OF_GRACE);
    browser.answer();
    assertEquals(List.of("checks", "fence", "checks"), ids(browser));
  }

  private static List<String> ids(SimulatedBrowser browser) {
    return browser.started.stream().map(start -> start.job().task().id()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"segment", "beyond", "guide"})
  void aLongInvalidKInALinkIsNamedAndLeavesThePageUsable(String view) {
    SimulatedBrowser browser = SimulatedBrowser.at("t=2/5&k=10^3000/3,2,0&view=" + view).settle();
    assertTrue(browser.problem("k1").contains("is a fraction"));
    assertEquals(1, browser.history.size());
    assertShows(browser, "tabs", Screen.Freshness.CURRENT, "Trees");
    assertFalse(browser.screen().faulty());
    browser.type("k1", "1");
    browser.click("view=segment");
    assertShows(browser.settle(), "numbers", Screen.Freshness.CURRENT, "8227");
  }

  @Test
  void afterALongInvalidKAnotherSlopeLeavesNoResultCurrent() {
    SimulatedBrowser browser = SimulatedBrowser.at("").settle();
    browser.type("k1", "10^3000/3");
    browser.type("slope", "3/7");
    assertTrue(browser.settle().problem("k1").contains("is a fraction"));
    assertFalse(browser.screen().toString().contains("is a fraction"));
    assertEquals(List.of("", "t=3/7&k=1,2,0&sigma=123"), browser.history);
    assertTrue(browser.screen().staleNotice().contains("t = 3/7, k = (1, 2, 0)"));
    assertShows(browser, "position", Screen.Freshness.STALE, "3/7");
    assertShows(browser, "checks", Screen.Freshness.STALE, "");
  }

  /** A browser in which rendering the numbers of one slope throws out of the whole event. */
  private static SimulatedBrowser failingAt(String slope) {
    Calculator calculator = Calculator.unrestricted(Progress.silent());
    return new SimulatedBrowser(
        (job, inWorker) -> {
          if (job.toString().startsWith("numbers t=" + slope)) {
            throw new IllegalStateException("planted");
          }
          return job.run(calculator);
        });
  }

  @Test
  void anEventThatThrowsChangesNothingButTheMessage() {
    SimulatedBrowser browser = failingAt("3/7").open("").settle();
    browser.click("t=3/7");
    assertTrue(browser.screen().faulty() && browser.state.fault().endsWith("planted"));
    assertEquals("2/5", browser.text("slope"));
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "8227");
    browser.type("slope", "3/5");
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "38025");
    assertFalse(browser.screen().faulty());
  }

  @Test
  void aLinkThatThrowsOpensTheExampleWithTheMessage() {
    SimulatedBrowser browser = failingAt("3/7").open("t=3/7").settle();
    assertTrue(browser.screen().faulty() && browser.state.fault().endsWith("planted"));
    assertShows(browser, "numbers", Screen.Freshness.CURRENT, "8227");
  }

  @Test
  void aPanelThatFailsTakesTheTickAwayUntilItIsResumed() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/3000&embed=1&panels=numbers");
    browser.progress("");
    browser.crash();
    assertTrue(browser.screen().faulty() && browser.screen().resumable());
    browser.send(Event.Command.RESUME);
    assertFalse(browser.settle().screen().faulty());
  }

  @Test
  void aSectionThatDoesNotExistIsNamedAndTheOtherKeysAreKept() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=3/7&view=guide&at=nowhere");
    assertTrue(browser.state.linkProblem().contains("“nowhere” is none of"));
    assertEquals(
        "t=3/7&k=0,0,0&sigma=123&view=guide", Topics.shortest(browser.state.link()).toString());
    assertEquals("signs", SimulatedBrowser.at("view=guide&at=signs).").state.link().get(Keys.AT));
  }

  @Test
  void longWorkIsAnnouncedWithItsStage() {
    SimulatedBrowser browser = SimulatedBrowser.at("t=1/2000&embed=1&panels=numbers,matrices");
    browser.progress("half");
    assertEquals("", browser.screen().work());
    browser.ring(Timer.WATCHDOG);
    assertEquals("Matrices (1 of 3): half", browser.screen().work());
  }

  @Test
  void aBurstOfKeysMakesOneEntryInTheHistory() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    for (String text : List.of("3", "3/", "3/5")) {
      browser.type("slope", text);
      browser.ring(Timer.DEBOUNCE);
    }
    browser.click("layers=signs");
    browser.click("sigma=321");
    assertEquals(
        List.of("", "t=3/5&k=1,2,0&sigma=123&layers=signs", "t=3/5&k=1,2,0&sigma=321&layers=signs"),
        browser.history);
  }

  @Test
  void aJobSurvivesBeingSent() {
    Job job = new Job(Topics.task("lookup"), Link.of(SearchTopic.FIND, "a+b &c=%41"));
    Job sent = Job.parse(job.toString());
    assertEquals(
        List.of(job.task(), "a+b &c=%41"), List.of(sent.task(), sent.link().get(SearchTopic.FIND)));
  }
}
