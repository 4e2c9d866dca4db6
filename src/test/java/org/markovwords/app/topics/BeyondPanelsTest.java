package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.FenceCount;
import org.markovwords.support.Progress;

/** What the panels and exports of the results beyond the paper say. */
class BeyondPanelsTest {
  private static String text(String panel, String fragment) {
    return Topics.task(panel)
        .run(Links.of(fragment), Calculator.unrestricted(Progress.silent()))
        .text()
        .replaceAll("<[^>]*>", "");
  }

  private static void assertSays(String panel, String fragment, String... phrases) {
    String text = text(panel, fragment);
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> phrase + " in " + text);
    }
  }

  @Test
  void theFenceIsCountedOrSaysThatItIsNot() {
    // [2; 3, 4] = 30/13 belongs to no slope, so nothing here can come from a theorem.
    assertEquals(
        new FenceCount(Int.of(30), new ContinuedFraction.Value(Int.of(30), Int.of(13)), true),
        FenceCount.of(Samples.integers(2, 3, 4)));
    assertSays("fence", "", "N(s°(t)) =8227", "8227/1930");
    assertSays("fence", "shifted-fence=1", "N(s(t)) =47431", "47431/8227");
    assertFalse(text("fence", "t=1/3000").contains("taken from the theorem"));
    assertSays("fence", "t=1/20000", "taken from the theorem and not counted");
  }

  @Test
  void theRankCountsTheElementsThatAreNotDrawn() {
    assertSays("ranks", "t=2/3&ideal=2", "elements, is 4. Ideals of that rank: 6.", "v−4 + 2v−3");
    // The chain 1 < … < 51 is drawn as six elements.
    assertSays("ranks", "t=1/1&k=0,50,0&ideal=4", "elements, is 49.");
    assertSays("ranks", "t=2/3&ideal=2&shifted-fence=1", "elements, is 0.");
    assertFalse(text("ranks", "").contains("The q-Markov number:"));
    assertSays("ranks", "t=1/1001", "beyond the limit of 2,000");
  }

  @Test
  void thePolynomialsAreEvaluatedAtTheCurrentK() {
    assertSays("three-k", "", "its value is 8227, which is mt");
    assertSays("one-k", "t=1/2&k=1,1,1", "2k2 + 6k + 5", "its value is 13, which is mt");
    assertFalse(text("one-k", "").contains("its value"));
    assertSays("three-k", "t=1/2&k=0,10^60000,0", "not evaluated");
    assertSays("three-k", "t=20/21", "beyond the limit of 40");
  }

  @Test
  void failuresAreListedAndTheirAbsenceHasItsHeight() {
    assertSays("failures", "", "3945145 at 5/6 &gt; 3878143 at 4/7", "No: it fails 2 times.");
    assertEquals(4, text("failures", "t=1").split("Yes, up to this", -1).length);
    assertEquals(
        List.of(
            "fixed,first_slope,second_slope,first_m_t,second_m_t", "sum,5/6,4/7,3945145,3878143"),
        Exports.of("subject=failures&format=csv&map-height=11").lines().toList());
    assertEquals(
        List.of("slope,p,q,m_t", "1/2,1,2,17", "1/3,1,3,81"),
        Exports.of("subject=orderings&format=csv&map-height=4").lines().toList());
  }

  @Test
  void eachConventionAppearsOnlyWhereItApplies() {
    assertSays(
        "conventions", "t=1/2&n=1", "Ct(1) = A(1) =7 5 11 8", "A(2) =12 5 7 3", "ut/mt =2/5");
    assertSays("conventions", "t=2/1", "for t ≤ 1 only");
    assertFalse(text("conventions", "t=1/2&k=1,1,1").contains("Aigner’s Cohn matrix"));
    assertSays("conventions", "", "None of them applies");
  }

  @Test
  void polynomialsAreWrittenAsOneWould() {
    assertEquals(
        "k_2^{2} + k_2k_3 + 4k_2 + 2k_3 + 5", Exports.of("subject=polynomial&format=latex&t=1/2"));
    assertEquals("v^(-1) + v", Exports.of("subject=q-markov&format=text&t=1/1&k=0,0,0"));
  }
}
