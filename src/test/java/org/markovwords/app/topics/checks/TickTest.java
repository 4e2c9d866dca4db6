package org.markovwords.app.topics.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.topics.Links;
import org.markovwords.app.topics.Masthead;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.math.checks.Check;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Lazy;
import org.markovwords.support.Progress;

/** Corrupts what the Segment view shows, one piece at a time, and reads the checks panel. */
class TickTest {
  private static final String TICK = "✓ The routes agree";
  private static final String CROSS = "✗ Some routes disagree";
  private static final int COMPARISONS = ShownPanel.values().length + Check.values().length;

  private final Calculator calculator = Calculator.inWorker(Progress.SILENT);

  /** The link as the page hands it on, when its figure has the given width. */
  private static Link link(String fragment, int width) {
    return Links.of(fragment)
        .with(InternalKeys.WIDTH, width)
        .with(SegmentTopic.FIGURE_WIDTH, width);
  }

  private static Link link(String fragment) {
    return link(fragment, InternalKeys.DEFAULT_WIDTH);
  }

  private static String summary(String checks) {
    return checks.replaceAll("^.*<summary[^>]*>|</summary>.*", "");
  }

  private String markup(String panel, Link link) {
    Answer answer = Topics.task(panel).run(link, calculator);
    return answer.isDone() ? answer.text() : "";
  }

  /** The summary of the checks when one panel shows this, and nothing else is shown. */
  private String summaryWith(String panel, String markup, Link link) {
    return summaryWith(Corruption.ofPanel(panel, Answer.of(markup)), link);
  }

  private String summaryWith(Display display, Link link) {
    return summary(ChecksPanel.render(display, link, calculator).toString());
  }

  private static List<String> segmentPanels(Link link) {
    List<Panel> panels = new ArrayList<>(Masthead.PANELS);
    Topics.shownBy(link).forEach(section -> panels.addAll(section.panels()));
    return panels.stream().map(Panel::id).filter(id -> !id.equals("checks")).toList();
  }

  /** A result in a new panel, or a new result in an old one, fails here until it has a check. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5&k=1,2,0&step=9",
        "t=3/2&k=0,5,10^13&sigma=231&shifted=1&shifted-fence=1&step=12",
        "t=1/1&k=0,0,0",
        "t=1/0&k=3,1,2",
        "t=55/89&k=1,0,0&step=200",
      })
  void changingAnyDigitLetterOrSignOfAResultTakesTheTickAway(String fragment) {
    Link link = link(fragment);
    Random random = new Random(11);
    int changes = 0;
    for (String panel : segmentPanels(link)) {
      String markup = markup(panel, link);
      List<Integer> offsets = Corruption.resultCharacters(panel, markup);
      assertTrue(offsets.isEmpty() || summaryWith(panel, markup, link).startsWith(TICK), panel);
      Collections.shuffle(offsets, random);
      // Every one for a short slope, and a sample for a long one.
      int most = link.get(Keys.SLOPE).pPlusQ() > 20 ? 40 : offsets.size();
      for (int at : offsets.subList(0, Math.min(most, offsets.size()))) {
        assertEquals(
            CROSS,
            summaryWith(panel, Corruption.changed(markup, at), link),
            () -> panel + ": " + markup.substring(Math.max(0, at - 200), at + 1));
        changes++;
      }
    }
    assertTrue(changes > 50, changes + " changes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t=2/5&k=1,2,0        | fence     | of 8,227                     | of 8,228
          t=2/5&k=1,2,0        | fence     | >−</text>                    | >+</text>
          t=2/5&k=1,2,0        | legend    | = 2                          | = 1
          t=2/5&k=1,2,0&step=2 | walk      | Crossing 2                   | Crossing 3
          t=2/5&k=1,2,0&step=2 | walk      | of 23                        | of 25
          t=2/5&k=1,2,0&step=2 | walk      | diagonal                     | vertical
          t=2/5&k=1,2,0&step=2 | walk      | to the left of               | exactly on
          t=2/5&k=1,2,0&step=2 | walk      | >y<                          | >x<
          t=2/5&k=1,2,0&step=2 | walk      | −.−                          | −
          t=2/5&k=1,2,0&step=3 | walk      | −                            | +
          t=2/5&k=1,2,0        | word      | ' centre'                    | ''
          t=2/5&k=1,2,0        | word      | <sup>−1</sup>                | ''
          t=2/5&k=1,2,0        | word      | <span class="letter.*?/span> | ''
          t=55/89              | word      | <span class="dots.*?/span>   | ''
          t=55/89              | word      | 285 letters                  | 287 letters
          t=2/5&k=1,2,0        | completed | overlined                    | italic
          t=2/5&k=1,2,0        | numbers   | $                            | <div class="math">5</div>
          """)
  void soDoesAWrongSentenceAMissingLetterOrALineWithNoCheck(
      String fragment, String panel, String pattern, String replacement) {
    Link link = link(fragment);
    String markup = markup(panel, link);
    assertEquals(TICK, summaryWith(panel, markup, link));
    assertEquals(CROSS, summaryWith(panel, markup.replaceFirst(pattern, replacement), link));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5&k=1,2,0&layout=upright",
        "t=5/3&k=7,0,10^6&sigma=312&layout=ribbon&shifted=1",
        "t=55/89&k=1,2,0&layout=ribbon&from=200",
      })
  void changingAnyLetterOrSignInTheLatticeTakesTheTickAway(String fragment) {
    Link link = link(fragment + "&layers=letters,signs,cohn", 1000);
    Scene scene = ChosenSegment.figure(link, calculator);
    assertEquals(TICK, summaryWith(Corruption.ofFigure(scene.marks()), link));
    List<List<Mark>> corrupted = Corruption.eachLabelChanged(scene.marks());
    assertTrue(corrupted.size() > 20, corrupted.size() + " labels");
    for (List<Mark> marks : corrupted) {
      assertEquals(CROSS, summaryWith(Corruption.ofFigure(marks), link));
    }
  }

  /** The page's own panel, over an example that holds one value of another slope. */
  @Test
  void aWrongValueInTheEngineTakesTheTickAway() throws ReflectiveOperationException {
    Link link = link("t=3/7&k=1,2,0");
    Example other = Example.of(Links.of("t=4/7&k=1,2,0").query());
    List<Function<Example, Object>> holders =
        List.of(example -> example, example -> example.interior().orElseThrow());
    int changes = 0;
    for (Function<Example, Object> holder : holders) {
      for (Field field : holder.apply(other).getClass().getDeclaredFields()) {
        // The tree depends on k and σ alone.
        if (field.getType() == Lazy.class && !field.getName().equals("tree")) {
          Calculator fresh = Calculator.inWorker(Progress.SILENT);
          field.setAccessible(true);
          field.set(holder.apply(fresh.example(link)), field.get(holder.apply(other)));
          assertEquals(
              CROSS, summary(Topics.task("checks").run(link, fresh).text()), field::getName);
          changes++;
        }
      }
    }
    assertTrue(changes >= 6, changes + " changes");
  }

  @Test
  void whatThePageShowsHasTheTick() {
    Random random = new Random(12);
    List<String> ks = List.of("0,0,0", "1,2,0", "0,0,7", "3,4,1", "0,10^30,12345", "10^130,1,0");
    List<String> layers = List.of("letters,signs,cohn", "signs", "letters", "cohn,parts", "");
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(9));
    for (String slope : List.of("0", "1/0", "1/31", "32/1", "1/70", "61/60", "55/89", "170/33")) {
      slopes.addAll(Collections.nCopies(4, Links.of("t=" + slope).get(Keys.SLOPE)));
    }
    for (Slope slope : slopes) {
      String fragment =
          String.format(
              "t=%s&k=%s&sigma=%s&layers=%s&layout=%s&shifted=%d&shifted-fence=%d&step=%d",
              slope,
              ks.get(random.nextInt(slope.pPlusQ() > 20 ? 4 : ks.size())),
              Permutation.values()[random.nextInt(6)],
              layers.get(random.nextInt(layers.size())),
              List.of("auto", "upright", "ribbon").get(random.nextInt(3)),
              random.nextInt(2),
              random.nextInt(2),
              random.nextInt(2) * random.nextInt(4 * slope.pPlusQ() + 3));
      String checks = markup("checks", link(fragment, 300 + random.nextInt(900)));
      assertTrue(summary(checks).startsWith(TICK), () -> fragment + " " + checks);
    }
  }

  @Test
  void everyComparisonIsMadeForThePapersExample() {
    String checks = markup("checks", link("step=4"));
    assertEquals(COMPARISONS, checks.split("<span>✓</span>", -1).length - 1, checks);
  }

  @Test
  void aCheckThatWasNotRunGivesNoTick() {
    Answer failure = Answer.of(Answer.Status.UNFINISHED, "Out of memory.");
    assertEquals(
        "1 check could not be run", summaryWith(Corruption.ofPanel("fence", failure), link("")));
    String large = markup("checks", link("t=1/5000"));
    assertFalse(large.contains("✓"));
    assertTrue(large.contains("rest on Theorems"));
    assertEquals(COMPARISONS, large.split("Not run", -1).length - 1);
    assertEquals(TICK + " (5 of 15 statements apply)", summary(markup("checks", link("t=1/0"))));
  }
}
