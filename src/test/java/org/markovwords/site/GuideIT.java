package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.link.Embed;

class GuideIT extends InChromium {
  private Locator step(String name) {
    return page.locator("[data-part=guide-" + name + "]");
  }

  private void assertJustUnderTheInputs(String name) {
    Chromium.settle(page);
    BoundingBox slope = page.locator("#slope").boundingBox();
    double gap = step(name).locator("h2").boundingBox().y - slope.y - slope.height;
    assertTrue(slope.y >= 0 && gap > 0 && gap < 60, name + " is " + gap + " below the inputs");
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void aStepsLinkOpensAtItAndTheStepStaysWhileTheInputChanges(int width) {
    start(Chromium.desktop().setViewportSize(width, 800));
    open("view=guide&at=reason");
    assertJustUnderTheInputs("reason");
    open("view=guide&at=matrices");
    assertJustUnderTheInputs("matrices");
    page.locator("#slope").fill("13/12");
    assertThat(step("slopes")).containsText("13/12");
    assertJustUnderTheInputs("matrices");
  }

  @Test
  void theFirstScreenLeadsToTheGuideWhichKeepsTheInputAndHasNoIdTwice() {
    open("t=3/4&k=0,1,1");
    page.click("#view-guide");
    page.locator(".opening").getByText("The signs and their runs").click();
    assertEquals("t=3/4&k=0,1,1&sigma=123&view=guide&at=signs", fragment());
    assertJustUnderTheInputs("signs");
    assertEquals(
        number("document.querySelectorAll('[id]').length"),
        number("new Set([...document.querySelectorAll('[id]')].map(e => e.id)).size"));
    page.click("#view-segment");
    assertEquals("t=3/4&k=0,1,1&sigma=123", fragment());
  }

  @Test
  void theExerciseIsDoneByKeysAndLeavesNoTrace() {
    open("t=1/2&k=0,1,1&view=guide&at=exercise");
    page.click("#quiz-both");
    assertThat(page.locator("[data-field=word], [data-field=sequence]")).hasCount(0);
    String address = fragment();
    page.keyboard().press("+");
    assertThat(page.locator(".verdict")).containsText("The first triangle");
    // The first answer offered is right for the first triangle, and the third for its edge.
    page.focus("#answer-1");
    for (String key : "Enter ArrowRight ArrowRight Enter - - z - + Y + +".split(" ", -1)) {
      page.keyboard().press(key);
    }
    page.keyboard().type("4, 3\n");
    assertThat(page.locator("#typed-answer")).hasValue("");
    page.keyboard().type("13\n");
    assertThat(step("exercise").locator("[data-field=sequence]")).hasText("(4, 3)");
    assertThat(step("letters").locator("[data-field=word]")).hasText("yzy−1");
    assertEquals(address, fragment());
    assertEquals(0, number("localStorage.length + sessionStorage.length"));
    page.getByText("Leave the exercise", new Page.GetByTextOptions().setExact(true)).click();
    assertThat(step("letters").locator("[data-field=word]")).hasText("yzy−1");
    assertThat(step("exercise").locator("h2")).isInViewport();
  }

  @Test
  void shareOffersOneStepAloneAndTheExercise() {
    open("view=guide");
    step("letters").getByTitle("Share this").click();
    FrameLocator preview = page.frameLocator("#share-preview iframe");
    assertThat(preview.locator(".step:visible"))
        .containsText(new String[] {"The edges spell a word"});
    assertThat(preview.locator(".step:visible")).hasCount(1);
    assertTrue(page.inputValue("#share-link").endsWith("view=guide&at=letters"));

    open("");
    page.click("#share");
    page.click("#share-options summary");
    page.click("#share-quiz-signs");
    assertThat(preview.locator(".asking")).containsText("Which sign");
    assertThat(preview.locator("[data-field]")).hasCount(0);
    assertTrue(page.inputValue("#share-link").endsWith("quiz=signs"));
  }

  @Test
  void anEmbeddedExerciseNeverOutgrowsItsFrame() {
    start(Chromium.desktop().setViewportSize(Embed.WIDTH, 800));
    open("t=1/2&k=0,1,1&embed=1&edit=0&quiz=both");
    int height = number("document.body.offsetHeight");
    for (String key : "+ - x y 0 - + - x z 0 - - + x Y 0 + - +".split(" ", -1)) {
      page.locator(".asking [data-keys~='" + key + "']").dispatchEvent("click");
      assertEquals(height, number("document.body.offsetHeight"), key);
    }
    for (String answer : List.of("5", "4 3", "12", "13")) {
      page.fill("#typed-answer", answer);
      page.click("#check-answer");
      assertEquals(height, number("document.body.offsetHeight"), answer);
    }
    assertThat(field("sequence")).hasText("(4, 3)");
  }

  @Test
  void theHandoutHasEveryStepWithItsFigure() {
    open("view=guide");
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator(".step .prose:visible")).hasCount(12);
    assertThat(page.locator(".step .figure:visible:not(:empty)")).hasCount(12);
    assertThat(page.locator("button:visible, input:visible")).hasCount(0);
  }
}
