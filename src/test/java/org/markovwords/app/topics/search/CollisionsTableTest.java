package org.markovwords.app.topics.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Links;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.Bound;

/** The bounds that the table of collisions takes, and what it says of each. */
class CollisionsTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10^10^6|1000000",
        "10^(10^6)|1000000",
        "10^{10^{6}}|1000000",
        " 10 ** 10**6|1000000",
        "10^(10⁶)|1000000",
        "10^1e6|1000000",
        "10^(3*10^12)|3000000000000",
        "10^12|12",
        "10^12+1|",
        "100^2|",
        "1000|"
      })
  void aPowerOfTenIsKnownByItsExponent(String typed, String exponent) {
    for (Bound bound : new Bound[] {Bound.read(typed), Bound.read(Bound.read(typed).text())}) {
      assertEquals(exponent, bound.exponent().map(Object::toString).orElse(null));
    }
  }

  @ParameterizedTest
  @CsvSource({"10^10^, incomplete", "10^10^6+1, cannot be read", "10^10^5000, 10^100 digits"})
  void aBadBoundIsRefused(String typed, String cause) {
    Samples.assertRefused(cause, () -> Bound.read(typed));
  }

  /** The equation (2, 1000, 1004) has a collision at 2019043². Tags are dropped from the text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k=0,0,0&table=collisions&max=10^10^2|Found among 9,670 solutions: none up to this bound",
        "k=0,0,0&table=collisions&max=10^10^6|Found: none up to this bound (10106)",
        "k=0,0,0&table=collisions&max=3*10^20000|and not refereed",
        "k=2,1000,1004&table=collisions&max=10^(10^12)|Found: 4076534635849 up to",
        "k=0,0,0&table=collisions&max=10^10^30|markov-words collisions",
        "k=0,0,0&table=collisions&max=10^10^200|the bound 10^10^",
        "k=0,0,0&table=numbers&max=10^10^12|limit of 10^300"
      })
  void theSummarySays(String fragment, String phrase) {
    String text =
        TablePanels.summary(Links.of(fragment), Calculator.unrestricted(Progress.silent()))
            .toString()
            .replaceAll("<[^>]*>", "");
    assertTrue(text.contains(phrase), text);
  }
}
