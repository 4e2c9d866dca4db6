package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page keeps the reader's place, and nothing moves under the pointer. */
class PlaceIT extends InChromium {
  private void openAt(int width, String fragment) {
    start(Chromium.desktop().setViewportSize(width, 720));
    open(fragment);
  }

  private static double centre(Locator element) {
    element.evaluate("element => element.scrollIntoView({block: 'center'})");
    return element.boundingBox().y;
  }

  @ParameterizedTest
  @CsvSource({"1280, '', cohn", "390, view=guide, guide-fence"})
  void backForwardAndReloadReturnToThePlace(int width, String fragment, String part) {
    openAt(width, fragment);
    Locator citation = page.locator("[data-part=" + part + "] a[href*=paper]").first();
    double before = centre(citation);
    citation.click();
    Chromium.settle(page);
    int inPaper = number("scrollBy(0, 123), scrollY");
    page.goBack();
    Chromium.settle(page);
    assertEquals(before, citation.boundingBox().y, 1);
    page.goForward();
    Chromium.settle(page);
    assertEquals(inPaper, number("scrollY"), 1);
    page.goBack();
    page.reload();
    Chromium.settle(page);
    assertEquals(before, citation.boundingBox().y, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 390})
  void stepStaysUnderThePointer(int width) {
    openAt(width, "step=1");
    BoundingBox box = page.locator("#step-forward").boundingBox();
    box.y = centre(page.locator("#step-forward"));
    for (int step = 2; step <= 14; step++) {
      page.mouse().click(box.x + box.width / 2, box.y + box.height / 2);
      assertThat(page).hasURL(Pattern.compile("step=" + step + "$"));
      assertEquals(box.y, page.locator("#step-forward").boundingBox().y, 2);
    }
  }

  @Test
  void aDoubleClickActsTwiceOnlyOnAControlThatStays() {
    open("view=trees");
    page.dblclick("#vertex-3-7");
    assertEquals("3/7", page.inputValue("#slope"));
    follow("view=guide&quiz=signs");
    page.dblclick("#answer-1");
    assertThat(page.locator(".verdict")).containsText("Yes");
    follow("step=1");
    page.dblclick("#step-forward");
    assertThat(page).hasURL(Pattern.compile("step=3$"));
  }

  @Test
  void onAPhoneTheVerdictIsInTheWindowIfTheAnswersAre() {
    openAt(390, "view=guide");
    page.locator("#quiz-letters").evaluate("button => button.scrollIntoView({block: 'end'})");
    page.click("#quiz-letters");
    assertThat(page.locator("#answer-1")).isInViewport();
    page.click("#answer-1");
    assertThat(page.locator(".verdict")).containsText("not correct");
    BoundingBox verdict = page.locator(".verdict").boundingBox();
    assertTrue(verdict.y > 100 && verdict.y + verdict.height < 720);
  }

  @Test
  void backReturnsToTheTablesRow() {
    open("view=search&max=10%5E30");
    page.locator("#table-scroller").evaluate("scroller => scroller.scrollTop = 34 * 500");
    Locator first = page.locator("#table-scroller tbody tr").first();
    assertThat(first).hasAttribute("aria-rowindex", "502");
    first.locator("a").click();
    page.goBack();
    assertThat(first).hasAttribute("aria-rowindex", "502");
    assertEquals(34 * 500, number("document.getElementById('table-scroller').scrollTop"));
  }

  @Test
  void theReaderMayScrollAwayWhileAReturnWaitsForTheWorker() {
    open("view=search");
    page.evaluate("() => { Worker.prototype.postMessage = () => {}; scrollTo(0, 100); }");
    page.locator("#view-trees").dispatchEvent("click");
    page.goBack();
    page.waitForSelector("#status:visible");
    page.evaluate("scrollTo(0, 40)");

    page.setViewportSize(1270, 800);
    page.waitForTimeout(300);
    assertEquals(40, number("scrollY"), 2);
  }

  @Test
  void aReloadStraightAfterTypingKeepsTheSlope() {
    openWithClock("");
    pauseClock();
    page.fill("#slope", "3/5");
    page.clock().runFor(20); // One frame.
    page.reload();
    assertThat(page.locator("#slope")).hasValue("3/5");
  }
}
