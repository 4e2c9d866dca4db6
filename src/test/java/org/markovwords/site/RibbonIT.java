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

class RibbonIT extends InChromium {
  private Locator range() {
    return page.locator(".range");
  }

  private int firstInView() {
    return Integer.parseInt(range().textContent().replace(",", "").split("–", -1)[0]);
  }

  /** How many of some characters the chosen texts of the figure show at 12 pixels or more. */
  private int legible(String selector, String characters) {
    return number(
        """
        [...document.querySelectorAll('#lattice text%s')]
          .filter(text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a > 11.99)
          .flatMap(text => text.textContent.match(/%s/g) ?? []).length
        """
            .formatted(selector, characters));
  }

  private int legibleLetters() {
    return legible("", "[xyz]");
  }

  private int legibleTriangleSigns() {
    return legible(".fill-ink", "[+−]");
  }

  @Test
  void aDesktopShowsEveryLetterAndSignOfTheLongestShortSlope() {
    open("t=13/12&k=3,3,3");
    assertEquals(47, legibleLetters());
    assertEquals(47, legible(":not(.fill-ink)", "[+−]\\s[+−]\\s[+−]"));
    assertEquals(48, legibleTriangleSigns());
    assertThat(range()).hasCount(0);
  }

  @Test
  void buttonsKeysTheOverviewAndADragMoveAlong() {
    open("t=55/89");
    int last = Integer.parseInt(range().textContent().split("[– ]", -1)[1]);
    page.click("#ribbon-forward");
    assertEquals(last + 1, firstInView());
    page.reload();
    assertThat(range()).hasText(Pattern.compile("^" + (last + 1) + "–"));
    page.press("#lattice", "End");
    assertThat(range()).containsText("–571 of 571");
    assertThat(page.locator("#lattice")).containsText("(89, 55)");
    page.press("#lattice", "Home");
    assertEquals(1, firstInView());
    page.click(".overview");
    assertThat(page.locator("#lattice [data-at='290 291']")).hasCount(1);
    int middle = firstInView();
    BoundingBox frame = page.locator("#lattice").boundingBox();
    page.mouse().move(frame.x + 400, frame.y + 50);
    page.mouse().down();
    page.mouse().move(frame.x + 200, frame.y + 50);
    page.mouse().up();
    assertTrue(firstInView() > middle);
    assertThat(page.locator("#slope")).hasValue("55/89");
    page.fill("#slope", "55/88");
    page.waitForCondition(() -> fragment().equals("t=5/8&k=0,0,0&sigma=123"));
  }

  @Test
  void onAPhoneASwipeAndTheOverviewMoveAlongALongSlope() {
    start(Chromium.desktop().setViewportSize(360, 900).setHasTouch(true).setIsMobile(true));
    open("t=1/1000&k=1,2,0");
    assertTrue(legibleLetters() >= 12 && legibleTriangleSigns() >= 12);
    page.locator("#lattice").scrollIntoViewIfNeeded();
    BoundingBox frame = page.locator("#lattice").boundingBox();
    Touches.play(page, step -> "[{x:" + (300 - 20 * step) + ",y:" + (frame.y + 50) + ",id:0}]");
    page.waitForCondition(() -> firstInView() > 8);
    BoundingBox overview = page.locator(".overview").boundingBox();
    Touches.play(
        page,
        step ->
            "[{x:"
                + (overview.x + overview.width * (step + 1) / 12)
                + ",y:"
                + (overview.y + 10)
                + ",id:0}]");
    assertThat(range()).containsText("–3,999 of 3,999");
  }

  /** The heights are those that the first release measured for its snippets. */
  @ParameterizedTest
  @CsvSource({"t=13/5, 493", "t=13/12&edit=0, 573", "t=2/11&edit=0, 303", "t=1/1000&edit=0, 303"})
  void aReleasedSnippetStillFitsAndCanBeRead(String link, int height) {
    start(Chromium.desktop().setViewportSize(760, height));
    open("embed=1&panels=lattice&k=1,2,0&" + link);
    assertTrue(number("document.body.offsetHeight") <= height);
    assertTrue(legibleLetters() >= 15 && legibleTriangleSigns() >= 15);
  }

  @Test
  void aCrossingLightsWithItsLetter() {
    open("t=13/5");
    field("word").locator("[data-at='38 39']").hover();
    assertThat(page.locator("#lattice .lit")).hasAttribute("data-at", "38 39");
    page.locator("#lattice [data-at='6 7']").hover();
    assertThat(field("word").locator(".lit")).hasText("y−1");
  }
}
