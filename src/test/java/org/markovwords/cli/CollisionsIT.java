package org.markovwords.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Tools;

/** The command {@code collisions}, from the built jar. */
class CollisionsIT {
  @TempDir Path folder;

  /** With n = 1000, the equation (2, n, n + 4) has a collision at (2n² + 19n + 43)² = 2019043². */
  @Test
  void theUnionOfThePartsIsTheWhole() throws IOException {
    String command = "markov-words collisions --digits 1e7 -k 2,1000,1004 --json";
    Shell.Run run =
        Shell.run(folder, command + "; " + command + " --part 1/2; " + command + " --part 2/2");
    assertEquals(0, run.status(), run.err());
    String whole = run.out().lines().findFirst().orElseThrow();
    assertTrue(whole.startsWith("[{\"number\": \"" + 2019043L * 2019043L + "\""), whole);
    assertTrue(run.out().lines().skip(1).anyMatch(whole::equals), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--digits 1e100|--part 1/",
        "--digits 1e12 --part 0/8|counted from 1",
        "--digits 1e12 --part 3|two whole numbers",
        "--digits 1e12 --resume 3/8|not from this search",
        "--digits -4|negative"
      })
  void badInputIsRefusedWithItsCause(String options, String cause) throws IOException {
    Shell.Run run = Shell.run(folder, "markov-words collisions " + options);
    assertEquals(Main.BAD_INPUT, run.status());
    assertTrue(run.out().isEmpty() && run.err().contains(cause), run.err());
  }

  /** Runs a search until it has reported its progress, and returns the place where it stopped. */
  private static String stop(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Tools.java(), "-jar", Shell.JAR.toString()));
    command.addAll(List.of(options));
    Process search = new ProcessBuilder(command).start();
    try (BufferedReader messages = search.errorReader(StandardCharsets.UTF_8)) {
      assertTrue(messages.lines().anyMatch(line -> line.endsWith(" left")));
      search.toHandle().destroy();
      String said = String.join("\n", messages.lines().toList());
      Matcher resume = Pattern.compile("--resume (\\S+)").matcher(said);
      assertTrue(resume.find(), said);
      assertEquals(-1, search.getInputStream().read());
      assertNotEquals(0, search.waitFor());
      return resume.group(1);
    } finally {
      search.destroyForcibly();
    }
  }

  @Test
  void aStoppedRunGoesOnFromItsOwnPlaceAndNoOther() throws IOException, InterruptedException {
    String first = stop("collisions", "--digits", "1e30");
    String second = stop("collisions", "--digits", "1e30", "--resume", first);
    int before = Integer.parseInt(first.split("/", 2)[0]);
    int after = Integer.parseInt(second.split("/", 2)[0]);
    assertTrue(0 < before && before < after, first + ", then " + second);
    for (String other : List.of("1e30+1", "1e30 --part 1/2")) {
      Shell.Run run =
          Shell.run(folder, "markov-words collisions --resume " + first + " --digits " + other);
      assertTrue(run.err().contains("not from this search"), run.err());
    }
  }
}
