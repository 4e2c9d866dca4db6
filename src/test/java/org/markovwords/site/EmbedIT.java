package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Tools;

class EmbedIT extends InChromium {
  private static final String LISTENER =
      "<script>var heights = []; addEventListener('message', e => e.data.subject ==="
          + " 'lti.frameResize' && heights.push(e.data.height))</script>";

  @TempDir Path folder;

  private void host(String body) throws IOException {
    start(Chromium.desktop());
    page.navigate(
        Files.writeString(
                folder.resolve("host.html"),
                "<!DOCTYPE html><meta charset=utf-8>" + LISTENER + body)
            .toUri()
            .toString());
  }

  private static String frame(String id, String address) {
    return "<iframe id="
        + id
        + " sandbox=allow-scripts width=700 height=740 src='"
        + address
        + "'></iframe>";
  }

  @Test
  void severalSandboxedWidgetsFromAFileAndAnotherOriginBehave() throws IOException {
    HttpServer server = Tools.serve(Tools.SITE);
    try {
      String remote =
          "http://127.0.0.1:"
              + server.getAddress().getPort()
              + "/index.html?embed=1&t=1/5000&panels=numbers&edit=0";
      host(
          frame("a", Chromium.APP + "#embed=1")
              + frame("b", remote)
              + "<div style='height:2000px'></div>");
      FrameLocator first = page.frameLocator("#a");
      FrameLocator second = page.frameLocator("#b");
      assertThat(second.locator("[data-field=markovNumber]")).containsText("2,090 digits");
      assertThat(second.locator("#slope")).isHidden();
      assertThat(second.locator("#lattice")).isHidden();
      assertThat(first.locator("header")).isHidden();
      int history = number("history.length");
      first.locator("#step-forward").click();
      assertEquals("BODY", page.evaluate("document.activeElement.tagName"));
      first.locator("#slope").fill("3/5");
      assertThat(first.locator("[data-field=markovNumber]")).hasText("38025");
      assertThat(first.locator("#full-page"))
          .hasAttribute("href", Pattern.compile("#t=3/5&k=1,2,0&sigma=123$"));
      assertEquals(history, number("history.length"));
      assertTrue(number("Math.max(...heights)") > 400 && number("Math.min(...heights)") < 200);

      first.locator("[data-export='subject=lattice']").click();
      first.locator("#export-copy").click();
      assertThat(first.locator("#export-status")).containsText("text is selected");
      assertEquals(
          true,
          first
              .locator("#export-text")
              .evaluate(
                  "box => box.selectionEnd === box.value.length && box.value.startsWith('<svg')"));
      first.locator("#export-dialog [data-close]").click();
      first.locator("#lattice").hover();
      page.mouse().wheel(0, 600);
      page.waitForCondition(() -> number("scrollY") > 0);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void theSnippetOfTheShareDialogShowsWhatWasChosenAndFits() throws IOException {
    open("t=3/5&k=1,2,0");
    int history = number("history.length");
    page.click("#share");
    assertThat(page.locator("#share-form button:visible")).hasCount(0);
    page.click("#share-options summary");
    page.click("#share-panels-matrices");
    page.click("#share-layers-cohn");
    page.click("#share-theme-transparent");
    page.fill("#share-location", Chromium.APP);
    assertThat(page.frameLocator("#share-preview iframe").locator("[data-field=markovNumber]"))
        .hasText("38025");
    page.waitForCondition(
        () ->
            page.inputValue("#share-snippet")
                .contains(
                    "height=\""
                        + page.frameLocator("#share-preview iframe")
                            .locator("body")
                            .evaluate("body => body.offsetHeight + 1")));
    assertEquals(history, number("history.length"));
    host("<body style='background:#cfe'>" + page.inputValue("#share-snippet"));
    FrameLocator widget = page.frameLocator("iframe");
    assertThat(widget.locator("#lattice")).containsText("q");
    assertThat(widget.locator("[data-field=monodromy]")).hasCount(0);
    assertThat(widget.locator("html")).hasCSS("background-color", "rgba(0, 0, 0, 0)");
    page.waitForCondition(
        () ->
            page.evaluate("heights.at(-1) === document.querySelector('iframe').clientHeight")
                .equals(true));
  }

  @Test
  void onALaterSlideOfARevealDeckItIsRightAndLeavesTheKeysAlone() throws IOException {
    String reveal = Tools.nodeModule("reveal.js").resolve("dist").toUri().toString();
    host(
        "<link rel=stylesheet href='"
            + reveal
            + "reveal.css'><div class=reveal><div class=slides>"
            + "<section>Slide</section>".repeat(5)
            + "<section>"
            + frame("a", Chromium.APP + "#embed=1&t=2/7")
            + "</section><section>End</section></div></div><script src='"
            + reveal
            + "reveal.js'></script><script>Reveal.initialize({transition: 'none', minScale: 1,"
            + " maxScale: 1})</script>");
    page.waitForCondition(() -> page.evaluate("Reveal.isReady()").equals(true));
    for (int i = 0; i < 5; i++) {
      page.keyboard().press("ArrowRight");
    }
    FrameLocator widget = page.frameLocator("#a");
    assertThat(widget.locator("[data-field=markovNumber]")).hasText("1325");
    page.waitForCondition(
        () ->
            widget
                .locator("#lattice svg")
                .evaluate("svg => svg.width.baseVal.value === svg.parentNode.clientWidth")
                .equals(true));
    widget.locator("#step-forward").click();
    assertThat(widget.locator(".walk")).containsText("Crossing 1");
    page.keyboard().press("ArrowRight");
    assertEquals(6, number("Reveal.getIndices().h"));
  }

  @Test
  void aDownloadAndTheDefaultSnippetWorkInNotesCalledIndex() throws IOException {
    open("t=3/5");
    Download app = page.waitForDownload(() -> page.click("#download"));
    app.saveAs(folder.resolve(app.suggestedFilename()));
    page.click("#share");
    Path notes = Files.writeString(folder.resolve("index.html"), page.inputValue("#share-snippet"));
    assertEquals(
        "markov-words.html\\#t=3/5\\&k=0,0,0\\&sigma=123", page.inputValue("#share-latex"));
    assertThat(page.locator("#share-latex-warning")).isVisible();
    page.fill("#share-location", "example.org/app.html");
    assertThat(page.locator("#share-latex-warning")).isHidden();
    assertThat(page.locator("#share-warning")).containsText("https://example.org");
    assertTrue(page.inputValue("#share-link").startsWith("https://example.org/app.html#"));
    page.navigate(notes.toUri().toString());
    assertThat(page.frameLocator("iframe").locator("[data-field=markovNumber]")).hasText("433");
  }

  @Test
  void aSandboxThatForbidsATabGetsTheAddressAndOneThatAllowsItGetsTheTab() throws IOException {
    HttpServer server = Tools.serve(Tools.SITE);
    try {
      String app = "http://127.0.0.1:" + server.getAddress().getPort() + "/index.html";
      String widget = app + "#t=3/5&embed=1&panels=numbers";
      host(
          frame("a", widget)
              + frame("b", widget)
                  .replace(
                      "allow-scripts",
                      "'allow-scripts allow-popups allow-popups-to-escape-sandbox'"));
      page.frameLocator("#a").locator("#full-page[href]").click();
      assertThat(page.frameLocator("#a").locator("#refused-address:visible"))
          .hasValue(app + "#t=3/5&k=0,0,0&sigma=123");
      Page tab = page.waitForPopup(page.frameLocator("#b").locator("#full-page[href]")::click);
      assertThat(tab.locator("#slope")).hasValue("3/5");
      assertEquals(true, tab.evaluate("opener === null"));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void anExerciseTakesTheKeysAtAClickAndASelectionKeepsThemForCopying() throws IOException {
    host(
        frame("a", Chromium.APP + "#t=2/5&quiz=letters&embed=1")
            + frame("b", Chromium.APP + "#t=2/5&embed=1&panels=numbers"));
    FrameLocator exercise = page.frameLocator("#a");
    exercise.locator("#answer-3").click();
    page.keyboard().press("z");
    assertThat(exercise.locator(".tally")).containsText("y z ?");
    page.keyboard().press("Escape");
    awaitFocusOn("BODY");

    Locator number = page.frameLocator("#b").locator("[data-field=markovNumber]");
    number.dblclick();
    assertEquals("194", number.evaluate("() => getSelection().toString().trim()"));
    assertEquals(true, number.evaluate("() => document.hasFocus()"));
    page.frameLocator("#b").locator("body").click(new Locator.ClickOptions().setPosition(3, 3));
    awaitFocusOn("BODY");
  }

  @Test
  void aStageKeepsTheKeysThatAClickGivesIt() throws IOException {
    host(frame("a", Chromium.APP + "#t=2/5&k=1,2,0&present=1&embed=1"));
    Locator stage = page.frameLocator("#a").locator("#stage:has(svg)");
    stage.click();
    stage.evaluate("() => new Promise(done => setTimeout(done, 50))");
    page.keyboard().press("End");
    assertThat(stage).containsText("8227");
  }

  private void awaitFocusOn(String tag) {
    page.waitForCondition(() -> page.evaluate("document.activeElement.tagName").equals(tag));
  }

  @Test
  void aWidgetAloneTakesItsKeysWithNoClick() {
    open("t=2/5&quiz=letters&embed=1");
    page.keyboard().type("yz");
    assertThat(page.locator(".tally")).containsText("y z ?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"edit=1", "edit=0"})
  void aRowOfASearchWidgetOpensATabAndLeavesTheWidget(String edit) {
    open("view=search&k=0,0,0&embed=1&" + edit);
    Locator cell = page.locator("#table-scroller td").getByText("(5, 29, 2)");
    assertThat(page.waitForPopup(cell::click).locator("#slope")).hasValue("2/3");
    assertThat(cell).isVisible();
  }

  @Test
  void aLockedWidgetHasNoControlThatDoesNothing() {
    open("embed=1&edit=0&view=guide&at=reason&panels=guide-reason,paper-2.3,paper-4.9");
    assertThat(page.locator(".step:visible")).hasCount(3);
    assertThat(page.locator("button[data-go]:not([data-go^=plotted]):visible")).hasCount(0);
    Page opened = page.waitForPopup(() -> page.getByText("t = 5/2").click());
    assertThat(opened.locator("#slope")).hasValue("5/2");
  }
}
