package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

/** What is on paper, read back from a PDF. */
class PrintIT extends InChromium {
  /** A row of a table begins with a slope, σ and m_t. */
  private static final Pattern ROW = Pattern.compile("(?m)^\\s*\\d+/\\d+ +[123]{3} +(\\d+)");

  @TempDir Path folder;

  private String printed() {
    page.pdf(new Page.PdfOptions().setFormat("A4").setPath(folder.resolve("a.pdf")));
    return Tools.run(folder, Tools.named("pdftotext"), "-layout", "-enc", "UTF-8", "a.pdf", "-");
  }

  private static List<String> numbers(String text) {
    return ROW.matcher(text).results().map(row -> row.group(1)).toList();
  }

  private static void assertSays(String words, String text) {
    assertTrue(text.replaceAll("\\s+", " ").contains(words), text);
  }

  /** OEIS A002559 has 93 numbers up to 2·10⁹. */
  @Test
  void aTableIsPrintedWholeInItsOrderWithItsBound() {
    open("view=search&k=0,0,0&max=2000000000&sort=-number");
    String text = printed();
    List<String> numbers = numbers(text);
    assertEquals(93, numbers.size());
    assertEquals(List.of("34", "29", "13", "5", "2", "1"), numbers.subList(87, 93));
    assertSays("up to 2000000000", text);
    assertFalse(text.contains("Only rows") || text.contains("Left out"), text);
  }

  /** There are φ(n) slopes with p + q = n, and two for n = 1. The sum of φ(n) to 60 is 1,102. */
  @Test
  void beyondTheLimitThePaperSaysWhatIsLeftOut() {
    open("view=search&k=0,0,0&table=slopes&height=60");
    String text = printed();
    assertEquals(1000, numbers(text).size());
    assertSays("Only rows 1 to 1,000 of 1,103 are printed", text);
    assertSays("Left out: 103 more rows", text);
  }

  @Test
  void theOrderingsArePrintedWithTheirHeightAndSayWhatIsLeftOut() {
    open("view=search&k=1,2,0&max=100&map-height=40");
    String text = printed();
    assertSays("Up to the height p + q = 40. Only failures 1 to 10 of", text);
  }

  @Test
  void anEmbedPrintsTheRowsInViewAndSaysSo() {
    open("view=search&k=0,0,0&max=2000000000&embed=1");
    String text = printed();
    assertEquals(12, numbers(text).size());
    assertSays("Only rows 1 to 12 of 93 are printed", text);
  }

  @Test
  void printingLeavesTheTableWhereItWas() {
    open("view=search");
    page.locator("#table-scroller").evaluate("scroller => scroller.scrollTop = 34 * 200");
    assertThat(page.locator("tbody tr").first()).hasAttribute("aria-rowindex", "202");
    assertEquals("1", numbers(printed()).get(0));
    Chromium.settle(page);
    assertThat(page.locator("tbody tr")).hasCount(12);
    assertThat(page.locator("tbody tr").first()).hasAttribute("aria-rowindex", "202");
    assertEquals(34 * 200, number("document.getElementById('table-scroller').scrollTop"));
  }

  @Test
  void theHandoutsLatticesAreWhole() {
    open("t=13/21&k=3,0,1&sigma=312&view=guide");
    assertFalse(printed().replaceAll("\\s+", " ").contains("Only a part is in view"));
    assertThat(page.locator("[data-panel=guide-exercise]")).containsText("Only a part is in view");
  }

  @Test
  void aResultOfAnEarlierInputIsNotPrinted() {
    open("");
    assertSays("8227", printed());
    page.evaluate("() => { Worker.prototype.postMessage = () => {}; }");
    page.fill("#slope", "1/30000");
    String text = printed();
    assertSays("Not yet computed when this was printed.", text);
    assertFalse(text.contains("8227"), text);
  }

  @Test
  void thePaperDoesNotDependOnTheWindowAndNamesTheCrossingsDrawn() {
    open("t=55/89");
    String fromDesktop = printed();
    // 2(p + q) − 3 edges and 2(p + q) − 2 triangles.
    assertTrue(
        Pattern.compile("Only part of the segment is drawn: crossings 1–\\d+ of 571")
            .matcher(fromDesktop)
            .find(),
        fromDesktop);
    start(new Browser.NewContextOptions().setViewportSize(360, 700));
    open("t=55/89");
    String onScreen = page.innerHTML("[data-panel=lattice]");
    assertEquals(fromDesktop, printed());
    Chromium.settle(page);
    assertEquals(onScreen, page.innerHTML("[data-panel=lattice]"));
  }
}
