package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.app.panel.Answer;
import org.markovwords.math.farey.Slope;

/** The lattice figure as TikZ, read as text. */
class LatticeExportTest {
  private static Answer tikz(String link) {
    return Exports.answer("subject=lattice&format=tikz&k=1,2,0&" + link);
  }

  private static List<Double> numbers(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> Double.valueOf(found.group(1)))
        .toList();
  }

  @Test
  void theUprightLatticeIsInLatticeCoordinates() {
    assertTrue(tikz("t=2/5").text().contains("\\path[mw segment] (0,0) -- (5,2);"));
  }

  @Test
  void theRibbonIsInLatticeUnits() {
    // The segment of slope 3/4 has the length 5.
    assertTrue(tikz("t=3/4&layout=ribbon").text().contains("\\path[mw segment] (0,0) -- (5,0);"));
  }

  @Test
  void everyShortSlopeHasAllItsLabelsAtSevenPointsWithinALine() {
    for (Slope slope : Samples.slopesUpTo(13)) {
      Answer answer = tikz("t=" + slope);
      assertEquals("", answer.note());
      assertEquals(
          2 * slope.pPlusQ() - 2, answer.text().split("node\\[mw triangle sign").length - 1);
      assertEquals(2 * slope.pPlusQ() - 3, answer.text().split("\\{\\$[xyz]").length - 1);
      assertFitsAPage(answer.text());
    }
  }

  private static void assertFitsAPage(String tikz) {
    List<Double> scales = numbers(tikz, "text=\\w+, scale=([\\d.]+)");
    assertTrue(scales.size() > 2 && Collections.min(scales) >= 0.7, scales::toString);
    double unit = numbers(tikz, " x=([\\d.]+)pt").get(0);
    Matcher box =
        Pattern.compile("\\((\\S+),(\\S+)\\) rectangle \\((\\S+),(\\S+)\\)").matcher(tikz);
    assertTrue(box.find());
    assertTrue(unit * (Double.parseDouble(box.group(3)) - Double.parseDouble(box.group(1))) <= 345);
    assertTrue(unit * (Double.parseDouble(box.group(4)) - Double.parseDouble(box.group(2))) <= 500);
  }

  @Test
  void aLongRibbonIsCutToAPageAndSaysWhere() {
    for (String slope : List.of("55/89", "1/1000", "514229/832040")) {
      Answer answer = tikz("t=" + slope);
      assertFitsAPage(answer.text());
      Matcher note =
          Pattern.compile("345 by 500 pt, and has the crossings 1–(\\d+) of")
              .matcher(answer.note());
      assertTrue(note.find(), answer.note());
      int triangles = answer.text().split("node\\[mw triangle sign").length - 1;
      assertEquals(2 * triangles - 1, Integer.parseInt(note.group(1)));
    }
    assertTrue(tikz("t=55/89&from=571").note().contains("–571 of 571"));
  }

  @Test
  void anUprightLatticeSaysWhatItLacks() {
    Answer small = tikz("t=13/5&layout=upright");
    assertTrue(small.note().contains("leaves out the letters and the signs"), small.note());
    assertFalse(small.text().contains("node[mw triangle sign"));
    Answer zoomed = tikz("t=55/89&zoom=44500,27500,106");
    assertEquals("The figure has only the part of the segment that you zoomed to.", zoomed.note());
    assertTrue(zoomed.text().contains("The coordinates are those of the lattice"));
  }

  @Test
  void aWidgetExportsWhatThePageDoes() {
    assertEquals(
        tikz("t=13/5").text().lines().skip(1).toList(),
        tikz("t=13/5&embed=1&edit=0").text().lines().skip(1).toList());
  }

  /** The word of 2/5 begins with y, z, on the second and the fourth crossing. */
  @Test
  void theFigureOfAnExerciseHasOnlyTheAnswersBeforeItsQuestion() {
    for (String link : List.of("t=2/5&quiz=both", "t=2/5&quiz=letters&step=4")) {
      assertEquals(
          link.contains("step") ? List.of("{$y$};", "{$z$};") : List.of(),
          MarkovWords.render(link, "lattice", "tikz")
              .lines()
              .filter(line -> line.matches("\\\\node\\[.*(edge label|triangle sign).*"))
              .map(line -> line.substring(line.indexOf("{$")))
              .toList());
    }
  }
}
