package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SheetIT extends InChromium {
  @Test
  void theSlopesThatAreTypedForASheetStayForItsSolutions() {
    open("t=2/5&quiz=both");
    page.click("[data-export='subject=sheet']");
    page.locator("#export-slopes").pressSequentially("2/3, 3/x");
    assertThat(page.locator("#export-status")).containsText("cannot be read");
    assertThat(page.locator("#export-save")).isHidden();
    page.keyboard().press("Backspace");
    page.keyboard().press("4");
    page.click("#export-solutions-choice");
    assertThat(page.locator("#export-slopes")).hasValue("2/3, 3/4");
    assertThat(page.locator("#export-text")).hasValue(Pattern.compile("m_t = 29"));
    page.click("#export-dialog [data-close]");
    page.waitForCondition(() -> fragment().contains("slopes=2/3,3/4"));
    page.click("#export-example");
    page.click("#export-sheet-choice");
    assertThat(page.locator("#export-slopes")).hasValue("2/3,3/4");
  }
}
