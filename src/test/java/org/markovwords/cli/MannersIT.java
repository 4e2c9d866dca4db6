package org.markovwords.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Tools;
import org.markovwords.cli.Shell.Run;
import picocli.CommandLine;

/** How the command line treats files, shells and slips. */
class MannersIT {
  /** Writes the word of 1/2, which is yzY, to the file that follows. */
  private static final String WRITE = "markov-words render word 1/2 -f text -o ";

  @TempDir Path folder;

  private Run shell(String script) throws IOException {
    return Shell.run(folder, script);
  }

  @Test
  void aNameForAnOpenStreamWritesToThatStream() throws IOException {
    assertEquals(
        new Run(0, "first\nyzY\nyzY\nyzY\nerrors\nlog\n", ""),
        shell(
            "echo first > log; %1$s /dev/stdout >> log; %1$s /dev/stderr 2>> log;".formatted(WRITE)
                + " markov-words render word 1/2 -o - >> log; cat log; ls"));
  }

  @Test
  void aFileKeepsItsModeAndItsLinks() throws IOException {
    assertEquals(
        new Run(0, "yzY\nyzY\n-rw-------\n-1.txt\n", ""),
        shell(
            "echo older > a; chmod 600 a; ln a hard; ln -s new dangling; %1$s a; %1$s dangling; %1$s -1.txt;"
                    .formatted(WRITE)
                + " cat hard new; ls -l a | cut -c1-10; test -L dangling && ls -- -1.txt"));
  }

  @Test
  void aReadOnlyFileIsRefused() throws IOException {
    assertEquals(
        new Run(0, "1\nold\n", "a could not be written: it is read-only\n"),
        shell("echo old > a; chmod 444 a; " + WRITE + "a; echo $?; cat a"));
  }

  @Test
  void aWritingThatFailsHalfWayLeavesWhatWasThere() throws IOException {
    Run run =
        shell(
            "echo old > short; seq 5000 > long; ulimit -f 4; for name in short long new; do"
                + " markov-words render word 1/9999 -f text -o $name; echo $?; done;"
                + " cat short; seq 5000 | cmp - long; ls");
    assertEquals("1\n1\n1\nold\nerrors\nlong\nshort\n", run.out(), run.err());
  }

  @Test
  void theHelpReportsAFullDisk() throws IOException {
    Tools.part(Optional.of(Path.of("/dev/full")).filter(Files::exists), "/dev/full");
    assertEquals(1, shell("markov-words --help > /dev/full").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "comptue 2/5 | 2 | Did you mean compute?",
        "compute 2/4 | 0 | “2/4” was reduced to 1/2",
        "render word t=2/4 | 0 | “2/4” was reduced to 1/2",
        "table --max 1015000 | 0 | --max was read as “1015000”",
        "table --max 100 --sigma 231 | 0 | --sigma has no effect",
        "render word 2/5 -k 1,2,0 --sigma 231 | 0 | --sigma has no effect",
        "locate 3.78891E+16 | 0 | looks rounded",
        "compute 1/2 -1/3 | 2 | negative"
      })
  void whatTheResultDoesNotShowIsSaid(String arguments, int status, String words)
      throws IOException {
    Run run = shell("markov-words " + arguments);
    assertTrue(run.status() == status && run.err().contains(words), run.toString());
  }

  @Test
  void anOrderThatMattersGetsNoNote() throws IOException {
    assertEquals("", shell("markov-words render markovNumber 2/5 -k 1,2,0 --sigma 231").err());
  }

  /** m at 1/1 is k_σ(2) + 2, and at 0/1 it is 1. */
  @Test
  void severalSlopesAndAllOrdersGiveALineEach() throws IOException {
    assertEquals(
        List.of("4", "2", "3", "2", "3", "4", "1", "1", "1", "1", "1", "1"),
        shell("markov-words compute 1/1 0/1 -k 1,2,0 --sigma all --json")
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .map(result -> result.get("markovNumber").getAsString())
            .toList());
  }

  /** 86,518 solutions, whose rows are longer than the heap. */
  @Test
  void aTableIsWrittenRowByRow() throws IOException {
    assertEquals(
        "86519", shell("HEAP=-Xmx64m markov-words table --max 1e300 | wc -l").out().strip());
  }

  /** cmd drops ^ and knows no single quotes, PowerShell has no &lt;, and all act on &amp; and (. */
  @Test
  void everyExampleIsSafeInCmdPowerShellAndSh() throws IOException {
    CommandLine main = new CommandLine(Main.class);
    List<String> examples = new ArrayList<>(List.of(main.getCommandSpec().usageMessage().footer()));
    for (CommandLine command : main.getSubcommands().values()) {
      examples.addAll(List.of(command.getCommandSpec().usageMessage().footer()));
    }
    examples.removeIf(line -> !line.startsWith("  "));
    try (var pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        Files.readAllLines(page).stream()
            .filter(line -> line.startsWith("markov-words "))
            .forEach(examples::add);
      }
    }
    assertEquals(
        List.of(),
        examples.stream()
            .filter(line -> !line.replaceAll("\"[^\"$`%]*\"", "").matches("[^^'<&;()$`%#\\[]*"))
            .toList());
  }
}
