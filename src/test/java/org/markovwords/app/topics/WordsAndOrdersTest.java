package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Look up's value of a word, and the table of the six orders, read back from their markup. */
class WordsAndOrdersTest {
  private static List<String> column(String link, int index) {
    return Shown.panel("orders", link).withTag("tr").stream()
        .skip(1)
        .map(row -> row.withTag("td").get(index).text())
        .toList();
  }

  /** With b and c the coefficients of y and z, 1/1 has m = b + 2, and 1/2 has 1 + c·m + m². */
  @Test
  void eachOrderHasItsNumberLabelAndSolution() {
    String link = "t=1/2&k=1,2,0&sigma=231";
    assertEquals(List.of("17", "9", "10", "7", "16", "21"), column(link, 2));
    assertEquals(List.of("3", "2", "3", "1", "2", "1"), column(link, 3));
    assertEquals("(7,1,2)", column(link, 4).get(3));
    assertEquals(
        List.of("sigma=231"),
        Shown.panel("orders", link)
            .all(row -> row.attribute("aria-current").equals("true"))
            .stream()
            .map(row -> row.attribute("data-go"))
            .toList());
  }

  @Test
  void ordersThatExchangeEqualCoefficientsSaySo() {
    assertEquals(
        List.of("0,1,1", "0,1,1sameas123", "1,0,1", "1,1,0", "1,0,1sameas213", "1,1,0sameas231"),
        column("t=2/5&k=0,1,1", 1));
  }

  /** For k = (1, 2, 0), X = [[−1, −1], [1, 0]] and Y = [[1, −1], [4, −3]]. */
  @Test
  void aWordOfNoSlopeGetsItsMatrixTraceAndPartialProducts() {
    Shown shown = Shown.panel("lookup", "k=1,2,0&find=xyzZx");
    assertEquals(List.of("9 5−2−1", "−1−1 1 0", "−5 4 1−1", "9 5−2−1"), shown.texts("matrix"));
    assertTrue(shown.says("tr M = 8") && shown.says("No slope"), shown.text());
  }

  @Test
  void aMatrixPastTheLimitLeavesTheSlope() {
    Shown shown = Shown.panel("lookup", "k=0,10^9000,0&find=(yz)^500 y (ZY)^500");
    assertTrue(shown.says("t = 1/1001") && shown.says("beyond the limit"), shown.text());
  }
}
