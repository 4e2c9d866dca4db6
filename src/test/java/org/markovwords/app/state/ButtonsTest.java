package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Shown;
import org.markovwords.app.topics.Skeleton;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Names;

/** Presses the panels' own buttons, and reads what the page then shows. */
class ButtonsTest {
  private static SimulatedBrowser at(String fragment) {
    return SimulatedBrowser.at(fragment).settle();
  }

  /** The first and the last crossing that the ribbon shows. */
  private static List<Integer> range(SimulatedBrowser browser) {
    return Stream.of(browser.document().texts("range").get(0).split("–|of"))
        .limit(2)
        .map(Integer::valueOf)
        .toList();
  }

  private static Shown lattice(SimulatedBrowser browser) {
    return Shown.parse(browser.panel("lattice").markup()).withTag("svg").get(0);
  }

  @Test
  void aWalkCarriesTheView() {
    int last = range(at("t=55/89")).get(1);
    SimulatedBrowser browser = at("t=55/89&from=1&step=" + last).press("step-forward");
    assertEquals(last + 1, range(browser).get(0));
    String labels = lattice(browser).text();
    assertTrue(labels.matches("[xyz](−1)?|[+−]"), "only one label is shown: " + labels);
    assertEquals(1, range(browser.press("step-back")).get(0));
  }

  @Test
  void aWalkLeavesAFigureThatFitsInPlace() {
    SimulatedBrowser browser = at("").press("shifted-true").press("step-forward");
    assertEquals("t=2/5&k=1,2,0&sigma=123&shifted=1&step=1", browser.address());
    assertEquals(List.of("x"), Shown.parse(browser.panel("word").markup()).texts("now"));
  }

  @Test
  void theReaderChoosesTheLayoutAndAZoomStaysUpright() {
    SimulatedBrowser browser = at("t=55/89&zoom=44500,27500,106");
    assertFalse(lattice(browser).attribute("aria-label").contains("turned level"));
    assertEquals("true", browser.byId("layout-upright").attribute("aria-pressed"));
    assertTrue(
        lattice(browser.press("layout-auto")).attribute("aria-label").contains("turned level"));
    assertFalse(
        lattice(browser.press("layout-upright")).attribute("aria-label").contains("turned level"));
    assertEquals("t=55/89&k=0,0,0&sigma=123&layout=upright", browser.address());
  }

  @Test
  void theIdealBeforeTheFirstIsTheWholeFence() {
    SimulatedBrowser browser = at("").press("ideal-back");
    assertTrue(browser.byId("ideal-rank").says("Ideal 8,227 of 8,227"));
    assertEquals(
        List.of(),
        browser.document().all(element -> element.attribute("aria-checked").equals("false")));
  }

  @Test
  void theTreeEndsAtTheLimit() {
    SimulatedBrowser browser = at("t=1/1999999&view=trees");
    assertEquals("true", browser.byId("tree-left").attribute("aria-disabled"));
    assertEquals(
        "true", browser.press("tree-parent").byId("vertex-1-1999998").attribute("aria-current"));
  }

  @Test
  void whatIsBeyondTheLimitsIsRefusedByName() {
    SimulatedBrowser browser = at("t=55/89&k=10%5E99999,0,0");
    assertTrue(browser.screen().queryProblem().contains("limit of 2,000,000"));
    browser.type("slope", "1/10^30");
    assertTrue(
        browser
            .settle()
            .state
            .form()
            .of(SimulatedBrowser.input("slope"))
            .shownProblem()
            .contains("at most 2,000,000"));
  }

  /** index.html has some hundreds of elements besides those of the panels. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "13/17",
        "29/31",
        "1/59",
        "1/60",
        "1/119",
        "55/89",
        "610/987&zoom=400000,247000,58",
        "610/987&zoom=400000,247000,92",
        "28657/46368&step=5000"
      })
  void theDocumentStaysSmall(String slope) throws IOException {
    int fixed =
        Skeleton.fill(Files.readString(Path.of("webapp", "index.html"))).split("<\\w", -1).length;
    Shown panels =
        at("k=1000,1000,1000&shifted=1&layers=letters,signs,midpoints,grid,parts,cohn&t=" + slope)
            .document();
    assertTrue(
        fixed + panels.all(element -> true).size() < 5000,
        fixed + " and " + panels.all(element -> true).size());
  }

  @ParameterizedTest
  @EnumSource(View.class)
  void noFormulaIsTranslated(View view) {
    SimulatedBrowser browser = at("step=4&find=81&view=" + Names.of(view));
    String sections =
        Topics.shownBy(browser.state.link()).stream()
            .map(section -> section.layout().apply(section, Section.Region.CHAPTERS).toString())
            .collect(Collectors.joining());
    for (Shown part : List.of(browser.document(), Shown.parse(sections))) {
      List<Shown> formulas = new ArrayList<>(part.withTag("svg"));
      formulas.addAll(
          part.all(
              element ->
                  Stream.of("italic", "letter", "matrix").anyMatch(element::has)
                      || !element.attribute("data-field").isEmpty()));
      for (Shown guard : part.all(element -> element.attribute("translate").equals("no"))) {
        formulas.remove(guard);
        formulas.removeAll(guard.all(element -> true));
      }
      assertEquals(List.of(), formulas.stream().map(Shown::text).toList());
    }
  }
}
