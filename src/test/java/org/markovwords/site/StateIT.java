package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The state and the document together. Sequences of events are tested on the JVM. */
class StateIT extends InChromium {
  @Test
  void whatIsStaleFadesWhileOneTypesAndIsGreyIfItStays() {
    openWithClock("");
    pauseClock();
    page.fill("#slope", "3/5");
    assertThat(page.locator("[data-panel=numbers]")).hasCSS("opacity", "1");
    assertThat(page.locator("[data-panel=checks]")).hasCSS("opacity", "0.5");
    assertThat(page.locator("[data-panel=position]")).hasCSS("opacity", "0.5");
    page.clock().resume();
    assertThat(field("fareyTriple")).hasText("(1/2, 3/5, 2/3)");
    assertThat(page.locator("[data-panel=position]")).hasCSS("opacity", "1");
    page.fill("#slope", "3/");
    assertThat(field("fareyTriple"))
        .hasCSS(
            "color",
            (String)
                page.locator(".note").first().evaluate("note => getComputedStyle(note).color"));
  }

  @Test
  void aBlockedPageKeepsItsWorker() {
    open("");
    page.evaluate(
        """
        () => {
          slope.value = '1/30000';
          slope.dispatchEvent(new Event('input'));
          for (const end = Date.now() + 4300; Date.now() < end; );
        }
        """);
    Chromium.settle(page);
    assertThat(field("markovNumber")).containsText("digits)");
  }

  @Test
  void backBringsTheScrollbarToTheRowThatIsShown() {
    open("view=search&max=10%5E30");
    page.fill("#max", "10^40");
    page.waitForCondition(() -> page.url().contains("40"));
    Chromium.settle(page);
    page.locator("#table-scroller").evaluate("scroller => scroller.scrollTop = 34 * 500");
    assertThat(page.locator("#table-scroller tbody tr").first())
        .hasAttribute("aria-rowindex", "502");
    page.goBack();
    assertThat(page.locator("#table-scroller tbody tr").first()).hasAttribute("aria-rowindex", "2");
    assertEquals(0, number("document.getElementById('table-scroller').scrollTop"));
  }

  @Test
  void anExceptionInAListenerShowsAMessageAndHidesTheTickUntilTheNextInput() {
    open("");
    page.evaluate("document.getElementById('step-forward').dataset.go = 'step=planted'");
    page.click("#step-forward");
    assertThat(page.locator("#fault")).containsText("planted");
    assertThat(page.locator(".tick:visible")).hasCount(0);
    assertEquals(1, takeErrors().size());
    page.fill("#slope", "3/5");
    assertThat(field("markovNumber")).hasText("38025");
    assertThat(page.locator("#fault")).isEmpty();
    assertThat(page.locator(".tick:visible")).hasCount(1);
  }

  @Test
  void aLongInvalidKIsNamedWhileThePointerMovesOverTheFigure() {
    open("");
    page.fill("#k1", "10^3000/3");
    page.hover("#lattice");
    page.fill("#slope", "3/7");
    assertThat(page.locator("#k1-problem")).containsText("is a fraction");
    assertThat(page.getByText("is a fraction")).hasCount(1);
    assertThat(page.locator("#k1")).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("[data-panel=numbers]")).hasAttribute("data-freshness", "stale");
  }
}
