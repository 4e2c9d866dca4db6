package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Task;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.Progress;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class PanelTest {
  private static final Pattern BUTTON = Pattern.compile("data-(go|export)=\"([^\"]*)\"");

  private static final List<String> SETTINGS =
      List.of(
          "t=0",
          "t=1/0",
          "t=1/1",
          "t=1/2",
          "t=2/1",
          "t=13/5",
          "t=1/90",
          "t=55/89",
          "k=1,2,0",
          "k=10^40,0,7",
          "k=0,0,1000",
          "sigma=312",
          "shifted=1",
          "layers=",
          "layers=letters,signs,midpoints,parts,cohn",
          "zoom=0,0,2147483647",
          "zoom=-2147483648,2147483647,-2147483648",
          "zoom=900,400,90",
          "layout=ribbon",
          "layout=upright",
          "from=2147483647",
          "from=-2147483648",
          "layout=ribbon&from=30",
          "step=1",
          "step=9",
          "step=-4",
          "step=2147483647",
          "quiz=letters",
          "quiz=both",
          "present=1",
          "present=1&frame=letters-3",
          "present=1&frame=solution&stage-width=300",
          "present=1&frame=signs-2147483647&stage-height=90",
          "present=1&frame=product",
          "view=guide",
          "spot=first",
          "spot=second",
          "layers=neighbours",
          "shifted-fence=1",
          "ideal=3,9999,0",
          "n=-7",
          "map-height=2",
          "map-height=3",
          "map-height=27",
          "failure-page=-1",
          "failure-page=2147483647",
          "tree=gm",
          "tree=word",
          "tree=cohn",
          "tree=matrix",
          "tree=cohn-matrix",
          "find=81",
          "find=1,1,1",
          "find=xX",
          "find=pq",
          "find=%3Cscript%3E",
          "find=0",
          "table=slopes",
          "table=collisions",
          "table=equations&max-k=3",
          "max=0",
          "max=1",
          "height=1",
          "sort=-triple",
          "t=%3Cb%3E",
          "%");

  private static String text(String panel, String fragment) {
    return Topics.task(panel)
        .run(Links.of(fragment), Calculator.onPageThread())
        .text()
        .replaceAll("<[^>]*>", "");
  }

  private static String randomFragment(Random random) {
    return random
        .ints(8, 0, SETTINGS.size())
        .mapToObj(SETTINGS::get)
        .collect(Collectors.joining("&"));
  }

  /** A task fails if it reads a key that it has not declared. */
  private static Answer finished(Task task, Link link, Calculator calculator) {
    assertDoesNotThrow(() -> task.isLight(link), () -> task.id() + " " + link);
    Answer answer = task.run(link, calculator);
    assertNotEquals(
        Answer.Status.FAILED, answer.status(), () -> task.id() + " " + link + ": " + answer.text());
    return answer;
  }

  @Test
  void anyLinkGivesWellFormedMarkupInEveryPanel() throws Exception {
    Random random = new Random(7);
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (int trial = 0; trial < 250; trial++) {
      String fragment = randomFragment(random);
      Link link = Links.of(fragment).with(InternalKeys.WIDTH, 200 + random.nextInt(1000));
      Calculator calculator = Calculator.unrestricted(Progress.silent());
      for (Panel panel : Topics.PANELS) {
        Answer answer = finished(panel, link, calculator);
        String markup = answer.isDone() ? answer.text() : "";
        var document = parser.parse(new InputSource(new StringReader("<div>" + markup + "</div>")));
        assertEquals(0, document.getElementsByTagName("script").getLength(), fragment);
        assertFalse(markup.contains("$"), () -> panel.id() + " " + fragment);
        assertButtonsAreKnown(markup);
        if (panel != Topics.task("lookup")) {
          assertInOurTypeface(document.getDocumentElement(), false);
        }
      }
    }
  }

  /** Buttons are set in the system's face, and what a reader has typed in whichever face has it. */
  private static void assertInOurTypeface(Node node, boolean inItalic) {
    if (node instanceof Element element && !element.getTagName().equals("button")) {
      boolean italic =
          element.getAttribute("font-style").equals("italic")
              || element.getAttribute("class").matches(".*\\b(italic|overlined)\\b.*")
              || (inItalic
                  && element.getTagName().equals("tspan")
                  && !element.hasAttribute("font-style"));
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        assertInOurTypeface(child, italic);
      }
    } else if (node.getNodeType() == Node.TEXT_NODE) {
      node.getNodeValue()
          .chars()
          .forEach(
              c ->
                  assertTrue(
                      Typeface.has((char) c, inItalic),
                      () -> (char) c + " in " + node.getNodeValue()));
    }
  }

  /** A button whose key or exporter no topic lists would do nothing. */
  private static void assertButtonsAreKnown(String markup) {
    for (Matcher button = BUTTON.matcher(markup); button.find(); ) {
      String change = button.group(2).replace("&amp;", "&");
      Link link = Link.parse(change, Topics.KEYS);
      assertEquals(change, link.toString());
      if (button.group(1).equals("export")) {
        assertDoesNotThrow(() -> Topics.exporter(link));
      }
    }
  }

  @Test
  void everyExporterReadsOnlyItsKeysAndNeverTheWidthOfTheWindow() {
    Random random = new Random(8);
    for (Exporter exporter : Topics.EXPORTERS) {
      assertFalse(exporter.keys().contains(InternalKeys.WIDTH), exporter.name());
      for (int trial = 0; trial < 12; trial++) {
        Link link = Links.of(randomFragment(random));
        Calculator calculator = Calculator.unrestricted(Progress.silent());
        exporter
            .offers()
            .forEach(
                offer ->
                    finished(exporter, link.with(InternalKeys.FORMAT, offer.format()), calculator));
      }
    }
  }

  @Test
  void aKeyThatIsNotDeclaredCannotBeRead() {
    Panel careless =
        new Panel(
            "careless",
            Priority.IMMEDIATE,
            Keys.PARAMETERS,
            link -> new Markup().text(link.get(Keys.SLOPE).toString()));
    assertTrue(
        careless
            .run(Links.of(""), Calculator.onPageThread())
            .text()
            .contains("the key t is read but not declared"));
  }

  @Test
  void noTwoKeysTasksOrSectionsShareAName() {
    for (List<String> names :
        List.of(
            Topics.KEYS.stream().map(Key::name).toList(),
            Topics.TASKS.stream().map(Task::id).toList(),
            Topics.SECTIONS.stream().map(Section::name).toList())) {
      assertEquals(names.stream().distinct().toList(), names);
    }
  }

  @Test
  void aPanelWithNoElementFailsTheBuild() throws IOException {
    String template = Files.readString(Path.of("webapp", "index.html"));
    assertTrue(Skeleton.fill(template).contains("data-panel=\"fence\""));
    assertThrows(
        IllegalStateException.class, () -> Skeleton.fill(template.replace("{{chapters}}", "")));
  }

  @Test
  void theWalkMultipliesTheLettersSoFar() {
    // YZ, from the matrices of Example 3.13.
    assertTrue(text("walk", "step=4").contains("0 −1 1 −5"), text("walk", "step=4"));
    assertTrue(text("walk", "step=23").contains("1930 −453 8227 −1931"));
    assertTrue(text("walk", "step=12").contains("exactly on"));
  }

  @Test
  void digitsThatSpellAChristoffelWordGetBothReadings() {
    String answer = text("lookup", "find=00100100101");
    assertTrue(answer.contains("t = 4/11") && answer.contains("the number 100100101"), answer);
  }

  @Test
  void withoutAWorkerLongInputIsRefusedBeforeItIsEvaluated() {
    assertTrue(text("lookup", "find=x^3999999").contains("limit here is 20,000 letters"));
    assertTrue(text("equation", "k=0,10^1999999,0").contains("limit here is 2,000 digits"));
    assertFalse(QueryCheck.TASK.isLight(Links.of("k=0,7^2300000,0")));
  }

  @Test
  void noCollisionIsWordedWithItsBound() {
    assertTrue(text("summary", "t=1&table=collisions").contains("none up to this bound"));
  }

  @Test
  void withoutAWorkerTheLowerLimitIsStated() {
    assertTrue(text("numbers", "t=1/30000").contains("limit here is p + q = 20,000"));
    assertTrue(text("word", "t=1/30000").contains("59,999 letters"));
    assertTrue(text("checks", "t=12/13").contains("limit here is p + q = 24"));
    assertTrue(text("summary", "max=10^61").contains("limit here is 10^60"));
  }

  @Test
  void anAbridgedNumberHasTheTrueEndsAndLength() {
    for (int digits = 1; digits < 400; digits++) {
      for (String text : List.of("9".repeat(digits), "1" + "0".repeat(digits - 1))) {
        String expected =
            digits <= 20 ? text : text.substring(0, 5) + "…" + text.substring(digits - 5);
        Abridged abridged = Abridged.of(Int.parse("-" + text), 20, 5);
        assertEquals("−" + expected + " " + digits, abridged + " " + abridged.digits());
      }
    }
  }

  /** The page's calculator refuses long work, which is true only of a browser with no worker. */
  @ParameterizedTest
  @ValueSource(strings = {"t=1/30000", "t=514229/832040", "t=55/89&k=10^1500,0,0", "k=10^3000,0,0"})
  void whatIsKeptOnThePagesThreadCanBeDoneThere(String fragment) {
    Link link = Links.of(fragment + "&quiz=both").with(InternalKeys.WIDTH, 700);
    for (Task task : Topics.TASKS) {
      if (task.isLight(link)) {
        String answer = task.run(link, Calculator.onPageThread()).text();
        assertFalse(answer.contains("background worker"), task.id());
      }
    }
  }
}
