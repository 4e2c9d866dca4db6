package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.MarkovWords;
import org.markovwords.Tools;

/** The tests that Firefox and WebKit share, on a lone copy of the file. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InEngine {
  private static final String LIMIT = "this browser’s end near 315,000";

  private final DrivenBrowser.Engine engine;
  DrivenBrowser browser;
  String app;

  InEngine(DrivenBrowser.Engine engine) {
    this.engine = engine;
  }

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    app = Files.copy(Tools.SITE.resolve("index.html"), folder.resolve("alone.html")).toUri() + "#";
    browser = engine.start(Files.createDirectory(folder.resolve("profile")));
  }

  @AfterAll
  void finish() {
    if (browser != null) {
      browser.close();
    }
  }

  private void assertShows(String selector, String expected) throws Exception {
    String shown = browser.text(selector);
    assertTrue(shown.contains(expected), selector + " shows " + shown);
  }

  @Test
  void thePageShowsThePapersExampleAndFollowsTyping() throws Exception {
    browser.open(app);
    assertEquals("8227", browser.text("[data-field=markovNumber]"));
    assertShows("#checks-summary", "✓");
    browser.open(app + "t=1/2");
    browser.type("#slope", "3/5");
    browser.await("location.hash.includes('t=3/5')");
    assertEquals("433", browser.text("[data-field=markovNumber]"));

    browser.open(app + "view=search&find=81");
    assertShows(".findings", "(7, 81, 2)");
  }

  @Test
  void backReturnsToThePlace() throws Exception {
    String citation = "document.querySelector('[data-part=guide-fence] a[href*=paper]')";

    browser.open(app + "view=guide");
    browser.text("[data-panel=guide-fence]");
    browser.evaluate(citation + ".scrollIntoView({block: 'center'})");
    String top = browser.evaluate("Math.round(" + citation + ".getBoundingClientRect().top)");
    browser.evaluate(citation + ".click()");
    browser.await("location.hash.includes('view=paper')");
    browser.evaluate("history.back()");
    browser.await("document.documentElement.dataset.view === 'guide'");
    assertEquals(
        Double.parseDouble(top),
        Double.parseDouble(browser.evaluate(citation + ".getBoundingClientRect().top")),
        2);
  }

  @Test
  void aClickOnAWidgetsTextLeavesTheKeysToItsHost() throws Exception {
    Path host = Path.of(URI.create(app.replace("alone.html#", "host.html")));
    Files.writeString(
        host,
        """
        <!DOCTYPE html><script>
          onmessage = () => window.ready = true;
          onkeydown = event => window.key = event.key;
        </script>
        <iframe sandbox=allow-scripts width=300 height=60 src='alone.html#embed=1&edit=0&panels=numbers'></iframe>
        """);
    browser.open(host.toUri().toString());
    browser.await("window.ready");
    browser.click("iframe");
    browser.await("document.activeElement === document.body");
    browser.press("n");
    assertEquals("n", browser.await("window.key"));
  }

  @Test
  void itGivesWhatFitsInTheEnginesIntegers() throws Exception {
    // 313,482 digits fit, and their square does not.
    browser.open(app + "t=1/750000");
    assertShows(
        "[data-field=markovNumber]",
        HeavyWorkIT.markovNumberOfOneOver(750_000).substring(0, 12) + "…");
    assertShows("[data-field=cohnMatrix]", "digits");
    browser.evaluate("document.querySelector('[data-panel=spectrum]').scrollIntoView()");
    assertShows("[data-panel=spectrum]", LIMIT);

    browser.open(app + "t=1/1000000&k=1,2,0");
    assertShows("[data-panel=numbers]", LIMIT);
    assertShows("[data-panel=numbers]", "Firefox, Safari and every browser on an iPhone");
    assertShows("[data-field=word]", "1,999,999 letters");
    assertShows("[data-field=sequence]", "terms");
    assertShows("#lattice svg", "(0, 0)");
    assertShows("#lattice svg", "y");
  }

  /** As one integer, the product for the longest fence would have over 2²⁰ bits. */
  @Test
  void thePolynomialsReachTheirLimits() throws Exception {
    browser.open(app + "view=beyond&t=376/625");
    assertShows("[data-panel=ranks]", "(2,000 terms)");
    browser.open(app + "view=beyond&t=191/309&k=1,1,1");
    assertShows("[data-panel=one-k]", "✓");
    browser.open(app + "view=beyond&t=19/21&k=1,2,3");
    assertShows("[data-panel=three-k]", "✓");
  }

  @Test
  void aShortExportIsCopied() throws Exception {
    browser.open(app);
    browser.click("#export-example");
    assertShows("#export-text", "\\begin{tikzpicture}");
    String shown = browser.text("#export-text");
    assertEquals(shown, copiedAndPasted());
  }

  /** Text of more than 500,000 characters comes from the worker in a Blob. */
  @Test
  void aLongExportIsCopiedWhole() throws Exception {
    browser.open(app + "t=1/300000");
    browser.click("[data-export$='field=word']");
    browser.await("document.querySelector('#export-range').textContent.endsWith('of 599,999')");
    String expected = MarkovWords.compute("1/300000").word();
    assertTrue(expected.equals(copiedAndPasted()), "the pasted text is not the word");
  }

  private String copiedAndPasted() throws Exception {
    browser.click("#export-copy");
    assertEquals("Copied.", browser.text("#export-status"));
    return browser.pasted();
  }

  @Test
  void thePageFitsAPhone() throws Exception {
    browser.resize(360, 740);
    try {
      for (String fragment : List.of("view=trees", "view=search", "t=13/5")) {
        browser.open(app + fragment);
        browser.await("document.querySelector('[data-panel] *') !== null");
        assertEquals("0", browser.evaluate(Chromium.OVERFLOW), fragment);
      }
    } finally {
      browser.resize(1280, 800);
    }
  }

  @Test
  void theSearchForCollisionsGivesTheExactCount() throws Exception {
    browser.open(app + "k=0,0,0&view=search&table=collisions&max=10^1300");
    assertShows(".summary", "1,620,439 solutions: none up to this bound");
    browser.open(app + "k=2,1000,1004&view=search&table=collisions&max=10^10^6");
    assertShows(".summary", "4076534635849 up to this bound");
    browser.open(app + "view=search&table=equations");
    assertShows(".summary", "56 of 455");
  }

  @Test
  void aSelectionAcrossFiguresIsCopiedWhole() throws Exception {
    browser.open(app);
    browser.selectByDragging(".purpose", "[data-field=cohnMatrix]");
    browser.pressWithControl("c");
    String pasted = browser.pasted();
    assertTrue(
        pasted.contains("6x_1 x_2 x_3") && pasted.contains("[[1930, -453], [8227, -1931]]"),
        pasted);
  }
}
