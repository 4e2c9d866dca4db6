package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Tools;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.link.Format;
import org.markovwords.app.topics.Rendering;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;

/** {@code render} gives one text on the JVM, in the compiled library and in the page's dialog. */
class RenderIT extends InChromium {
  private static final List<String> SETTINGS =
      List.of(
          "shifted=1",
          "layers=letters,signs,parts,neighbours,cohn,midpoints,sides",
          "layout=ribbon",
          "step=9",
          "zoom=900,400,90",
          "ideal=3",
          "tree=word",
          "tree=matrix",
          "tree=gm",
          "table=slopes&height=7",
          "table=collisions",
          "max=10^5",
          "sort=-triple",
          "map-height=22",
          "n=-2",
          "sigma=312",
          "black-and-white=1",
          "spot=first");

  private static String onJvm(Map<String, String> call) {
    try {
      return MarkovWords.render(call.get("link"), call.get("subject"), call.get("format"));
    } catch (IllegalArgumentException refused) {
      return "refused: " + refused.getMessage();
    }
  }

  @Test
  void theJvmAndTheBrowserAgreeOnSeededLinks() {
    start(Chromium.desktop());
    page.addScriptTag(
        new Page.AddScriptTagOptions().setPath(Tools.SITE.resolve("markov-words.js")));
    Random random = new Random(23);
    int refused = 0;
    int calls = 0;
    for (String subject : Rendering.subjects()) {
      for (Format format : new Rendering(AddressParts.ofKeys(""), subject).formats()) {
        for (int trial = 0;
            trial < (format == Format.SVG || format == Format.TIKZ ? 8 : 2);
            trial++) {
          String k =
              trial == 0
                  ? "0,0,0"
                  : random.nextInt(4) + "," + random.nextInt(6) + "," + random.nextInt(3);
          String link =
              "t="
                  + (1 + random.nextInt(14))
                  + "/"
                  + (1 + random.nextInt(20))
                  + "&k="
                  + k
                  + "&"
                  + Lists.join(
                      "&", random.ints(4, 0, SETTINGS.size()).boxed().toList(), SETTINGS::get);
          Map<String, String> call =
              Map.of("link", link, "subject", subject, "format", Names.of(format));
          String expected = onJvm(call);
          assertEquals(
              expected,
              page.evaluate(
                  "call => { try { return MarkovWords.render(call); } catch (e) { return 'refused:"
                      + " ' + e.message; } }",
                  call),
              call::toString);
          refused += expected.startsWith("refused") ? 1 : 0;
          calls++;
        }
      }
    }
    assertTrue(refused < calls / 8, refused + " of " + calls);
  }

  @ParameterizedTest
  @CsvSource({"lattice, svg", "lattice, svg-text", "snake, tikz", "example, json"})
  void theDialogGivesTheSame(String subject, String format) {
    String keys = "t=13/5&k=1,2,0&shifted=1&ideal=4";
    open(keys);
    page.click("#figure-options");
    page.click("[data-export='subject=" + subject + "']");
    page.click("#format-" + format);
    assertEquals(MarkovWords.render(keys, subject, format), page.inputValue("#export-text"));
  }
}
