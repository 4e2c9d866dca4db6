package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.Arrival;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Panel;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.checks.Check;
import org.markovwords.support.Progress;
import org.markovwords.text.notation.Abridged;
import org.xml.sax.InputSource;

class PanelTest {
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
          "step=1",
          "step=9",
          "step=-4",
          "step=2147483647",
          "shifted-fence=1",
          "ideal=3,9999,0",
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
          "max=0",
          "max=1",
          "height=1",
          "sort=-triple",
          "t=%3Cb%3E",
          "%");

  private static String text(Panel panel, String fragment) {
    return panel
        .render(Arrival.read("", fragment).link(), Calculator.onPageThread())
        .toString()
        .replaceAll("<[^>]*>", "");
  }

  @Test
  void anyLinkGivesWellFormedMarkupInEveryPanel() throws Exception {
    Random random = new Random(7);
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (int trial = 0; trial < 250; trial++) {
      String fragment =
          random
              .ints(8, 0, SETTINGS.size())
              .mapToObj(SETTINGS::get)
              .collect(Collectors.joining("&"));
      Link link =
          Arrival.read("", fragment).link().with(InnerKeys.WIDTH, 200 + random.nextInt(1000));
      Calculator calculator = Calculator.inWorker(Progress.SILENT);
      for (Panel panel : Panel.values()) {
        String markup =
            Assertions.assertDoesNotThrow(
                () -> panel.render(panel.request(link), calculator).toString(),
                panel + " " + fragment);
        var document = parser.parse(new InputSource(new StringReader("<div>" + markup + "</div>")));
        assertEquals(0, document.getElementsByTagName("script").getLength(), fragment);
        assertFalse(markup.contains("$"), () -> panel + " " + fragment);
      }
    }
  }

  @Test
  void theWalkMultipliesTheLettersSoFar() {
    // YZ, from the matrices of Example 3.13.
    assertTrue(text(Panel.WALK, "step=4").contains("0 −1 1 −5"), text(Panel.WALK, "step=4"));
    assertTrue(text(Panel.WALK, "step=23").contains("1930 −453 8227 −1931"));
    assertTrue(text(Panel.WALK, "step=12").contains("exactly on"));
  }

  @Test
  void checksThatWereNotRunSaySo() {
    assertTrue(text(Panel.CHECKS, "t=1/0").contains("5 of 15 checks run"));
    assertEquals(Check.values().length, text(Panel.CHECKS, "t=1/5000").split("Not run").length - 1);
  }

  @Test
  void noCollisionIsWordedWithItsBound() {
    assertTrue(text(Panel.SUMMARY, "t=1&table=collisions").contains("none up to this bound"));
  }

  @Test
  void withoutAWorkerTheLowerLimitIsStated() {
    assertTrue(text(Panel.NUMBERS, "t=1/30000").contains("limit here is p + q = 20,000"));
    assertTrue(text(Panel.WORD, "t=1/30000").contains("59,999 letters"));
    assertTrue(text(Panel.SUMMARY, "max=10^61").contains("limit here is 10^60"));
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
}
