package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.Test;

class FiguresIT extends InChromium {
  private static final String CENTRE = "[data-at='16 17']";

  @Test
  void oneCrossingLightsEverywhereByPointerAndByKeys() {
    open("");
    field("word").locator(CENTRE).hover();
    assertThat(page.locator("#lattice .lit")).hasCount(1);
    assertThat(page.locator("[data-panel=signs] .sign.lit")).hasText("−");
    assertThat(field("sequence").locator(".lit")).hasText("5");
    page.locator("#lattice [data-at='6 7']").hover();
    assertThat(field("word").locator(".lit")).hasText("y");
    field("sequence").locator(".term").first().focus();
    page.keyboard().press("ArrowRight");
    assertThat(field("word").locator(".lit")).hasText("y−1");
    assertThat(page.locator("#lattice .lit")).hasCount(2);
  }

  @Test
  void playingWalksToTheMonodromyMatrix() {
    open("t=1/1&k=1,2,0");
    page.click("#play");
    assertThat(page.locator(".walk")).containsText("Crossing 3 of 3");
    assertThat(page.locator(".walk .matrix")).hasText("1 −1 4 −3");
    assertThat(page.locator("#play")).hasText("Walk along the line");
    page.press("#lattice", ",");
    assertThat(page.locator(".walk")).containsText("Crossing 2 of 3");
  }

  @Test
  void aLatticePointChoosesItsSlope() {
    open("");
    BoundingBox segment = page.locator("#lattice [data-at='5 6']").boundingBox();
    page.mouse().click(segment.x + 4 * segment.width, segment.y - segment.height + 2);
    assertThat(page.locator("#slope")).hasValue("1/2");
  }

  private int lettersInLattice() {
    return page.textContent("#lattice svg").replaceAll("[^xyz]", "").length();
  }

  @Test
  void zoomingByKeysShowsLabelsAndTheWheelScrollsThePage() {
    open("t=55/89&layout=upright");
    int few = lettersInLattice();
    for (int i = 0; i < 5; i++) {
      page.press("#lattice", "+");
    }
    assertTrue(lettersInLattice() > few + 20);
    String zoomed = fragment();
    page.press("#lattice", "ArrowRight");
    assertNotEquals(zoomed, fragment());
    page.hover("#lattice");
    page.mouse().wheel(0, 120);
    page.waitForCondition(() -> number("scrollY") > 0);
    page.click("#zoom-reset");
    assertEquals(few, lettersInLattice());
  }

  @Test
  void twoFingersZoomAndOneThenPans() {
    start(Chromium.desktop().setViewportSize(360, 740).setHasTouch(true).setIsMobile(true));
    open("t=55/89&layout=upright");
    page.locator("#lattice").scrollIntoViewIfNeeded();
    BoundingBox frame = page.locator("#lattice").boundingBox();
    double y = frame.y + frame.height / 2;
    Touches.play(
        page,
        step ->
            "[{x:"
                + (170 - 12 * step)
                + ",y:"
                + y
                + ",id:0},{x:"
                + (190 + 12 * step)
                + ",y:"
                + y
                + ",id:1}]");
    page.waitForCondition(() -> page.url().contains("zoom="));
    assertTrue(lettersInLattice() > 10);
    String zoomed = page.url();
    Touches.play(page, step -> "[{x:180,y:" + (y + 6 * step) + ",id:0}]");
    page.waitForCondition(() -> !page.url().equals(zoomed));
    assertTrue(page.url().contains("t=55/89"));
  }

  @Test
  void theFenceKeepsAnOrderIdeal() {
    open("");
    page.click("#element-4");
    assertThat(page.locator("[id^=element-][aria-checked=true]")).hasCount(7);
    page.keyboard().press("ArrowLeft");
    page.keyboard().press(" ");
    assertThat(page.locator("[id^=element-][aria-checked=true]")).hasCount(5);
    assertThat(page.locator("#element-3")).isFocused();
  }

  @Test
  void theTreeMovesByClicksAndKeys() {
    open("view=trees&tree=gm");
    page.click("#vertex-3-5");
    assertThat(field("triple")).containsText("38025");
    page.keyboard().press("ArrowUp");
    page.keyboard().press("ArrowUp");
    page.keyboard().press("ArrowLeft");
    assertThat(page.locator("#slope")).hasValue("1/3");
  }
}
