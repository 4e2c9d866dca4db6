package org.markovwords.app.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Topics;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Progress;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.notation.ResultField;

/** What selecting and copying a whole panel gives. */
class CopiedTextTest {
  private static String copied(String panel, String fragment) {
    return CopiedText.of(
        Topics.task(panel)
            .run(Links.of(fragment), Calculator.unrestricted(Progress.silent()))
            .text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "guide-equation | t=2/5&k=1,2,0 | 8227^2 + 81^2 + 17^2 + 81*17 + 2*17*8227 = 67971474",
        "summary | t=1 | up to 10^12,",
        "three-k | t=1/2 | k2^2 + k2*k3",
        "cohn-matrix | t=2/5&k=1,2,0 | C_t = [[47431, 11127], [8227, 1930]]",
        "completed | t=2/5&k=1,2,0 | M\u0304_t = [[-47431, 11127], [8227, -1930]]",
        "completed | t=2/5&k=1,2,0 | C_t = [[-1, 0], [0, 1]] M\u0304_t [[1, 0], [0, -1]] ="
            + " [[47431,",
        "spectrum | t=2/5&k=1,2,0 | θ = (45501 + sqrt(2436508317))/16454 = 5.7652",
        "spectrum | t=2/5&k=1,2,0 | f = 8227x^2 - 45501xy - 11127y^2",
        "word | t=2/5 | ω_t = yzYZYxyzyZY",
        "signs | t=2/5&k=1,2,0 | ---- +++ - ++++ ----- + --- ++++",
        "signs | t=1/1&k=0,17,0 | -[-×17] +",
        "position | t=2/5&k=1,2,0 | m_r u_t ≡ m_s",
        "paper-3.6 | t=2/5 | ω_(1/3) = yzyZY",
        "paper-3.12 | t=2/5&k=1,2,0 | -(u_t^2 + k_t u_t + 1)/m_t = -(1930^2 + 1*1930 + 1)/8227 ="
            + " -453",
        "ranks | t=1/2 | v^(-2) + v^(-1) + 1 + v + v^2",
      })
  void theMathematicsStaysRight(String panel, String fragment, String expected) {
    String text = copied(panel, fragment);
    assertTrue(text.contains(expected), text);
  }

  @Test
  void aShownValueIsSpelledAsItsCopyButtonSpellsIt() {
    Random random = new Random(22);
    for (int trial = 0; trial < 40; trial++) {
      Example example = Example.of(Samples.randomQuery(random, 6, 1));
      for (ResultField field : ResultField.values()) {
        assertEquals(
            field
                .write(example, new PlainText())
                .filter(text -> !text.isEmpty())
                .orElse("the root itself"),
            CopiedText.of(field.write(example, PageNotation.INSTANCE).orElseThrow().toString()),
            field + " of " + example.query());
      }
    }
  }
}
