package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlTextInput;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.Tools;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.IntegerCases;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Lists;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.TeaVMTool;

/** The compiled page and library, with nothing but a JDK. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HtmlUnitIT {
  private final WebClient browser = new WebClient();
  private HtmlPage library;

  @BeforeAll
  void loadTheLibrary(@TempDir Path folder) throws IOException {
    browser.getOptions().setCssEnabled(false);
    library = pageWith(Tools.SITE.resolve("markov-words.js"), folder);
  }

  @AfterAll
  void close() {
    browser.close();
  }

  private HtmlPage pageWith(Path script, Path folder) throws IOException {
    Path host =
        Files.writeString(
            folder.resolve("host.html"),
            "<!DOCTYPE html><script>var before = Object.keys(window);</script><script src='"
                + script.toUri()
                + "'></script>");
    return open(host);
  }

  private HtmlPage open(Path file) throws IOException {
    return (HtmlPage) browser.openWindow(file.toUri().toURL(), file.toString()).getEnclosedPage();
  }

  private static String evaluate(HtmlPage page, String expression) {
    return page.executeJavaScript("JSON.stringify(" + expression + ")")
        .getJavaScriptResult()
        .toString();
  }

  private static String field(HtmlPage page, String key) {
    return page.querySelector("[data-field=" + key + "]").getTextContent();
  }

  @Test
  void thePageShowsThePapersExampleAndFollowsTyping() throws IOException {
    HtmlPage page = open(Tools.SITE.resolve("index.html"));
    assertEquals("8227", field(page, "markovNumber"));
    assertEquals("(4, 3, 1, 4, 5, 1, 3, 4)", field(page, "sequence"));
    HtmlTextInput slope = (HtmlTextInput) page.getElementById("slope");
    slope.select();
    slope.type("3/5");
    assertEquals("38025", field(page, "markovNumber"));
    // The checks take this interpreter some seconds.
    browser.waitForBackgroundJavaScript(60_000);
    assertEquals(
        "✓ Checked against the paper’s theorems",
        page.getElementById("checks-summary").getTextContent());
    assertEquals("t=3/5&k=1,2,0&sigma=123", page.getUrl().getRef());
    slope.type("x");
    browser.waitForBackgroundJavaScript(5000);
    assertTrue(page.getElementById("slope-problem").getTextContent().contains("“x”"));
    assertEquals("38025", field(page, "markovNumber"));
  }

  @Test
  void computeGivesTheAnswersOfTheJvm() throws IOException {
    HtmlPage page = library;
    assertEquals(
        "[\"MarkovWords\"]",
        evaluate(
            page, "Object.keys(window).filter(function(key) { return before.indexOf(key) < 0; })"));
    Random random = new Random(8);
    List<Query> queries =
        new ArrayList<>(
            List.of(
                Query.PAPER,
                Query.PAPER.at(Slope.ZERO),
                Query.PAPER.at(Slope.INFINITY),
                Query.PAPER.at(Slope.ONE),
                Query.PAPER.at(new Slope(1, 500))));
    for (int i = 0; i < 40; i++) {
      queries.add(Samples.randomQuery(random, 40, 90));
    }
    for (Query query : queries) {
      String k = Lists.join(",", query.equation().coefficients(), Int::toString);
      String sigma = query.parameters().sigma().toString();
      assertEquals(
          JsonParser.parseString(MarkovWords.compute(query.slope().toString(), k, sigma).toJson()),
          JsonParser.parseString(
              evaluate(
                  page,
                  "MarkovWords.compute({slope: '"
                      + query.slope()
                      + "', k: '"
                      + k
                      + "', sigma: '"
                      + sigma
                      + "'})")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "compute({slope: '2/5', k: [1, 2, 0], sigma: [1, 2, 3], fields:"
            + " ['markovNumber']})|{\"markovNumber\":\"8227\"}",
        "compute({slope: 0.4, k: ['1', BigInt(2), 0], sigma: '(1 3)', fields: ['slope',"
            + " 'sigma']})|{\"slope\":\"2/5\",\"sigma\":[3,2,1]}",
        "compute({slope: Infinity, fields: ['path', 'word']})|{\"path\":null,\"word\":\"z\"}",
        "compute({slope: '1/1999999', fields: ['label']})|{\"label\":2}",
        "locate({k: [1, 2, 0], number:"
            + " 8227})|[{\"slope\":\"2/5\",\"sigma\":[1,2,3]},{\"slope\":\"5/2\",\"sigma\":[3,2,1]}]",
        "locate({k: '1,2,0', triple: [17, 81, 8227]})[1].slope|\"5/2\"",
        "slopeOf({word: 'qp'})|null",
        "numbers({max: '10^2'})|[\"1\",\"2\",\"5\",\"13\",\"29\",\"34\",\"89\"]",
        "collisions({k: [1, 2, 0], max:"
            + " 100})|[{\"number\":\"81\",\"triples\":[[\"1\",\"17\",\"81\"],[\"2\",\"7\",\"81\"]]}]",
        "table({k: [1, 2, 0], height: 3})[3].numbers|[\"1\",\"17\",\"4\"]",
        "spectrum({slope: '2/5', k: [1, 2, 0]}).discriminant|\"2436508317\""
      })
  void theLibrary(String call, String expected) throws IOException {
    assertEquals(expected, evaluate(library, "MarkovWords." + call));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compute()|must be an object",
        "compute({})|no slope",
        "compute({slope: '2,5'})|ambiguous",
        "compute({slope: 1, k: [Math.pow(2, 53), 0, 0]})|2^53",
        "compute({slope: 1, k: [1.5, 0, 0]})|fraction",
        "compute({slope: 1, k: [1, null, 0]})|text or numbers",
        "compute({slope: 1, sigma: [1, 1, 2]})|no permutation",
        "compute({slope: 1, fields: ['m']})|not a field",
        "compute({slope: '1/10^30'})|2,000,000",
        "numbers({max: '10^301'})|10^300"
      })
  void theLibraryThrowsPlainErrors(String call, String words) throws IOException {
    String message =
        evaluate(
            library,
            "(function() { try { MarkovWords."
                + call
                + "; } catch (e) { return e instanceof Error && e.message; } })()");
    assertTrue(message.contains(words), message);
  }

  @Test
  void theNativeIntegerAnswersTheSharedCases(@TempDir Path folder) throws Exception {
    TeaVMTool compiler = new TeaVMTool();
    compiler.setMainClass(IntegerCases.class.getName());
    compiler.setClassLoader(getClass().getClassLoader());
    compiler.setTargetDirectory(folder.toFile());
    compiler.setTargetFileName("cases.js");
    compiler.setJsModuleType(JSModuleType.UMD);
    compiler.setObfuscated(false);
    compiler.generate();
    assertFalse(
        Files.readString(folder.resolve("cases.js")).contains("jm_BigInteger"),
        "the twin was not substituted");
    HtmlPage page = pageWith(folder.resolve("cases.js"), folder);
    for (String row : Samples.lines("integer-cases.csv")) {
      assertEquals("\"" + row + "\"", evaluate(page, "answer('" + row + "')"));
    }
  }
}
