package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityIT extends InChromium {
  /** All the rules that axe-core runs by default, and those of WCAG 2.2. */
  private static final List<String> RULES =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice");

  private static final List<String> STATES =
      List.of(
          "",
          "t=1/0",
          "t=55/89&k=1000,2,0&shifted=1&step=9&zoom=1000,1000,104",
          "view=trees&tree=word",
          "t=55/89&view=trees&tree=matrix",
          "view=search&find=81",
          "view=search&table=slopes&find=5,194,433",
          "t=2/3&view=beyond&ideal=3&n=-1",
          "t=34/55&k=1,2,30&view=beyond",
          "t=1&k=0,0,6&sigma=312&view=search&map-height=40",
          "t=3/5&k=1,2,0&present=1&frame=fraction",
          "view=guide",
          "view=paper&t=3/8",
          "view=search&table=equations&max-k=3",
          "view=guide&at=signs&embed=1&t=13/5",
          "embed=1&edit=0&panels=lattice,word,numbers,matrices,checks");

  /**
   * AxeBuilder would send the script again for each state, and bring back every check that passed.
   */
  private void assertAccessible(String state) throws IOException {
    if (page.evaluate("!window.axe").equals(true)) {
      try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
        page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    Object violations =
        page.evaluate(
            """
            async runOnly => (await axe.run({ runOnly, resultTypes: ['violations'], iframes: false, preload: false }))
              .violations.map(rule => [rule.id, rule.nodes[0].html, rule.nodes[0].failureSummary].join(' '))
            """,
            RULES);
    assertEquals(List.of(), violations, state);
    assertEquals(0, number(Chromium.OVERFLOW), "sideways scroll in " + state);
  }

  @ParameterizedTest
  @CsvSource({"LIGHT, 1280", "DARK, 360"})
  void everyViewMeetsWcagAndFitsItsWidth(ColorScheme scheme, int width) throws IOException {
    start(Chromium.desktop().setColorScheme(scheme).setViewportSize(width, 800));
    open("t=1/1");
    for (String state : STATES) {
      follow(state);
      assertAccessible(state);
    }
    follow("quiz=both&step=1");
    page.click("#answer-1");
    assertAccessible("a wrong answer");
    follow("");
    page.click("#help summary");
    page.click("#figure-options");

    page.fill("#slope", "2,5");
    page.waitForSelector("#slope-problem button");
    assertAccessible("a problem");
    follow("t=2/5&k=1,2,0");
    page.click("[data-export='subject=lattice']");
    assertAccessible("the export dialog");
    page.keyboard().press("Escape");
    page.click("#share");
    assertAccessible("the share dialog");
  }

  @Test
  void printHasResultsAndNoControls() {
    open("");
    page.emulateMedia(
        new Page.EmulateMediaOptions().setMedia(Media.PRINT).setColorScheme(ColorScheme.DARK));
    assertEquals(0, page.locator("button:visible, input:visible").count());
    assertTrue(field("cohnMatrix").isVisible() && page.isVisible(".locked-query"));
    assertEquals("rgb(29, 27, 24)", page.evaluate("getComputedStyle(document.body).color"));
  }
}
