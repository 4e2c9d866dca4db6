package org.markovwords.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Collision;
import org.markovwords.math.sieve.ParallelSearch;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The search for collisions. It runs {@link ParallelSearch} itself, to show progress and to report
 * an unfinished run.
 */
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
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(5);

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

  private final long start = System.nanoTime();
  private Duration lastReport = Duration.ZERO;

  /** Whether the result has been printed, by the search or by its interruption. */
  private final AtomicBoolean ended = new AtomicBoolean();

  @Override
  public Integer call() throws IOException {
    Numeral first = Numeral.readEnd(min);
    Numeral last = Numeral.readEnd(max);
    if (!min.equals("1")) {
      Notes.bound("--min", first.text());
    }
    Notes.bound("--max", last.text());
    ParallelSearch search =
        new ParallelSearch(
            new Uniqueness(
                Coefficients.evaluate(common.k),
                first.value(),
                last.value(),
                Uniqueness.MOST_ON_JVM));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> reportUnfinished(search, first, last)));
    Uniqueness.Finding finding = search.run(this::showProgress);
    if (!ended.getAndSet(true)) {
      Output.result(
          common.json
              ? new SearchJson<>(new JsonText()).uniqueness(finding)
              : forPeople(finding, first.text(), last.text()));
    }
    return 0;
  }

  private void showProgress(double share) {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    if (share < 1 && !ended.get() && spent.minus(lastReport).compareTo(BETWEEN_REPORTS) >= 0) {
      lastReport = spent;
      long left = Math.round(spent.toMillis() / 1000.0 * (1 - share) / share);
      Output.message(
          (int) (100 * share)
              + "% searched, about "
              + (left < 120 ? left + " s" : left / 60 + " min")
              + " left");
    }
  }

  /** It all goes to standard error, so that no script takes a part for the whole. */
  private void reportUnfinished(ParallelSearch search, Numeral first, Numeral last) {
    if (ended.getAndSet(true)) {
      return;
    }
    Uniqueness.Finding part = search.soFar();
    if (part.max().compareTo(first.value()) < 0) {
      Output.message("Stopped before any part of the range was finished.");
    } else if (part.max().equals(last.value())) {
      Output.message(forPeople(part, first.text(), last.text()));
    } else {
      String end = "10^" + Math.round(SizeEstimate.logarithm(part.max()));
      Output.message(
          "Stopped. "
              + forPeople(part, first.text(), end)
              + "\nContinue with --min "
              + end.replace("10^", "1e")
              + "+1");
    }
  }

  private static String forPeople(Uniqueness.Finding finding, String from, String to) {
    StringBuilder text =
        new StringBuilder(
            "Solutions from "
                + from
                + " to "
                + to
                + ": "
                + Counts.grouped((double) finding.solutions())
                + "\nCollisions: ");
    text.append(
        finding.collisions().isEmpty()
            ? "none in this range"
            : Integer.toString(finding.collisions().size()));
    for (Collision collision : finding.collisions()) {
      text.append("\n")
          .append(collision.number())
          .append(" is the largest in ")
          .append(Lists.join(" and ", collision.triples(), new PlainText()::integers));
    }
    return text.toString();
  }
}
