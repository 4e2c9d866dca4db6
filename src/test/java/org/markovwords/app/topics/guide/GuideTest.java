package org.markovwords.app.topics.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Shown;
import org.markovwords.app.topics.Student;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.Written;
import org.markovwords.math.markov.Convergents;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.support.Lists;
import org.markovwords.support.Progress;

class GuideTest {
  private static final List<List<Integer>> COEFFICIENTS =
      List.of(List.of(0, 0, 0), List.of(1, 2, 0), List.of(0, 1, 1), List.of(3, 0, 7));

  private static String text(GuideStep step, String fragment) {
    Answer answer =
        Topics.task(step.id()).run(Links.of(fragment), Calculator.unrestricted(Progress.silent()));
    assertNotEquals(Answer.Status.FAILED, answer.status(), answer.text());
    return answer.text().replaceAll("<[^>]*>", "").replace('\u00a0', ' ');
  }

  private static void assertSays(String expected, GuideStep step, String fragment) {
    String text = text(step, fragment);
    assertTrue(text.contains(expected), () -> fragment + " lacks " + expected + ": " + text);
  }

  private static String tuple(List<?> items) {
    return items.toString().replace('[', '(').replace(']', ')');
  }

  @Test
  void theRulesAsWrittenGiveThePapersExample() {
    Student student = Student.of(2, 5, List.of(1, 2, 0), "123");
    assertEquals("yzYZYxyzyZY", student.word());
    assertEquals(List.of(4, 3, 1, 4, 5, 1, 3, 4), student.sequence());
    assertEquals(BigInteger.valueOf(8227), student.count().get(9));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "2, 1", "3, 4", "2, 5", "5, 3", "1, 6"})
  void aStudentWhoFollowsTheTextFindsWhatTheFiguresShow(int p, int q) {
    for (List<Integer> k : COEFFICIENTS) {
      for (Permutation sigma : Permutation.values()) {
        Student student = Student.of(p, q, k, sigma.toString());
        String link = "t=" + p + "/" + q + "&k=" + tuple(k) + "&sigma=" + sigma;
        String number = "mt =" + student.count().get(student.count().size() - 1);
        assertEquals(
            Written.in("guide/segment")
                .formulaIn("you cross @ edges")
                .number(Map.of("p", p, "q", q))
                .intValueExact(),
            student.word().length());
        assertSays("crosses " + student.word().length() + " edge", GuideStep.SEGMENT, link);
        assertSays("ωt =" + Student.typeset(student.word()) + "The", GuideStep.LETTERS, link);
        assertSays("s°(t) =" + tuple(student.sequence()), GuideStep.SIGNS, link);
        for (GuideStep step : List.of(GuideStep.SLOPES, GuideStep.FENCE, GuideStep.MATRICES)) {
          assertSays(number, step, link);
        }
      }
    }
  }

  @Test
  void theCalculationsThatAreWrittenOutAreThoseOfThePaper() {
    // Examples 2.2 and 2.10.
    assertSays("82272 + 812 + 172 + 81·17 + 2·17·8227 = 67971474", GuideStep.EQUATION, "");
    assertSays("67971474 = 6·8227·81·17", GuideStep.EQUATION, "");
    assertSays("12 + 52 + 132 = 195 = 3·1·5·13", GuideStep.EQUATION, "");
    assertSays("A4 B3 A B4 A5 B A3 B4 = 8227 −1931 −1930 453", GuideStep.AGREEMENT, "");
    assertSays("A A2 YA A0 ZB B2 Y−1", GuideStep.AGREEMENT, "");
    assertSays("(812 + 1·81·17 + 172)/1 = 8227", GuideStep.SLOPES, "");
    assertSays("(12 + 2·1·17 + 172)/4 = 81", GuideStep.SLOPES, "t=1/3&k=1,2,0");
    assertSays("(1, 1, 1)(1, 2, 1)(1, 5, 2)(2, 5, 1)(1, 13, 5)(5, 29, 2)", GuideStep.TREE, "");
    assertSays("3 13 1 17 4 81 5 422 1 503 3 1931 4 8227", GuideStep.FENCE, "");
  }

  @Test
  void theCollisionInTheTextIsOneAndMarkovsNumbersHaveNone() {
    for (List<Integer> triple : List.of(List.of(1, 81, 17), List.of(7, 81, 2))) {
      int x = triple.get(0);
      int y = triple.get(1);
      int z = triple.get(2);
      assertTrue(Written.in("guide/uniqueness").source().contains(tuple(triple)));
      assertEquals(6 * x * y * z, x * x + y * y + z * z + y * z + 2 * z * x);
    }
    assertSays("81 is the largest in (1, 81, 17) and (7, 81, 2)", GuideStep.UNIQUENESS, "");
    // OEIS A002559.
    assertSays("1, 2, 5, 13, 29, 34, 89, 169, 194, 233,", GuideStep.UNIQUENESS, "k=0,0,0");
    assertSays("No collision up to", GuideStep.UNIQUENESS, "k=0,0,0");
  }

  @ParameterizedTest
  @CsvSource({"0/1, x, −7 −1 1 0", "1/0, z, 1 −5 1 −4"})
  void theEndsHaveTheirConventions(String slope, String word, String matrix) {
    String link = "t=" + slope + "&k=3,7,0&sigma=231";
    assertSays("(x1, x2, x3) =(1, 1, 1)", GuideStep.EQUATION, link);
    assertSays("mt =1", GuideStep.SLOPES, link);
    assertSays("ωt =" + word, GuideStep.LETTERS, link);
    assertSays("Mt =" + matrix, GuideStep.MATRICES, link);
    for (GuideStep step : List.of(GuideStep.SIGNS, GuideStep.EXERCISE, GuideStep.FENCE)) {
      assertSays("crosses nothing", step, link);
    }
  }

  @Test
  void aHugeInputKeepsEveryStepShort() {
    for (String link : List.of("t=1/20000", "t=3/4&k=10^300,0,10^299")) {
      for (GuideStep step : GuideStep.values()) {
        assertTrue(text(step, link).length() < 5000, step + " " + link);
      }
    }
    assertSays("crosses 1,999,999 edges", GuideStep.SEGMENT, "t=1/1000000");
  }

  @Test
  void anExerciseCoversTheLettersAndSignsInEveryOtherStep() {
    for (GuideStep step : GuideStep.values()) {
      String text = text(step, "quiz=both");
      assertFalse(
          text.contains("8227") || text.contains("4, 3, 1") || text.contains("y−1"),
          step + ": " + text);
    }
    assertSays("covered until you finish", GuideStep.SIGNS, "quiz=both");
    assertSays("Y Z Y−1", GuideStep.MATRICES, "");
    assertFalse(text(GuideStep.MATRICES, "quiz=both").contains("Y Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "embed=1&view=guide&at=signs; guide-signs",
        "embed=1&panels=guide-fence,guide-tree; guide-tree,guide-fence",
        "embed=1&quiz=letters; guide-exercise",
        "quiz=signs&view=trees; guide-exercise",
        "embed=1&quiz=both&panels=word,guide-signs; guide-signs,guide-exercise"
      })
  void aLinkShowsTheseSections(String fragment, String names) {
    assertEquals(names, Lists.join(",", Topics.shownBy(Links.of(fragment)), Section::name));
  }

  @ParameterizedTest
  @CsvSource({"t=1/0, L(θ) =√5= 2.236067", "t=1/1, √32/2= 2.828427", "t=1/2, √221/5= 2.973213"})
  void theThreeWorstNumbersHaveMarkovsConstants(String link, String constant) {
    assertSays(constant, GuideStep.REASON, link);
  }

  @Test
  void theGoldenRatioChangesItsOwnFigureAlone() {
    Shown golden =
        Shown.panel(GuideStep.REASON.id(), "")
            .all(part -> part.text().equals("Goldenratio"))
            .get(0);
    assertEquals("plotted=worst", golden.attribute("data-go"));
    assertSays("L(θ) =√5", GuideStep.REASON, "t=2/5&k=1,2,0&plotted=worst");
  }

  /** Against the definition, with θ from its quadratic formula to 80 digits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5&k=1,2,0",
        "t=0/1&k=1,2,0",
        "t=1/0&k=3,0,4",
        "t=1/0",
        "t=5/3&k=0,7,1&sigma=312"
      })
  void thePlottedScoresAreThoseOfTheConvergents(String link) {
    Example example = Example.of(Links.query(link));
    Convergents convergents = Convergents.of(example);
    BigDecimal theta = new BigDecimal(Spectrum.of(example).fixedPoint().decimal(80));
    for (int n = 0; n < 25; n++) {
      BigDecimal p = new BigDecimal(convergents.get(n).numerator().toBigInteger());
      BigDecimal q = new BigDecimal(convergents.get(n).denominator().toBigInteger());
      double score = 1 / theta.multiply(q).subtract(p).multiply(q).abs().doubleValue();
      assertEquals(score, convergents.quality(n) * convergents.total().approximately(), 1e-9);
    }
  }
}
