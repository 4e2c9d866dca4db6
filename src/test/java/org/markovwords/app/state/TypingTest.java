package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Input;

/** Text that is typed key by key changes only what it is about. */
class TypingTest {
  private static List<String> coefficients(SimulatedBrowser browser) {
    return Stream.of("k1", "k2", "k3").map(browser::text).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,000,000|1", "1 000 000|1", "3,4,5,6|3"})
  void textThatEndsUpRefusedLeavesTheOtherFields(String text, String lastValid) {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    browser.typeKeys("k1", text);
    assertEquals(List.of(text, "2", "0"), coefficients(browser.settle()));
    assertEquals(lastValid + ",2,0", browser.state.link().get(Keys.K).toString());
  }

  @Test
  void theNoticeNamesThePrefixWhoseResultsAreShown() {
    SimulatedBrowser browser = SimulatedBrowser.at("embed=1&panels=lattice");
    browser.typeKeys("slope", "1234567/7654321");
    assertTrue(
        browser.screen().staleNotice().endsWith("t = 1234567/765432, k = (1, 2, 0), σ = 123."));
  }

  @Test
  void deletingATripleAgainGivesTheOtherFieldsBack() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    List.of("4,5,6", "4").forEach(text -> browser.type("k2", text));
    assertEquals(List.of("1", "4", "0"), coefficients(browser));
  }

  @Test
  void aListThatMayBeOneNumberSaysHowItWasRead() {
    SimulatedBrowser browser = SimulatedBrowser.at("");
    Input first = SimulatedBrowser.input("k1");
    browser.send(new Event.Entered(first, "1,234,567", Event.Entering.PASTED));
    browser.send(new Event.Entered(first, "1", Event.Entering.CONFIRMED));
    assertEquals(List.of("1", "234", "567"), coefficients(browser));
    assertTrue(browser.state.form().remarks().contains("k₁ = 1, k₂ = 234, k₃ = 567"));
    browser.type("k2", "2");
    assertEquals("", browser.state.form().remarks());
    browser.type("k2", "1,2,0");
    assertEquals("", browser.state.form().remarks());
  }
}
