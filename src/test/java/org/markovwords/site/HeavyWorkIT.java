package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.support.Counts;

class HeavyWorkIT extends InChromium {
  /** m(1/n) of the classical equation is the Fibonacci number F(2n + 1). */
  static String markovNumberOfOneOver(int n) {
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (int bit = Integer.highestOneBit(2 * n + 1); bit > 0; bit >>= 1) {
      BigInteger even = current.multiply(next.shiftLeft(1).subtract(current));
      BigInteger odd = current.pow(2).add(next.pow(2));
      boolean set = ((2 * n + 1) & bit) != 0;
      current = set ? odd : even;
      next = set ? even.add(odd) : odd;
    }
    return current.toString();
  }

  @Test
  void theLargestSlopeShowsItsEndsAndDownloadsInFull() throws IOException {
    String expected = markovNumberOfOneOver(1_999_999);
    open("t=1/1999999");
    assertThat(field("markovNumber"))
        .hasText(
            expected.substring(0, 12)
                + "…"
                + expected.substring(expected.length() - 12)
                + " ("
                + Counts.grouped(expected.length())
                + " digits)");
    assertThat(field("word")).containsText("3,999,997 letters");
    assertThat(page.locator("#checks-summary")).containsText("not run");
    page.click("[data-export$='field=markov-number']");
    page.waitForSelector("#export-later");
    page.click("#export-later");
    assertThat(page.locator("#export-range")).containsText("20,001 to 40,000");
    assertEquals(expected.substring(20_000, 40_000), page.inputValue("#export-text"));
    assertEquals(
        expected, Files.readString(page.waitForDownload(() -> page.click("#export-save")).path()));
  }

  @Test
  void aRefusedCopyOfALongNumberSaysThatOnlyAPartIsSelected() {
    open("t=1/60000&embed=1&panels=numbers");
    page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject(); }");
    page.locator("[data-export$='field=markov-number']").dispatchEvent("click");
    page.waitForSelector("#export-later");
    page.click("#export-copy");
    assertThat(page.locator("#export-status")).containsText("Only the part shown is selected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "delete window.ClipboardItem;"})
  void textFromTheWorkerIsCopiedWhole(String olderBrowser) {
    start(Chromium.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")));
    page.addInitScript(olderBrowser);
    open("t=1/300000&embed=1&panels=word");
    page.evaluate("navigator.clipboard.writeText('')");
    page.locator("[data-export$='field=word']").dispatchEvent("click");
    page.waitForSelector("#export-later");
    page.click("#export-copy");
    assertThat(page.locator("#export-status")).hasText("Copied.");
    assertEquals(599_999, number("navigator.clipboard.readText().then(text => text.length)"));
  }

  @Test
  void newInputWinsOverOldWork() {
    open("");
    page.fill("#slope", "514229/832040");
    page.waitForSelector("#status");
    page.fill("#slope", "3/5");
    assertThat(page.locator("#status")).isHidden();
    Chromium.settle(page);
    assertThat(field("markovNumber")).hasText("38025");
    assertThat(page.locator(".length")).hasCount(0);
  }

  @Test
  void slowChecksRunOnRequestAndCanBeCancelled() {
    open("t=1/1200");
    page.click("text=Run the checks");
    Chromium.settle(page);
    assertThat(page.locator("#checks-summary")).hasText("✓ Checked against the paper’s theorems");
    open("t=1/100000");
    page.click("text=Run the checks");
    page.click("#cancel");
    assertThat(page.locator("[data-panel=checks]")).hasText("Cancelled.");
    page.click("#resume");
    assertThat(page.locator("#status")).isVisible();
  }

  @Test
  void withNoWorkerThePageWorksUpToAStatedLimit() {
    start(Chromium.desktop());
    page.addInitScript("window.Worker = function() { throw new Error('no workers'); }");
    open("t=1/5000");
    assertThat(field("markovNumber")).containsText(markovNumberOfOneOver(5000).substring(0, 12));
    page.fill("#slope", "1/50000");
    assertThat(page.locator("[data-panel=numbers]")).containsText("limit here is p + q = 20,000");
  }

  @Test
  void aTableOfManyRowsScrollsToItsEnd() {
    open("t=1/1&view=search&max=10%5E300");
    assertThat(page.locator(".summary")).containsText("86,518 distinct numbers");
    page.locator("#table-scroller")
        .evaluate("scroller => scroller.scrollTop = scroller.scrollHeight");
    assertThat(page.locator("tbody tr").last()).hasAttribute("aria-rowindex", "86519");
    assertThat(page.locator("tbody tr")).hasCount(12);
  }
}
