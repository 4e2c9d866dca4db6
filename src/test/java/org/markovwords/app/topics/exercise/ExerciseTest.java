package org.markovwords.app.topics.exercise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Percent;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Shown;
import org.markovwords.app.topics.Student;
import org.markovwords.app.topics.Topics;

class ExerciseTest {
  private static final Pattern ANSWER =
      Pattern.compile("aria-label=\"([^\"]*)\"[^>]*data-go=\"(attempt=[^\"]*)\"");
  private static final Pattern FIGURE = Pattern.compile("<svg.*</svg>");

  private Link link = Link.EMPTY;

  private String markup() {
    return ExercisePanel.render(link.declaring(ExercisePanel.KEYS), Calculator.onPageThread())
        .toString();
  }

  private String text() {
    return FIGURE.matcher(markup()).replaceAll("").replaceAll("<[^>]*>", "");
  }

  private String question() {
    return Shown.parse(markup()).texts("question").get(0);
  }

  private String figure() {
    return FIGURE.matcher(markup()).results().findFirst().orElseThrow().group();
  }

  /** The letters and signs in the figure, without the names of its ends. */
  private String labels() {
    return sorted(figure().replaceAll("<[^>]*>|\\(\\d+, \\d+\\)|your\\h(left|right)|\\h", ""));
  }

  private static String sorted(CharSequence characters) {
    return characters.chars().sorted().mapToObj(Character::toString).collect(Collectors.joining());
  }

  private Map<String, String> answers() {
    return ANSWER
        .matcher(markup())
        .results()
        .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
  }

  private void press(String change) {
    link = link.after(Link.parse(change, Topics.KEYS));
  }

  /**
   * Each wrong answer leaves the question and the labels, and gets the rule. Then the right one.
   */
  private void tryAll(String right) {
    Map<String, String> answers = answers();
    String asked = question();
    String labels = labels();
    String unexplained = figure();
    assertTrue(answers.containsKey(right), right + " in " + answers);
    answers.forEach(
        (spoken, change) -> {
          if (!spoken.equals(right)) {
            press(change);
            assertTrue(
                question().equals(asked) && text().contains("is not correct"),
                spoken + ": " + text());
            assertEquals(labels, labels());
            assertNotEquals(unexplained, figure());
          }
        });
    press(answers.get(right));
    assertTrue(text().contains("✓"), text());
  }

  private static String spoken(Student.Reading reading) {
    String sign = reading.signs().startsWith("+") ? "plus" : "minus";
    if (reading.letter().isEmpty()) {
      return sign;
    }
    int count = reading.signs().length();
    return count == 0 ? "no sign" : count == 1 ? sign : count + " times " + sign;
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, 0 1 1, 123, BOTH",
    "2, 5, 1 2 0, 231, BOTH",
    "1, 1, 0 0 0, 123, BOTH",
    "5, 2, 3 3 1, 312, SIGNS",
    "4, 3, 1 2 0, 123, LETTERS"
  })
  void onlyTheRightAnswerGoesOnAndNothingIsShownBeforeIt(
      int p, int q, String k, String sigma, Quiz quiz) {
    Student student =
        Student.of(p, q, Stream.of(k.split(" ", -1)).map(Integer::valueOf).toList(), sigma);
    link =
        Links.of("t=" + p + "/" + q + "&k=" + k.replace(' ', ',') + "&sigma=" + sigma)
            .with(Exercise.QUIZ, quiz);
    StringBuilder shown = new StringBuilder();
    for (Student.Reading reading : student.walk()) {
      assertEquals(sorted(shown), labels());
      if (quiz.asksForLetters() && !reading.letter().isEmpty()) {
        tryAll(Student.typeset(reading.letter()).replace("−1", " inverse"));
        shown.append(Student.typeset(reading.letter()));
      }
      if (quiz.asksForSigns()) {
        tryAll(spoken(reading));
        shown.append(reading.signs());
      }
    }
    assertEquals(sorted(shown), labels());
    if (quiz.asksForSigns()) {
      type(student.sequence().toString());
      type(student.count().get(student.count().size() - 1).toString());
    }
    assertTrue(text().contains("reached the end"), text());
    assertFalse(Topics.shortest(link).toString().contains("attempt"));
  }

  @Test
  void theFirstTriangleIsNotTintedUntilItIsAnswered() {
    link = Links.of("quiz=signs");
    assertFalse(figure().contains("fill-shade"));
    press(answers().get("minus"));
    assertTrue(figure().contains("fill-shade"));
  }

  @Test
  void aNewInputStartsAgain() {
    link = Links.of("quiz=letters");
    press(answers().get("y"));
    assertTrue(text().contains("(1, 0) to (1, 1)"), text());
    press("t=3/4");
    assertTrue(text().contains("(0, 1) to (1, 0)") && !text().contains("✓"), text());
  }

  @Test
  void itBeginsWhereTheWalkStandsAndOnItsSegment() {
    // The middle letter of the paper's example, and the first of its completed word.
    for (String walk : List.of("step=11", "shifted=1")) {
      link = Links.of("embed=1&quiz=letters&" + walk);
      tryAll("x");
    }
  }

  @Test
  void theRuleNamesWhatDecidesThisCrossing() {
    link = Links.of("quiz=signs&step=11");
    press(answers().get("no sign"));
    assertTrue(text().contains("horizontal, and its midpoint, the dot, is exactly on"), text());
    assertTrue(text().contains("k1 = 1"), text());
  }

  private void type(String answer) {
    String change =
        Pattern.compile("data-answer=\"([^\"]*)\"")
            .matcher(markup())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    press(change + Percent.encode(answer, ""));
  }

  private void pressKeys(String keys) {
    for (char key : keys.toCharArray()) {
      Pattern button =
          Pattern.compile(
              "data-keys=\"(?:[^\"]* )?"
                  + Pattern.quote("" + key)
                  + "(?: [^\"]*)?\" data-go=\"([^\"]*)\"");
      press(button.matcher(markup()).results().findFirst().orElseThrow().group(1));
    }
  }

  @Test
  void theSignsOfAnEdgeAreTypedOneByOne() {
    link = Links.of("view=guide&t=3/5&k=2,0,1&quiz=signs");
    for (Student.Reading reading : Student.of(3, 5, List.of(2, 0, 1), "123").walk()) {
      for (char key : (reading.signs().isEmpty() ? "0" : reading.signs()).toCharArray()) {
        pressKeys("" + key);
        assertFalse(text().contains("not correct"), text());
      }
    }
    assertTrue(text().contains("What are their lengths?"), text());
  }

  @Test
  void anInverseMayBeTypedWithItsExponent() {
    link = Links.of("t=1/2&quiz=letters");
    pressKeys("yzy1");
    assertTrue(text().contains("reached the end"), text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4,3,1,4,5,1,3,4 | 8227",
        "s°(t) = (4, 3, 1, 4, 5, 1, 3, 4). | m_t = 8,227",
        "43145134 | 8 227",
        "04 3 1 4 5 1 3 4 | 08227"
      })
  void theRunsAndTheNumberAreTakenAsPeopleTypeThem(String runs, String number) {
    link = Links.of("quiz=signs&step=99");
    type("4 3 2 <b>");
    assertTrue(text().contains("Count run 3 again") && !markup().contains("<b>"), text());
    type("4 3");
    assertTrue(text().contains("8 runs, and you gave 2"), text());
    type(runs);
    type("1931");
    assertTrue(text().contains("1931 4 ?") && !text().contains("8227"), text());
    assertTrue(Exercise.coversAnswers(link, Calculator.onPageThread()));
    type(number);
    assertFalse(Exercise.coversAnswers(link, Calculator.onPageThread()));
  }

  /** For k = 0 the numbers of 1/n are Fibonacci numbers: m(1/14) is F₂₉ = 514229. */
  @Test
  void theHintForALongSequenceReachesItsEndAndOnlyAWholeNumberIsTaken() {
    link = Links.of("t=1/14&k=0,0,0&quiz=signs&step=999");
    type("2" + " 1".repeat(24) + " 2");
    for (String wrong : List.of("-514229", "5142.29", "514/229")) {
      type(wrong);
      assertTrue(text().contains("Type a whole number"), text());
    }
    type("514228");
    assertTrue(text().contains("196418 2 ?"), text());
    type("514,229");
    assertFalse(Exercise.coversAnswers(link, Calculator.onPageThread()));
  }
}
