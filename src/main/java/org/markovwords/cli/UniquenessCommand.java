package org.markovwords.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Stages;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The search that counts solutions. It keeps the answer for the finished part ready at hand. */
@Command(
    name = "uniqueness",
    description =
        "Count the solutions whose largest number lies in a range, and find every number that is"
            + " the largest in two of them. Ctrl+C prints the part that is finished.",
    footer = {
      "  uniqueness --max 1e15000",
      "  uniqueness -k 1,2,0 --min 1e100+1 --max 1e200 --json"
    })
final class UniquenessCommand implements Callable<Integer> {
  /** Counting the finished part can take seconds, so it waits this many times as long between. */
  private static final int PAUSE_PER_COUNT = 10;

  @Option(
      names = "--min",
      paramLabel = "NUMBER",
      description = "The start of the range, included. By default 1.")
  String min = "1";

  @Option(
      names = "--max",
      required = true,
      paramLabel = "NUMBER",
      description = "The end of the range, included.")
  String max = "";

  @Mixin Common common = new Common();

  /** The last part of the range that was finished and counted. */
  private volatile Uniqueness.@Nullable Finding counted;

  private long nextCount = System.nanoTime();

  @Override
  public Integer call() throws IOException {
    Numeral first = Numeral.readEnd(min);
    Numeral last = Numeral.readEnd(max);
    if (!min.equals("1")) {
      Notes.bound("--min", first.text());
    }
    Notes.bound("--max", last.text());
    Uniqueness search =
        new Uniqueness(
            Coefficients.evaluate(common.k), first.value(), last.value(), Uniqueness.MOST_ON_JVM);
    try (LongRun run = new LongRun(0, () -> stopped(first))) {
      Stages all =
          Stages.runOnAllCores(
              search,
              0,
              done -> {
                countIfDue(search, done);
                run.reached(search.shareBefore(done.finished()));
              });
      Uniqueness.Finding finding = search.finding(all);
      if (run.end()) {
        Output.result(
            common.json
                ? new SearchJson<>(new JsonText()).uniqueness(finding)
                : forPeople(finding, first.text(), last.text()));
      }
    }
    return 0;
  }

  private void countIfDue(Uniqueness search, Stages done) {
    long start = System.nanoTime();
    if (done.finished() < search.stages() && start - nextCount >= 0) {
      counted = search.finding(done);
      long end = System.nanoTime();
      nextCount = end + PAUSE_PER_COUNT * (end - start);
    }
  }

  private String stopped(Numeral first) {
    Uniqueness.Finding part = counted;
    if (part == null || part.max().compareTo(first.value()) < 0) {
      return "Stopped before any part of the range was finished and counted.";
    }
    long exponent = Math.round(SizeEstimate.logarithm(part.max()));
    return "Stopped. "
        + forPeople(part, first.text(), "10^" + exponent)
        + "\nContinue with --min 1e"
        + exponent
        + "+1";
  }

  private static String forPeople(Uniqueness.Finding finding, String from, String to) {
    return "Solutions from "
        + from
        + " to "
        + to
        + ": "
        + Counts.grouped((double) finding.solutions())
        + "\nCollisions: "
        + LongRun.listed(finding.collisions(), "none in this range");
  }
}
