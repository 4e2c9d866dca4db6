package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The snake graph, the map and the Beyond view under the pointer and the keys. */
class BeyondIT extends InChromium {
  @Test
  void aTileAndItsElementChangeTogether() {
    open("t=1/2");
    page.click("#tile-1");
    assertThat(page.locator("#element-1")).isChecked();
    assertThat(page.locator("#tile-2")).hasAttribute("aria-label", "Tile 2");
    page.keyboard().press("End");
    page.keyboard().press("Enter");
    assertThat(page.locator("#element-3")).isChecked();
    assertThat(page.locator("#tile-3")).isFocused();
    assertThat(page.locator("#tile-2")).hasAttribute("aria-label", "Tile 2, can flip");
    page.keyboard().press(".");
    assertThat(page.locator("#tile-2")).isChecked();
    assertThat(page.locator("#ideal-rank")).hasText("Ideal 5 of 5");
  }

  @Test
  void aTileLightsItsElementAndItsTwoSigns() {
    open("");
    page.hover("#tile-4");
    assertEquals(
        List.of("element-4", "tile-4"),
        page.locator("[role=checkbox].lit").evaluateAll("all => all.map(element => element.id)"));
    assertThat(page.locator(".fence g.lit:not([role])")).hasCount(2);
    assertEquals(List.of("−", "+"), page.locator("[data-panel=signs] .sign.lit").allTextContents());
  }

  @Test
  void oneClickLeadsFromTheCohnMatrixToTheOthers() {
    open("t=1/2");
    page.click("[data-panel=completed] [data-go='view=beyond']");
    assertThat(page.locator("[data-panel=conventions] .matrix").nth(2)).hasText("12 5 7 3");
    assertThat(page.locator("[data-panel=conventions]")).isInViewport();
    page.fill("#n", "1");
    assertThat(page.locator("[data-panel=conventions] .matrix").nth(1)).hasText("7 5 11 8");
    page.click("#rank-element-2");
    assertThat(page.locator("#chosen-rank")).containsText("elements, is 3");
  }

  @Test
  void aPointOfTheMapOpensItsSlopeHoweverSmall() {
    open("k=1,2,0&view=search");
    page.click(".map [aria-label='5/6']");
    assertThat(field("markovNumber")).hasText("3945145");

    follow("k=1,2,0&view=search&map-height=101");
    // The lowest row of the darkest shade ends with the point (100, 1).
    Locator darkest = page.locator(".map .fill-tint6").first();
    darkest.scrollIntoViewIfNeeded();
    var box = darkest.boundingBox();
    page.mouse().click(box.x + box.width - 3, box.y + box.height - 3);
    assertThat(page.locator("#slope")).hasValue("1/100");
  }
}
