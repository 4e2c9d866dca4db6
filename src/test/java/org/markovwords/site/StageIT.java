package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

/** The stage, as a lecturer drives it. */
class StageIT extends InChromium {
  /** The elements of the stage that reach out of it, and whether the window scrolls. */
  private static final String FAULTS =
      """
      () => {
        const stage = document.getElementById('stage').getBoundingClientRect();
        const box = element => {
          const range = document.createRange();
          range.selectNodeContents(element);
          return range.getBoundingClientRect();
        };
        const blocks = [...document.querySelectorAll('.board > *')];
        const faults = blocks.filter(block => block.textContent).filter(block => {
          const own = box(block);
          return own.left < -1 || own.top < -1 || own.right > stage.right + 1 || own.bottom > stage.bottom + 4;
        });
        const root = document.documentElement;
        return faults.map(block => block.className).join()
            + (root.scrollHeight > innerHeight || root.scrollWidth > innerWidth ? ' scrolls' : '');
      }\
      """;

  private Locator sentence() {
    return page.locator(".board-sentence");
  }

  private void press(String key, String expected) {
    page.keyboard().press(key);
    assertThat(sentence()).containsText(expected);
  }

  @Test
  void aClickerWorksAtOnceAndEscapeReturnsToThePageAsItWas() {
    open("t=2/5&k=1,2,0&step=4");
    page.click("#present");
    assertFalse(page.locator("body").innerText().contains("8227"));
    press("PageDown", "each letter has a matrix");
    press("Space", "diagonal edge is on our left");
    press("ArrowRight", "vertical edge is on our left");
    press("ArrowDown", "diagonal edge is on our right");
    press("PageUp", "vertical edge is on our left");
    press("ArrowLeft", "diagonal edge is on our left");
    press("n", "lower left corner");
    assertThat(page.locator("#stage .markov").first()).hasText("8227");
    press("End", "continued fraction");
    press("PageDown", "continued fraction");
    press("Home", "We follow the segment");
    page.keyboard().press("Escape");
    assertThat(field("markovNumber")).isVisible();
    assertThat(page.locator("#present")).isFocused();
    assertEquals("t=2/5&k=1,2,0&sigma=123&step=4", fragment());
  }

  @Test
  void theAddressHoldsTheFrameAndTheSlopeCanBeChanged() {
    open("t=2/5&k=1,2,0&present=1&frame=signs-3");
    press("PageDown", "plus sign");
    page.waitForURL(url -> url.endsWith("frame=signs-5"));
    page.reload();
    assertThat(page.locator("#stage .item")).hasCount(4);
    page.keyboard().press("t");
    page.keyboard().type("3/x");
    page.keyboard().press("Enter");
    assertThat(page.locator("#slope-problem")).not().isEmpty();
    page.keyboard().press("Control+a");
    page.keyboard().type("3/4");
    press("Enter", "3/4");
    press("Space", "each letter has a matrix");
    page.click("#frame-next");
    press("Space", "vertical edge is on our right");
    page.keyboard().press("f");
    page.waitForFunction("() => !!document.fullscreenElement");
    page.click("#stage-close");
    page.waitForFunction("() => !document.fullscreenElement");
  }

  @Test
  void refusedTextCoversNothingAndEscapeBringsBackTheFrame() {
    open("t=3/5&k=0,1,1&present=1&frame=fraction");
    for (String text : List.of("pi", "2/x", "1/999999999")) {
      page.keyboard().press("t");
      page.keyboard().type(text);
      page.keyboard().press("Enter");
      assertThat(page.locator(".messages .problem:not(:empty)")).isVisible();
      assertThat(page.locator("#slope")).isFocused();
      page.waitForFunction(
          """
          () => document.querySelector('.board-displays').getBoundingClientRect().bottom
              <= document.querySelector('.messages').getBoundingClientRect().top + 1\
          """);
      press("Escape", "continued fraction");
      assertThat(page.locator("#slope")).hasValue("3/5");
      assertThat(page.locator(".messages .problem:not(:empty)")).hasCount(0);
      assertThat(page.locator("#stage .markov").first()).hasText("11389");
    }
    page.keyboard().press("t");
    page.keyboard().type("3/4");
    press("Escape", "continued fraction");
    page.keyboard().press("Escape");
    assertThat(field("markovNumber")).hasText("11389");
  }

  @Test
  void aTapAndASwipeStep() {
    start(new Browser.NewContextOptions().setViewportSize(1024, 768).setHasTouch(true));
    open("present=1");
    page.touchscreen().tap(600, 300);
    assertThat(sentence()).containsText("each letter has a matrix");
    Touches.play(page, step -> "[{x:" + (700 - 20 * step) + ",y:300}]");
    assertThat(sentence()).containsText("diagonal edge");
    Touches.play(page, step -> "[{x:" + (400 + 20 * step) + ",y:300}]");
    assertThat(sentence()).containsText("each letter has a matrix");
    page.touchscreen().tap(60, 300);
    assertThat(sentence()).containsText("We follow the segment");
  }

  @Test
  void everythingFitsTheWindowAndTheLabelsAreLarge() {
    open("present=1");
    for (int height : List.of(768, 720)) {
      page.setViewportSize(height == 768 ? 1024 : 1280, height);
      for (String query :
          List.of("t=2/5&k=1,2,0", "t=5/3&k=3,1,2&shifted=1", "t=1/7", "t=8/13&k=1,2,0")) {
        for (String frame : List.of("letters", "letters-99", "solution", "fraction")) {
          follow(query + "&present=1&frame=" + frame);
          assertEquals("", page.evaluate(FAULTS), query + " " + frame + " " + height);
        }
        int size =
            number(
                "(text => text.getAttribute('font-size') * text.getScreenCTM().a * 30)"
                    + "(document.querySelector('[data-part=lattice] text.fill-ink'))");
        assertTrue(size >= height, query + " " + size);
      }
    }
  }

  @Test
  void anEmbeddedStageTakesTheKeysOnlyBetweenAClickAndEscape(@TempDir Path folder)
      throws IOException {
    Files.copy(Tools.SITE.resolve("index.html"), folder.resolve("app.html"));
    Path host =
        Files.writeString(
            folder.resolve("host.html"),
            """
            <iframe src="app.html#present=1&embed=1" width="760" height="480" sandbox="allow-scripts"></iframe>
            <script>keys = 0; onkeydown = () => keys++</script>
            """);
    start(Chromium.desktop());
    page.navigate(host.toUri().toString());
    FrameLocator frame = page.frameLocator("iframe");
    Locator sentence = frame.locator(".board-sentence");
    assertThat(sentence).containsText("We follow the segment");
    page.keyboard().press("PageDown");
    assertEquals(1, number("keys"));
    sentence.click();
    assertThat(sentence).containsText("each letter has a matrix");
    page.keyboard().press("PageDown");
    assertThat(sentence).containsText("diagonal edge");
    assertEquals(1, number("keys"));
    page.keyboard().press("Escape");
    page.waitForFunction("() => document.activeElement === document.body");
    page.keyboard().press("PageDown");
    assertEquals(2, number("keys"));
    assertThat(sentence).containsText("diagonal edge");
  }

  @Test
  void oneClickOffersTheSlides() {
    open("t=3/4");
    page.click("#slides");
    assertThat(page.locator("#export-text")).hasValue(Pattern.compile("documentclass\\{beamer"));
  }
}
