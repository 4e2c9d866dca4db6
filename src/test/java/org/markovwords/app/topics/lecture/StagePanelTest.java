package org.markovwords.app.topics.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.topics.Shown;
import org.markovwords.app.topics.Student;
import org.markovwords.math.farey.Slope;

class StagePanelTest {
  /** The bar of controls takes 40 pixels of a window's height. */
  private static Shown stage(String fragment, int width, int height) {
    return Shown.panel(
        "stage",
        "present=1&stage-width=" + width + "&stage-height=" + (height - 40) + "&" + fragment);
  }

  /** The size on the screen of the crossings' labels, apart from exponents and counts. */
  private static double labelSize(Shown stage) {
    String style = stage.withClass("board").get(0).attribute("style");
    double pixel = Double.parseDouble(style.replaceAll("--pixel:([\\d.]+)px.*", "$1"));
    return pixel
        * stage.withTag("text").stream()
            .filter(text -> text.attribute("class").matches("fill-([xyz]|ink)"))
            .mapToDouble(text -> Double.parseDouble(text.attribute("font-size")))
            .max()
            .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1024,768", "1280,720", "1280,1024", "1920,1080"})
  void upToAHeightOfEightEveryLabelHasAThirtiethOfTheWindow(int width, int height) {
    for (Slope slope : Samples.slopesUpTo(7)) {
      for (String k :
          slope.pPlusQ() <= 8
              ? List.of("0,0,0", "1,2,0", "3,3,3", "17,0,9999")
              : List.<String>of()) {
        for (String rest : List.of("corner", "runs", "corner&shifted=1", "runs&shifted=1")) {
          String fragment = "t=" + slope + "&k=" + k + "&frame=" + rest;
          assertTrue(labelSize(stage(fragment, width, height)) >= height / 30.0, fragment);
        }
      }
    }
  }

  @Test
  void theMarkupHoldsNoLetterOrSignThatIsStillToCome() {
    assertEquals(List.of(), stage("frame=letters", 1280, 720).texts("item"));
    assertEquals(List.of("y", "z", "y−1"), stage("frame=letters-3", 1280, 720).texts("item"));
    Shown signs = stage("frame=signs-5", 1280, 720);
    assertEquals(List.of("−", "−−", "−", "+"), signs.texts("item"));
    assertEquals(List.of(), signs.texts("brace"));
    assertEquals("43145134", String.join("", stage("frame=runs", 1280, 720).texts("brace")));
  }

  @Test
  void theRibbonFollowsTheWalkAlongALongSlope() {
    String word = Student.of(55, 89, List.of(0, 0, 0), "123").word();
    for (int letters : List.of(1, 40, 143, 285)) {
      Shown stage = stage("t=55/89&frame=letters-" + letters, 1280, 720);
      String shown = String.join("", stage.texts("item"));
      assertTrue(!shown.isEmpty() && Student.typeset(word.substring(0, letters)).endsWith(shown));
      assertEquals(
          1,
          stage.withClass("line-lit").stream()
              .filter(lit -> !lit.attribute("points").isEmpty())
              .count());
      assertTrue(labelSize(stage) >= 720 / 30.0);
    }
  }
}
