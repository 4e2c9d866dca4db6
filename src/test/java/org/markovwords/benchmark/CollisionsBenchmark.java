package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markovwords.Tools;
import org.markovwords.site.Chromium;

/** Prints the runs of docs/uniqueness.md that take seconds or minutes. It needs GNU time. */
public final class CollisionsBenchmark {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  private CollisionsBenchmark() {}

  public static void main(String[] args) throws IOException {
    run();
    System.exit(0);
  }

  static void run() throws IOException {
    System.out.println("\n| Where | k | Digits | Wall time | CPU time | Peak memory |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    try (ProbedPage page = new ProbedPage(Chromium.APP + "#k=0,0,0&view=search&table=collisions")) {
      System.out.printf(
          "| the page | 0,0,0 | 10^6 | %.1f s | | |%n", page.searchUpTo("10^10^6") / 1000);
    }
    script(6);
    script(12);
    command("0,0,0", 12, "none");
    command("0,0,0", 20, "none");
    command("0,0,0", 20, "none", "-Xmx200m");
    command("1,2,0", 6, "2");
  }

  private static void script(int exponent) throws IOException {
    Path call = TARGET.resolve("benchmark-call.gp");
    Files.writeString(call, "print(collisions(10^" + exponent + ", [0, 0, 0])); quit\n");
    List<String> command =
        List.of(Tools.named("gp"), "-q", "-f", "docs/uniqueness.gp", call.toString());
    assertEquals("[]", timed("the script | 0,0,0 | 10^" + exponent, command).strip());
  }

  private static void command(String k, int exponent, String collisions, String... forJava)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(Tools.java()));
    command.addAll(List.of(forJava));
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(TARGET, "*-cli.jar")) {
      command.addAll(List.of("-jar", jars.iterator().next().toString()));
    }
    command.addAll(List.of("collisions", "-k", k, "--digits", "1e" + exponent));
    String where = ("the command line " + String.join(" ", forJava)).strip();
    String answer = timed(where + " | " + k + " | 10^" + exponent, command);
    assertTrue(answer.lines().findFirst().orElseThrow().endsWith("digits: " + collisions), answer);
  }

  /** Prints a row with the times of a command, and returns its output. */
  private static String timed(String firstCells, List<String> command) throws IOException {
    Path times = TARGET.resolve("benchmark-times.txt");
    List<String> timed =
        new ArrayList<>(List.of(Tools.named("time"), "-o", times.toString(), "-f", "%e %U %S %M"));
    timed.addAll(command);
    Process process =
        new ProcessBuilder(timed).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    double[] used =
        Stream.of(Files.readString(times).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    System.out.printf(
        "| %s | %.1f s | %.1f s | %.0f MB |%n",
        firstCells, used[0], used[1] + used[2], used[3] / 1024);
    return output;
  }
}
