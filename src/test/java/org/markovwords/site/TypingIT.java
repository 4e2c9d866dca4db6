package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.text.notation.ResultField;

class TypingIT extends InChromium {
  @Test
  void theFirstScreenHasThePapersExample() {
    open("");
    assertThat(field("word")).hasText("yzy−1z−1y−1xyzyz−1y−1");
    assertThat(field("monodromy")).hasText("1930 −453 8227 −1931");
    for (String control : List.of("#view-trees", "#figure-options", "#theme-dark")) {
      assertThat(page.locator(control)).isVisible();
    }
    assertThat(page.locator("#checks-summary")).hasText("✓ Checked against the paper’s theorems");
    for (ResultField result :
        List.of(ResultField.values()).subList(3, ResultField.values().length)) {
      assertThat(field(result.key())).isVisible();
    }
    for (String key : List.of("word", "markovNumber", "monodromy", "cohnMatrix")) {
      assertTrue(field(key).boundingBox().y + field(key).boundingBox().height < 800, key);
    }
    assertThat(page.locator("#layer-cohn")).isHidden();
    page.click("#figure-options");
    for (String control : List.of("#shifted-true", "#layer-cohn", "#layout-ribbon", "#zoom-in")) {
      assertThat(page.locator(control)).isVisible();
    }
  }

  @Test
  void aPhoneTellsTheStoryInOrderAndReachesTheMatrixOnItsFirstScreen() {
    start(Chromium.desktop().setViewportSize(390, 720));
    open("");
    double above = page.locator(".legend").boundingBox().y;
    for (String key : List.of("word", "monodromy", "markovNumber", "solution", "sequence")) {
      assertTrue(field(key).boundingBox().y > above, key);
      above = field(key).boundingBox().y;
    }
    assertTrue(field("monodromy").boundingBox().y + field("monodromy").boundingBox().height < 720);
  }

  @Test
  void theLinkFollowsAndBackAndReloadRestore() {
    open("");
    page.fill("#slope", "");
    page.locator("#slope").pressSequentially("6/10");
    assertThat(field("markovNumber")).hasText("38025");
    assertThat(page.locator("#remark")).containsText("reduced to 3/5");
    assertThat(page).hasURL(Chromium.APP + "#t=3/5&k=1,2,0&sigma=123");
    page.selectOption("#sigma", "321");
    assertEquals("t=3/5&k=1,2,0&sigma=321", fragment());
    page.reload();
    assertThat(field("markovNumber")).hasText("57121");
    page.goBack();
    assertThat(page.locator("#sigma")).hasValue("123");
    page.goBack();
    assertThat(field("markovNumber")).hasText("8227");
    assertThat(page.locator("#slope")).hasValue("2/5");
  }

  @Test
  void badTextWaitsForAPauseAndLosesNothing() {
    openWithClock("");
    pauseClock();
    page.fill("#slope", "2,5");
    page.clock().runFor(300);
    assertEquals("", page.textContent("#slope-problem"));
    page.clock().runFor(600);
    assertThat(page.locator("#slope-problem[role=alert]")).containsText("ambiguous");
    assertThat(page.locator("html")).hasAttribute("data-stale", "");
    assertThat(field("markovNumber")).hasText("8227");
    page.clock().resume();
    page.click("text=Use 5/2");
    assertThat(field("markovNumber")).hasText("15082");
    assertThat(page.locator("#slope-problem")).isEmpty();
  }

  @Test
  void aTriplePastedOrTypedIntoOneFieldFillsAllThree() {
    open("t=2/5");
    page.fill("#k2", "(1, 2, 0)");
    assertEquals(
        "1 2 0",
        page.inputValue("#k1") + " " + page.inputValue("#k2") + " " + page.inputValue("#k3"));
    page.fill("#k1", "");
    page.locator("#k1").pressSequentially("4,5,60");
    page.keyboard().press("Tab");
    assertEquals(
        "4 5 60",
        page.inputValue("#k1") + " " + page.inputValue("#k2") + " " + page.inputValue("#k3"));
    page.fill("#k3", "-1");
    assertThat(page.locator("#k3-problem")).containsText("negative");
  }

  @Test
  void undoGoesBackToTheLastPause() {
    openWithClock("");
    pauseClock();
    for (String slope : List.of("3/5", "4/7", "5/8")) {
      page.press("#slope", "ControlOrMeta+a");
      page.keyboard().type(slope);
      page.clock().runFor(900);
    }
    for (String slope : List.of("4/7", "3/5", "2/5")) {
      page.keyboard().press("ControlOrMeta+z");
      assertEquals(slope, page.inputValue("#slope"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 390, 320})
  void theFieldsShowTheirWholeText(int width) {
    start(Chromium.desktop().setViewportSize(width, 720));
    open("t=12345/54321&k=100000,10%5E20%2B1,0&sigma=231&view=search");
    assertEquals(
        0, number("Math.max(...[slope, k1, k2, k3].map(e => e.scrollWidth - e.clientWidth))"));
    assertEquals(0, number(Chromium.OVERFLOW));
    int menu = number("sigma.offsetWidth");
    page.addStyleTag(
        new Page.AddStyleTagOptions().setContent("#sigma { width: max-content !important }"));
    assertTrue(menu >= number("sigma.offsetWidth"));
  }

  @Test
  void anInputMethodComposesATripleUndisturbed() {
    open("t=2/5");
    page.fill("#k1", "");
    CDPSession input = page.context().newCDPSession(page);
    String triple = "１，２，０";
    for (int end = 1; end <= triple.length(); end++) {
      input.send(
          "Input.imeSetComposition",
          JsonParser.parseString(
                  "{text:'"
                      + triple.substring(0, end)
                      + "',selectionStart:"
                      + end
                      + ",selectionEnd:"
                      + end
                      + "}")
              .getAsJsonObject());
    }
    page.keyboard().insertText(triple);
    assertEquals(
        List.of("1", "2", "0"), Stream.of("#k1", "#k2", "#k3").map(page::inputValue).toList());
    assertThat(field("markovNumber")).hasText("8227");
  }

  @Test
  void aNumberThatGapHasWrappedIsFoundWhenItIsPasted() {
    start(Chromium.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")));
    open("t=1/1&view=search");
    page.evaluate(
        "text => navigator.clipboard.writeText(text)",
        HeavyWorkIT.markovNumberOfOneOver(400).replaceAll("(.{78})", "$1\\\\\n") + "\n");
    page.press("#find", "ControlOrMeta+v");
    assertThat(page.locator(".findings")).containsText("t = 1/400");
  }

  @Test
  void markupStaysText() {
    open("t=%3Cimg%20src%3Dx%3E&k=1,2,0&sigma=231&view=search&find=%3Cimg%20src%3Dx%3E");
    page.fill("#k1", "<img/src=x>");
    assertThat(page.locator("#k1-problem")).containsText("<img/src=x>");
    assertThat(page.locator("#link-problem")).containsText("“t”");
    assertThat(page.locator("[data-panel=lookup]")).containsText("<img src=x>");
    assertThat(page.locator("#page img")).hasCount(0);
    assertThat(page.locator("#sigma")).hasValue("231");
  }

  @Test
  void aLookUpAndARowOpenTheirSlopes() {
    open("view=search");
    page.fill("#find", "81");
    assertThat(page.locator(".findings li")).hasCount(2);
    page.click("text=t = 3/2, σ = 132");
    assertThat(field("solution")).hasText("(7, 81, 2)");
    assertThat(page.locator("#view-segment")).isFocused();
    page.goBack();
    page.click("#table-collisions");
    assertThat(page.locator(".summary")).containsText("81, 4489");
    page.click("#sort-number");
    page.click("th[aria-sort=ascending] button");
    page.waitForSelector("th[aria-sort=descending]");
    page.locator("tbody td").nth(2).click();
    assertThat(field("markovNumber")).hasText("4489");
  }
}
