package org.markovwords.app.topics.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.Samples.assertRefused;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.markovwords.MarkovWords;
import org.markovwords.app.topics.Links;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.segment.WritingLattice;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Query;

class SheetTest {
  private static String render(String link, String subject) {
    return MarkovWords.render(link, subject, "latex");
  }

  private static List<String> problems(String document) {
    return Pattern.compile("\\\\problem\\{(.*)}")
        .matcher(document.substring(document.indexOf("\\begin{document}")))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void bothDocumentsHaveTheSlopesInTheirOrderOrElseT() {
    for (String subject : List.of("sheet", "solutions")) {
      assertEquals(
          List.of("5/2", "2/5", "1/2", "3/4"),
          problems(render("t=1/9&slopes=5/2,[0;2,2],2/4+3/4", subject)));
      assertEquals(List.of("1/9"), problems(render("t=1/9", subject)));
    }
  }

  @Test
  void theSolutionsHaveThePapersValuesAndTheSheetNone() {
    String solutions = render("t=2/5&k=1,2,0", "solutions");
    String sheet = render("t=2/5&k=1,2,0", "sheet");
    String problem = sheet.substring(sheet.indexOf("\\problem{2/5}"));
    for (String answer :
        List.of(
            "yzy^{-1}z^{-1}y^{-1}xyzyz^{-1}y^{-1}",
            "(4,3,1,4,5,1,3,4)",
            "1930&-453\\\\8227&-1931",
            "${-}{-}{-}{-}$\n${+}{+}{+}$\n${-}$\n",
            "$4$,\n$13$,\n$17$,\n$81$,\n$422$,\n$503$,\n$1931$,\n$8227$",
            "m_t = 8227",
            "edge label",
            "triangle sign",
            "minus triangle")) {
      assertTrue(solutions.contains(answer), answer);
      assertFalse(problem.contains(answer), answer);
    }
    assertFalse(sheet.contains("8227"));
  }

  @Test
  void theRulesGiveEachLetterTheCoefficientOfItsOrder() {
    String sheet = render("t=1/2&k=5,7,1&sigma=231", "sheet");
    for (String rule :
        List.of(
            "$x$, with $k_2 = 7$ signs",
            "$y$, with $k_3 = 1$ sign ",
            "$z$, with $k_1 = 5$ signs",
            "X &= \\begin{bmatrix}-7&-1\\\\1&0",
            "X^{-1} &= \\begin{bmatrix}0&1\\\\-1&-7",
            "Y &= \\begin{bmatrix}1&-1\\\\3&-2",
            "Z &= \\begin{bmatrix}1&-7\\\\1&-6",
            "\\answerline{Signs:}",
            "\\answerline{$N_i$:}")) {
      assertTrue(sheet.contains(rule), rule);
    }
  }

  @Test
  void aSheetWhoseAnswerIsYGivesItInTermsOfK() {
    String link = "slopes=1/2,1/1&k=5,7,1&sigma=231";
    String y = "1&-1\\\\3&-2";
    assertTrue(render(link, "solutions").contains(y));
    String sheet = render(link, "sheet");
    assertFalse(sheet.contains(y));
    assertTrue(sheet.contains("Y &= \\begin{bmatrix}1&-1\\\\k_3 + 2&-k_3 - 1"));
    assertTrue(sheet.contains("Y^{-1} &= \\begin{bmatrix}-k_3 - 1&1\\\\-k_3 - 2&1"));
  }

  @Test
  void theFileIsNamedAfterItsProblems() {
    assertEquals("markov-sheet-1-9.tex", SheetTopic.SHEET.fileName(Links.of("t=1/9")));
    assertEquals(
        "markov-sheet-2-3_3-4.tex", SheetTopic.SHEET.fileName(Links.of("t=1/9&slopes=2/3,3/4")));
    assertEquals(
        "markov-solutions-1-1_2-1_3-1_4-1_etc.tex",
        SheetTopic.SOLUTIONS.fileName(Links.of("slopes=1,2,3,4,5")));
  }

  /** 100 pixels are 20.5 mm, and the line has 178 mm. */
  @Test
  void everyCrossingIsInAPieceThatFitsThePageAndAPen() {
    for (int p = 1; p < 40; p++) {
      for (int q = 1; p + q <= 40; q++) {
        if (Slope.isReduced(p, q)) {
          Segment segment = Segment.plain(new Slope(p, q));
          List<Layout> pieces =
              WritingLattice.pieces(
                  new Content(segment, Query.PAPER.parameters(), Set.of(Layer.LETTERS)));
          assertTrue(
              pieces.stream()
                      .allMatch(
                          piece ->
                              ((Viewport) piece).unit() >= 100
                                  && Math.max(piece.width(), piece.height()) < 868)
                  && IntStream.range(segment.whole().from(), segment.whole().to())
                      .allMatch(index -> pieces.stream().anyMatch(piece -> piece.shows(index))),
              p + "/" + q);
        }
      }
    }
  }

  @Test
  void whatCannotBeWorkedByHandIsRefused() {
    assertRefused("0/1 crosses nothing", () -> render("slopes=1/2,0", "sheet"));
    assertRefused("1/40 is beyond", () -> render("slopes=1/40", "sheet"));
    assertRefused("30 slopes", () -> render("slopes=" + "1/2,".repeat(31), "sheet"));
    assertRefused("1,000,000", () -> render("t=1/2&k=0,1e7,0", "solutions"));
    assertRefused("“slopes” cannot be used", () -> render("slopes=1/2,x", "sheet"));
  }
}
