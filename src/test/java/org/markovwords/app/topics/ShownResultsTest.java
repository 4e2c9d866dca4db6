package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;

/** Reads the panels of the Segment view, and compares them with results found by other routes. */
class ShownResultsTest {
  /** Where the test gets a panel, given its id and a link. */
  private interface Page {
    Shown panel(String id, String fragment);
  }

  private static Student student(Query query) {
    return Student.of(
        query.slope().p(),
        query.slope().q(),
        query.equation().coefficients().stream().map(Int::toInt).toList(),
        query.parameters().sigma().toString());
  }

  private static void assertLines(Page page, String fragment) {
    new ExpectedLines(new Routes(Links.query(fragment)))
        .byPanel()
        .forEach(
            (id, lines) ->
                assertEquals(lines, page.panel(id, fragment).texts("math"), id + " " + fragment));
  }

  /** For k up to 3, whose signs are written out. */
  private static void assertSignsAndFigures(Page page, String fragment) {
    Query query = Links.query(fragment);
    Student student = student(query);
    String signs =
        student.walk().stream().map(Student.Reading::signs).collect(Collectors.joining());
    Shown strip = page.panel("signs", fragment);
    assertEquals(signs, String.join("", strip.texts("sign")), fragment);
    assertEquals(student.sequence().stream().map(String::valueOf).toList(), strip.texts("brace"));
    String word = student.word();
    assertEquals(
        List.of("" + word.charAt(word.length() / 2)), page.panel("word", fragment).texts("centre"));
    if (query.slope().pPlusQ() > 2) {
      assertEquals(
          new Routes(query).cohnWordOfTree().toString().replaceAll("^.|.$", "end"),
          String.join("", page.panel("cohn", fragment).texts("brace")));
    }
    Shown fence = page.panel("fence", fragment);
    for (Shown sign :
        fence.all(
            part -> !part.attribute("data-signs").isEmpty() && part.attribute("role").isEmpty())) {
      if (sign.text().equals("…")) {
        break;
      }
      assertEquals(
          "" + signs.charAt(Integer.parseInt(sign.attribute("data-signs").split(" ")[0])),
          sign.text());
    }
    ShownFigures.assertSnake(fence, signs);
    if (query.slope().p() <= 3 && query.slope().q() <= 7) {
      ShownFigures.assertUprightLattice(
          page.panel("lattice", fragment + "&layout=upright&width=1200"), student);
    }
  }

  private static String seeded(Slope slope, List<String> ks, Random random) {
    return "t="
        + slope
        + "&k="
        + ks.get(random.nextInt(ks.size()))
        + "&sigma="
        + Permutation.values()[random.nextInt(6)];
  }

  @Test
  void everyResultIsShownWithItsNameAndItsValue() {
    Random random = new Random(12);
    for (Slope slope : Samples.slopesUpTo(9)) {
      assertLines(
          Shown::panel, seeded(slope, List.of("0,0,0", "3,4,1", "0,0,7", "0,10^20,12345"), random));
      assertSignsAndFigures(
          Shown::panel, seeded(slope, List.of("0,0,0", "1,2,0", "3,0,2"), random));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x is printed as z          | word     | >x<                                  | >z<
          a letter loses its inverse | word     | <sup[^>]*>−1</sup>                   | ''
          the middle is not boxed    | word     | ' centre'                            | ''
          a matrix is transposed     | monodromy | −453(.*?)8227                        | 8227$1−453
          m_t is called u_t          | numbers  | >m<                                  | >u<
          a result is missing        | numbers  | <div class="math".*?</div>           | ''
          a result is added          | numbers  | $                                    | <div class="math">5</div>
          a digit is wrong           | spectrum | 5\\.9                                | 5.8
          a bar is missing           | completed | overlined                           | italic
          a sign is wrong            | signs    | >−<                                  | >+<
          a fence's sign is wrong    | fence    | >−</text>                            | >+</text>
          a label is wrong           | lattice  | >x                                   | >z
          """)
  void aCorruptedPanelFails(String fault, String panel, String pattern, String replacement) {
    assertFails(
        (id, fragment) -> {
          String markup = Topics.task(id).run(Links.of(fragment), Calculator.onPageThread()).text();
          return Shown.parse(id.equals(panel) ? markup.replaceFirst(pattern, replacement) : markup);
        });
  }

  @Test
  void theLatticeOfAnotherSlopeFails() {
    assertFails(
        (id, fragment) -> Shown.panel(id, id.equals("lattice") ? fragment + "&t=3/7" : fragment));
  }

  /** The signs are those of Example 2.5. */
  @Test
  void aWrongSnakeGraphFails() {
    String signs = "−−−−+++−++++−−−−−+−−−++++";
    ShownFigures.assertSnake(Shown.panel("fence", "t=2/5&k=1,2,0"), signs);
    for (String other : List.of("t=2/5&k=3,1,1", "t=2/5&k=1,0,2", "t=2/5&k=1,2,1")) {
      assertThrows(
          AssertionError.class, () -> ShownFigures.assertSnake(Shown.panel("fence", other), signs));
    }
  }

  private static void assertFails(Page page) {
    assertThrows(
        AssertionError.class,
        () -> {
          assertLines(page, "t=2/5&k=1,2,0");
          assertSignsAndFigures(page, "t=2/5&k=1,2,0");
        });
  }

  @Test
  void theWalkNamesEachCrossingAndMultipliesItsLetters() {
    String fragment = "t=3/4&k=1,2,3&sigma=312";
    Routes routes = new Routes(Links.query(fragment));
    List<Student.Reading> walk = student(routes.query()).walk();
    for (int step = 1; step <= walk.size(); step++) {
      Student.Reading reading = walk.get(step - 1);
      Shown panel = Shown.panel("walk", fragment + "&step=" + step);
      String letter = reading.letter().isEmpty() ? "" : Student.typeset(reading.letter()) + " and ";
      assertTrue(
          panel.says("Crossing " + step + " of 23.")
              && panel.says("gives " + letter + reading.signs() + "."),
          panel::text);
      assertTrue(
          panel.says(
              ExpectedLines.matrix(routes.product(routes.wordOfTree().subword(0, step / 2)))),
          panel::text);
    }
  }

  @Test
  void aLongWordShowsItsLengthAndLettersThatBelongToTheirCrossings() {
    String word = Student.of(55, 89, List.of(0, 0, 0), "123").word();
    Shown panel = Shown.panel("word", "t=55/89");
    assertTrue(panel.says("(285 letters)") && panel.withClass("letter").size() == 12);
    for (Shown letter : panel.withClass("letter")) {
      // The first edge of L_t has the index 6.
      int place = Integer.parseInt(letter.attribute("data-at").split(" ")[0]) / 2 - 3;
      assertEquals(Student.typeset("" + word.charAt(place)), letter.text());
    }
  }

  @Test
  void theEquationTheLegendAndTheBoundaryFollowKAndSigma() {
    String fragment = "t=1/0&k=3,1,2&sigma=231";
    assertEquals("x12+x22+x32+3x2x3+x3x1+2x1x2=9x1x2x3", Shown.panel("equation", fragment).text());
    assertEquals("t=1/0,k=(3,1,2),σ=231", Shown.panel("query", fragment).text());
    assertTrue(Shown.panel("legend", fragment).says("once for x, twice for y, 3 times for z"));
    assertTrue(Shown.panel("monodromy", fragment).says("Mt=Z=1−5 1−4"));
    assertEquals(List.of("Ct=5 4 1 1"), Shown.panel("cohn-matrix", fragment).texts("math"));
    assertTrue(Shown.panel("fence", "t=2/5&k=1,2,0").says("of 8,227"));
  }
}
