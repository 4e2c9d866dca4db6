package org.markovwords.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.cli.Shell.JAR;
import static org.markovwords.cli.Shell.NAME;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Tex;
import org.markovwords.Tools;
import org.markovwords.cli.Shell.Run;
import org.markovwords.site.CodeSample;

/** The command line's jar, run from a shell outside the checkout. */
class CommandLineIT {
  @TempDir Path folder;

  private Run shell(String script) throws IOException {
    return Shell.run(folder, script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compute 2/5 -k 1,2,0 --sigma 123 | compute({slope: '2/5', k: '1,2,0'})",
        "evaluate xyZy -k 1,2,0 --sigma 231 | evaluate({word: 'xyZy', k: '1,2,0', sigma: 231})",
        "locate 17 81 8227 -k 1,2,0 | locate({triple: [17, 81, 8227], k: '1,2,0'})",
        "uniqueness -k 2,10^20,10^20+4 --min 10^50 --max 10^9000 | uniqueness({k:"
            + " '2,10^20,10^20+4', min: '10^50', max: '10^9000'})",
        "table --height 4 --sigma 231 -k 1,2,0 | table({height: 4, sigma: 231, k: '1,2,0'})",
      })
  void jsonIsWhatTheJavaScriptFunctionReturns(String arguments, String call) throws IOException {
    Run run = shell("markov-words " + arguments + " --json");
    String expected =
        Tools.run(
            Tools.SITE,
            Tools.named("node"),
            "-p",
            "JSON.stringify(require('./markov-words.js')." + call + ")");
    assertEquals(JsonParser.parseString(expected), JsonParser.parseString(run.out()));
    assertEquals(1, run.out().lines().count());
  }

  @Test
  void aListIsAnsweredPastABadLineHoweverItWasSaved() throws IOException {
    Files.writeString(
        folder.resolve("list"),
        "slope\r\n1/2\r\n\r\n-1/3\r\n\"2/5\";;\r\n",
        StandardCharsets.UTF_16);
    Run run = shell("markov-words compute - --json < list");
    assertEquals(
        List.of("5", "194"),
        run.out()
            .lines()
            .map(
                line ->
                    JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get("markovNumber")
                        .getAsString())
            .toList());
    assertTrue(
        run.status() == 2 && run.err().startsWith("line 4: ") && run.err().lines().count() == 1,
        run.err());
  }

  @Test
  void badInputGetsThePagesMessageAndLeavesTheFileAlone() throws IOException {
    List.of("cat", "ls").forEach(Tools::named);
    String message =
        assertThrows(IllegalArgumentException.class, () -> MarkovWords.compute("2,5")).getMessage();
    assertEquals(new Run(2, "", message + "\n"), shell("LC_ALL=C markov-words compute 2,5"));
    Run run =
        shell(
            "echo old > a.svg; markov-words render lattice 1/0 -o a.svg; markov-words render word"
                + " 1/2 -o none/a.txt; cat a.svg; ls -A");
    assertEquals("old\na.svg\nerrors\n", run.out());
    assertEquals(2, run.err().lines().count(), run.err());
  }

  @Test
  void renderTakesALinkOrASlopeAndTheFormatFromTheName() throws IOException {
    Run run =
        shell(
            "LC_ALL=C markov-words render lattice 'notes/app.html#t=2/5&k=1,2,0' --format tikz;"
                + " markov-words render snake 2/5 -k 1,2,0 -o snake.svg");
    assertEquals(
        new Run(0, MarkovWords.render("notes/app.html#t=2/5&k=1,2,0", "lattice", "tikz"), ""), run);
    assertEquals(
        MarkovWords.render("t=2/5&k=1,2,0", "snake", "svg"),
        Files.readString(folder.resolve("snake.svg")));
  }

  @Test
  void aClosedPipeEndsItQuietly() throws IOException {
    List.of("yes", "head").forEach(Tools::named);
    assertEquals(
        new Run(0, "{\"slope\"141\n", ""),
        shell("yes 2/5 2>/dev/null | markov-words compute - | head -c 8; echo ${PIPESTATUS[1]}"));
  }

  @Test
  void anyOtherFailureToWriteIsNamed() throws IOException {
    assertEquals(
        new Run(1, "", "pipeline/a.txt could not be written: its folder does not exist\n"),
        shell("markov-words render word 1/2 -o pipeline/a.txt"));
    Tools.part(Optional.of(Path.of("/dev/full")).filter(Files::exists), "/dev/full");
    assertEquals(
        new Run(1, "", "No space left on device\n"),
        shell("LC_ALL=C markov-words compute 1/2 >/dev/full"));
  }

  @Test
  void theNotesFollowTheirK() throws IOException {
    Path source = Path.of("docs", "notes").toAbsolutePath();
    Tex.requirePackages(Files.readString(source.resolve("notes.tex")));
    List.of("make", "pdflatex", "pdftotext").forEach(Tools::named);
    String make = "make -s -j2 JAR='" + JAR + "' >/dev/null ";
    Run run =
        shell(
            "cp '"
                + source
                + "'/{Makefile,notes.tex} . && "
                + make
                + "&& pdftotext notes.pdf first && "
                + make
                + "K=0,0,0 && pdftotext notes.pdf -");
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readString(folder.resolve("first")).contains("47431"));
    assertTrue(
        run.out().contains("194") && !run.out().contains("8227") && !run.out().contains("81"),
        run.out());
  }

  @Test
  void thePythonExampleRuns() throws IOException {
    CodeSample sample = CodeSample.in(Path.of("docs", "scripts.md"), "python").get(0);
    Files.copy(JAR, folder.resolve(JAR.getFileName()));
    assertEquals(sample.output(), Tools.run(folder, Tools.named("python3"), "-c", sample.code()));
  }

  @Test
  void theSourcesAndTheJavadocAreBuilt() throws IOException {
    try (JarFile sources = new JarFile("target/" + NAME + "-sources.jar");
        JarFile javadoc = new JarFile("target/" + NAME + "-javadoc.jar")) {
      assertNotNull(sources.getEntry("org/markovwords/MarkovWords.java"));
      assertNotNull(javadoc.getEntry("org/markovwords/MarkovWords.html"));
    }
  }

  @Test
  void anInterruptedSearchSaysHowToContinue() throws IOException, InterruptedException {
    Process search =
        new ProcessBuilder(
                Tools.java(), "-jar", JAR.toString(), "uniqueness", "--max", "10^200000", "--json")
            .start();
    try (BufferedReader messages = search.errorReader(StandardCharsets.UTF_8)) {
      assertEquals("Note: --max was read as “10^200000”.", messages.readLine());
      assertTrue(messages.lines().anyMatch(line -> line.endsWith(" left")));
      search.toHandle().destroy();
      String said = String.join("\n", messages.lines().toList());
      Matcher part =
          Pattern.compile(
                  "from 1 to 10\\^(\\d+): ([\\d,]+)\n"
                      + "Collisions: none in this range\n"
                      + "Continue with --min 1e\\1\\+1")
              .matcher(said);
      assertTrue(part.find(), said);
      // Zagier's estimate, Math. Comp. 39 (1982), with the constant of OEIS A261613.
      double estimate =
          0.180717104711806
              * Math.pow(Math.log(3) + Integer.parseInt(part.group(1)) * Math.log(10), 2);
      assertEquals(estimate, Double.parseDouble(part.group(2).replace(",", "")), 1000);
      assertEquals(-1, search.getInputStream().read());
      assertNotEquals(0, search.waitFor());
    } finally {
      search.destroyForcibly();
    }
  }
}
