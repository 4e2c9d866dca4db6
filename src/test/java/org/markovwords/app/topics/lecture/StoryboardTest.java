package org.markovwords.app.topics.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.Exports;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Student;
import org.markovwords.app.topics.lecture.Display.Plain;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Slope;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.Progress;

class StoryboardTest {
  static Storyboard storyboard(String fragment) {
    return LectureTopic.storyboard(Links.of(fragment), Calculator.unrestricted(Progress.silent()));
  }

  private static Sentences upright(String fragment) {
    return new Sentences(storyboard(fragment).outline(), false, true);
  }

  private static String text(Display.Term term) {
    if (term instanceof Display.Array array) {
      return "[" + Lists.join(" ", array.entries(), StoryboardTest::text) + "]";
    } else if (term instanceof Display.Ratio ratio) {
      return text(ratio.numerator()) + "/" + text(ratio.denominator());
    }
    Plain plain = (Plain) term;
    String text = plain.formula().toString().replace(" ", "");
    return plain.boxed() ? "<" + text + ">" : text;
  }

  /** A frame's formulas, with a boxed number in angle brackets. */
  private static String formulas(Frame frame) {
    return Lists.join(
        "  ", frame.displays(), one -> Lists.join("", one.terms(), StoryboardTest::text));
  }

  /** The values are those of the paper's examples for 2/5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | letters    | X=[−1 −1 1 0]  Y=[1 −1 4 −3]  Z=[1 −2 1 −1]
          0 | letters-2  | [1 −1 4 −3][1 −2 1 −1]=[0 −1 1 −5]
          0 | corner     | Mt=[1930 −453 <8227> −1931]  mt=<8227>
          0 | solution   | (x1,x2,x3)=(<8227>,81,17)
          0 | runs       | s°(t)=(4,3,1,4,5,1,3,4)
          0 | fraction   | [4;3,1,4,5,1,3,4]=<8227>/1930
          1 | cohn-matrix | Mt=[−47431 11127 <8227> −1930]  Ct=[47431 11127 <8227> 1930]
          1 | fraction   | [5;1,3,3,1,5,4,1,3,4]=47431/<8227>
          1 | product    | Fs(t)=[47431 11127 <8227> 1930]
          """)
  void aFrameShowsThePapersValues(int shifted, String cue, String expected) {
    String shown = formulas(storyboard("t=2/5&k=1,2,0&shifted=" + shifted).frame(Cue.read(cue)));
    assertTrue(shown.endsWith(expected), shown);
  }

  /** The paper's solution at 2/5 has 17 at 1/2 and 81 at 1/3. */
  @Test
  void theSolutionIsNamedInItsOrderAndPutIntoTheEquation() {
    Cue cue = Cue.read("solution");
    assertTrue(upright("t=2/5&k=1,2,0").of(cue).contains("(m_t, m_{1/3}, m_{1/2})"));
    assertEquals(
        "82272+812+172+81·17+2·17·8227=6·8227·81·17",
        Lists.join("", storyboard("t=2/5&k=1,2,0").frame(cue).calculation(), Object::toString)
            .replaceAll("\\h", ""));
    assertEquals(List.of(), storyboard("t=8/13&k=1,2,0").frame(cue).calculation());
  }

  @Test
  void onARibbonEdgesAreNamedByTheirColours() {
    Storyboard storyboard = storyboard("t=8/13&k=1,1,1");
    Board board = BeamerFrame.boardFor(storyboard);
    for (Frame frame : storyboard.frames()) {
      for (boolean coloured : List.of(true, false)) {
        String said = board.sentence(frame, coloured);
        assertEquals(
            said.matches(".*(horizontal|diagonal|vertical).*"),
            said.matches(".*(efore the turn|once ).*"),
            said);
        assertTrue(coloured || !said.matches(".*(lue|orange|green).*"), said);
      }
      String said = board.sentence(frame, true);
      if (frame.cue().part() == Part.LETTERS && frame.cue().step() > 0) {
        assertTrue(said.matches(".*(blue.*\\$x|orange.*\\$y|green.*\\$z).*"), said);
      }
    }
  }

  @Test
  void eachStepTellsWhatAStudentReadsThere() {
    for (Slope slope : Samples.slopesUpTo(6)) {
      String fragment = "t=" + slope + "&k=0,1,3&sigma=312";
      Student student = Student.of(slope.p(), slope.q(), List.of(0, 1, 3), "312");
      Routes routes = new Routes(Links.query(fragment));
      Sentences told = upright(fragment);
      StringBuilder word = new StringBuilder();
      List<String> signs = new ArrayList<>();
      for (Frame frame : storyboard(fragment).frames()) {
        String gift = told.of(frame.cue()).replaceAll(".* gives ", "");
        if (frame.cue().step() > 0 && frame.cue().part() == Part.LETTERS) {
          boolean right = told.of(frame.cue()).contains("right");
          assertEquals(right, gift.contains("^{-1}"));
          word.append(right ? Character.toUpperCase(gift.charAt(1)) : gift.charAt(1));
          Matrix product = routes.product(Samples.word(word.toString()));
          String entries = product.a() + " " + product.b() + " " + product.c() + " " + product.d();
          assertTrue(formulas(frame).endsWith("[" + entries.replace('-', '−') + "]"), fragment);
        } else if (frame.cue().step() > 0) {
          signs.add((gift.contains("plus") ? "+" : "−").repeat(gift.contains("3") ? 3 : 1));
        }
      }
      assertEquals(student.word(), word.toString());
      assertEquals(
          student.walk().stream().map(Student.Reading::signs).filter(s -> !s.isEmpty()).toList(),
          signs);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers=letters,signs           | segment letters corner solution signs runs fraction | letters-11
          layers=letters,signs&shifted=1 | segment letters corner cohn-matrix signs runs fraction product | letters-14
          layers=letters,cohn            | segment letters corner solution | letters-11
          layers=signs                   | segment signs runs fraction | fraction
          """)
  void theLayersChooseThePartsAndTheNumberWaitsForItsFrame(
      String layers, String parts, String firstWithNumber) {
    Sentences told = upright("t=2/5&k=1,2,0&" + layers);
    List<Frame> frames = storyboard("t=2/5&k=1,2,0&" + layers).frames();
    assertEquals(
        parts,
        String.join(
            " ", frames.stream().map(frame -> Names.of(frame.cue().part())).distinct().toList()));
    assertEquals(
        Cue.read(firstWithNumber),
        frames.stream()
            .filter(frame -> (told.of(frame.cue()) + formulas(frame)).contains("8227"))
            .findFirst()
            .orElseThrow()
            .cue());
    String said = Lists.join(" ", frames, frame -> told.of(frame.cue()) + formulas(frame));
    assertEquals(layers.contains("letters"), said.matches(".*(letter|word|Mt|M_t).*"));
    assertEquals(layers.contains("signs"), said.matches(".*(sign|runs|fraction).*"));
    assertEquals(layers.contains("letters,signs"), said.contains("again"));
  }

  @Test
  void backUndoesEachStepAndAnyCueNamesAFrame() {
    for (String fragment :
        List.of("t=3/4", "t=3/4&shifted=1", "t=1/1&k=0,1,0&layers=signs", "layers=")) {
      Storyboard storyboard = storyboard(fragment);
      Outline outline = storyboard.outline();
      List<Cue> cues = storyboard.frames().stream().map(Frame::cue).toList();
      for (int i = 0; i < cues.size(); i++) {
        assertEquals(cues.get(i), Cue.read(cues.get(i).toString()));
        assertEquals(i == 0 ? null : cues.get(i - 1), outline.previous(cues.get(i)).orElse(null));
      }
      assertEquals(cues.get(cues.size() - 1), outline.last());
      for (Part part : Part.values()) {
        for (int step : List.of(0, 1, 2, 3, Integer.MAX_VALUE)) {
          assertTrue(cues.contains(outline.upTo(new Cue(part, step))), fragment);
        }
      }
    }
    Samples.assertRefused("is none of", () -> Cue.read("letters--3"));
  }

  @Test
  void noLabelMovesAndNoneComesEarly() {
    for (String slope : List.of("2/5", "1/1", "5/3", "1/7", "7/1", "8/13")) {
      for (String rest : List.of("", "&k=1,2,0&shifted=1", "&k=3,17,2&sigma=231")) {
        Storyboard storyboard = storyboard("t=" + slope + rest);
        Board board = BeamerFrame.boardFor(storyboard);
        Frame before = storyboard.frame(Cue.FIRST);
        assertTrue(labels(board, before).stream().allMatch(StoryboardTest::isCaption));
        for (Frame frame : storyboard.frames()) {
          if (board.inView(frame).equals(board.inView(before))) {
            List<Mark.Text> added = new ArrayList<>(labels(board, frame));
            List<Mark.Text> kept = new ArrayList<>(labels(board, before));
            kept.removeIf(text -> !isCaption(text) && frame.cue().equals(Cue.read("signs")));
            String where = slope + rest + " " + frame.cue();
            assertTrue(added.containsAll(kept), where);
            assertEquals(frame.cue().step() > 0 ? 1 : 0, added.size() - kept.size(), where);
          }
          before = frame;
        }
      }
    }
  }

  @Test
  void theSlopesThatALectureIsLikelyToUseStandUprightOnSlides() {
    for (String slope : List.of("1/1", "1/2", "2/3", "2/5", "3/5", "3/4", "4/3", "5/3", "1/7")) {
      for (String k : List.of("0,0,0", "1,2,0")) {
        Board board = BeamerFrame.boardFor(storyboard("t=" + slope + "&k=" + k));
        assertInstanceOf(Viewport.class, board.layout(), slope + " " + k);
      }
    }
  }

  private static boolean isCaption(Mark.Text text) {
    return text.formula().toString().startsWith("(");
  }

  private static List<Mark.Text> labels(Board board, Frame frame) {
    return board.figure(frame).printedMarks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(Mark.Text.class::cast)
        .toList();
  }

  @Test
  void slidesAreRefusedBeyondTheirLimitAndWithNoSegment() {
    assertTrue(MarkovWords.render("t=13/17", "slides", "beamer").endsWith("\\end{document}\n"));
    Samples.assertRefused("limit is p + q = 30", () -> Exports.of("subject=slides&t=14/17"));
    Samples.assertRefused("has no segment", () -> Exports.of("subject=slides&t=1/0"));
  }
}
