package org.markovwords.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;

/** How quickly the page responds in Chromium. Given several builds, it times them in turns. */
public final class PageBenchmark {
  private static final int KEYS = 45;
  private static final int OTHER_EVENTS = 15;
  private static final int OPENINGS = 11;

  private static final List<String> HEAVY_LINKS =
      List.of(
          "t=377/610&k=1,2,0&shifted=1&layers=letters,signs,midpoints,grid,parts,cohn",
          "view=search&max=10%5E300&map-height=300",
          "t=199/301&view=beyond");

  private PageBenchmark() {}

  /** The arguments are the index.html files to compare. */
  public static void main(String[] args) {
    run(Stream.of(args).map(file -> Path.of(file).toAbsolutePath().toUri().toString()).toList());
    System.exit(0);
  }

  static void run(List<String> pages) {
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(199));
    slopes.removeIf(slope -> slope.pPlusQ() > 200);
    Collections.shuffle(slopes, new Random(9));
    loads("opening the file, to the first painted result", pages, OPENINGS, ProbedPage::opening);
    events(
        "a key, to the figure, the word and m_t",
        pages,
        "",
        KEYS,
        (page, turn) -> page.complete(slopes.get(turn)));
    events(
        "a step of a walk", pages, "#t=55/89&k=1,2,0", OTHER_EVENTS, (page, turn) -> page.step());
    events(
        "a drag of the zoomed lattice",
        pages,
        "#t=55/89&k=1,2,0&zoom=44500,27500,106",
        OTHER_EVENTS,
        (page, turn) -> page.drag());
    loads(
        "the longest task while large inputs are entered",
        pages,
        3,
        PageBenchmark::enterLargeInputs);
  }

  private static void events(
      String work,
      List<String> addresses,
      String fragment,
      int turns,
      BiFunction<ProbedPage, Integer, Double> event) {
    List<ProbedPage> pages =
        addresses.stream().map(address -> new ProbedPage(address + fragment)).toList();
    inTurns(work, pages, turns, event);
    pages.forEach(ProbedPage::close);
  }

  private static void loads(
      String work, List<String> addresses, int turns, Function<ProbedPage, Double> measurement) {
    inTurns(
        work,
        addresses,
        turns,
        (address, turn) -> {
          try (ProbedPage page = new ProbedPage(address)) {
            return measurement.apply(page);
          }
        });
  }

  /** The subjects take turns, so that a busy moment of the machine falls on all of them. */
  private static <T> void inTurns(
      String work, List<T> subjects, int turns, BiFunction<T, Integer, Double> measurement) {
    double[][] times = new double[subjects.size()][turns];
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < subjects.size(); i++) {
        times[i][turn] = measurement.apply(subjects.get(i), turn);
      }
    }
    List<String> medians =
        Stream.of(times)
            .map(own -> "%.1f ms".formatted(Arrays.stream(own).sorted().toArray()[turns / 2]))
            .toList();
    Benchmark.row(work, medians.get(0), String.join(", ", medians.subList(1, medians.size())));
  }

  private static double enterLargeInputs(ProbedPage page) {
    List.of("29/31", "377/610", "1/999", "514229/832040", "1/1")
        .forEach(slope -> page.fill("slope", slope));
    page.fill("k2", "10^99999");
    HEAVY_LINKS.forEach(page::follow);
    return page.longestTask();
  }
}
