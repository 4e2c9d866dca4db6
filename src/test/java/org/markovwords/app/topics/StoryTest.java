package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;

/** The first screen's way from the word to the equation, and the signs' way to the same number. */
class StoryTest {
  /** Examples 2.2, 2.10 and 5.3 of the paper, and Markov's own triples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "numbers | t=2/5&k=1,2,0 | 82272+812+172+81·17+2·17·8227=6·8227·81·17",
        "numbers | t=2/5&k=1,2,0 | slopes 1/3 and 1/2",
        "numbers | t=2/3&k=0,0,0 | slopes 1/1 and 1/2",
        "numbers | t=2/3&k=0,0,0 | 292+22+52=3·29·2·5",
        "numbers | t=2/5&k=1,2,0&embed=1 | ut=1930",
        "signs | t=2/5&k=1,2,0 | 4+1/3+1/1+⋯=8227/1930",
        "signs | t=2/5&k=1,2,0&shifted=1 | 5+1/1+1/3+⋯=47431/8227",
        "signs | t=1/2&k=0,0,0 | 2+1/2=5/2"
      })
  void theWorkingIsWrittenOut(String panel, String link, String working) {
    Shown shown = Shown.panel(panel, link);
    assertTrue(shown.says(working), shown::text);
  }

  @Test
  void whatIsMarkedIsAlwaysTheTreesNumber() {
    for (Permutation sigma : Permutation.values()) {
      for (Slope slope : Samples.slopesUpTo(6)) {
        for (int shifted = 0; shifted <= 1; shifted++) {
          String link = "t=" + slope + "&k=1,0,2&sigma=" + sigma + "&shifted=" + shifted;
          String number = new Routes(Links.query(link)).numberOfGmTree().value().toString();
          for (String panel : List.of("numbers", "signs")) {
            assertEquals(
                Set.of(number), Set.copyOf(Shown.panel(panel, link).texts("markov")), link);
          }
        }
      }
    }
  }

  @Test
  void eachNameLinksToThePaperAndNoResultIsCitedByItsNumber() {
    for (String panel : List.of("word", "monodromy", "numbers", "cohn-matrix", "signs")) {
      for (Shown result : Shown.panel(panel, "").withClass("result")) {
        assertTrue(result.withTag("a").get(0).attribute("href").startsWith("#view=paper&at="));
        assertEquals(1, result.withClass("copy").size());
        assertFalse(result.text().matches(".*\\d\\.\\d.*"), result::text);
      }
    }
  }
}
