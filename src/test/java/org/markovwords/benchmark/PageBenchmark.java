package org.markovwords.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.markovwords.Samples;
import org.markovwords.Tools;
import org.markovwords.app.link.View;
import org.markovwords.benchmark.ProbedPage.Latency;
import org.markovwords.math.farey.Slope;
import org.markovwords.site.Chromium;
import org.markovwords.support.Names;

/** How the page responds in Chromium, beside an empty page and the first release. */
final class PageBenchmark {
  private static final String RELEASE = "2b9baac";
  private static final String EMPTY = "data:text/html,<input id=slope>";
  private static final int TURNS = 5;
  private static final int SLOWED_TURNS = 3;
  private static final int EVENTS_PER_TURN = 9;
  private static final int OPENINGS = 31;
  private static final int PHONE_SLOWDOWN = 4;

  private static final String LONG_KS = "t=1/1&" + "k=0,7%5E2300000,0&".repeat(20);
  private static final List<String> HEAVY_LINKS =
      List.of(
          LONG_KS,
          "t=377/610&k=1,2,0&shifted=1&layers=letters,signs,midpoints,grid,parts,cohn",
          "t=89/144&k=1,2,0&view=trees&tree=cohn-matrix",
          "view=search&max=10%5E300&find=x%5E3999999",
          "view=search&map-height=300",
          "t=199/301&view=beyond",
          "t=19/21&k=9,9,9&view=beyond");

  private PageBenchmark() {}

  static void run() throws IOException {
    String released = released();
    responses(1, released);
    responses(PHONE_SLOWDOWN, released);
    opening(1, released);
    opening(PHONE_SLOWDOWN, released);
    longestTask();
    firstTask(released);
  }

  /** Builds the first release from the history, once. */
  private static String released() throws IOException {
    Path folder = Path.of("target", "release-" + RELEASE).toAbsolutePath();
    Path page = folder.resolve(Path.of("target", "site", "index.html"));
    if (!Files.exists(page)) {
      Files.createDirectories(folder);
      Tools.run(
          Path.of("."), "git", "archive", "-o", folder.resolve("source.tar").toString(), RELEASE);
      Tools.run(folder, "tar", "xf", "source.tar");
      Tools.run(folder, Tools.named("mvn"), "-q", "package", "-DskipTests");
    }
    return page.toUri().toString();
  }

  private static <T> T measure(String address, int slowdown, Function<ProbedPage, T> measurement) {
    try (ProbedPage page = new ProbedPage(address, slowdown)) {
      return measurement.apply(page);
    }
  }

  /** The pages take turns, so that a busy moment of the machine falls on all of them. */
  private static void responses(int slowdown, String released) {
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(199));
    slopes.removeIf(slope -> slope.pPlusQ() > 200);
    Collections.shuffle(slopes, new Random(9));
    String walk = Chromium.APP + "#t=55/89&k=1,2,0";
    try (ProbedPage empty = new ProbedPage(EMPTY, slowdown);
        ProbedPage ours = new ProbedPage(Chromium.APP, slowdown);
        ProbedPage theirs = new ProbedPage(released, slowdown);
        ProbedPage walked = new ProbedPage(walk, slowdown);
        ProbedPage clicked = new ProbedPage(walk, slowdown);
        ProbedPage dragged = new ProbedPage(walk + "&zoom=44500,27500,106", slowdown);
        ProbedPage hovered = new ProbedPage(Chromium.APP + "#t=8/13&k=1,2,0", slowdown)) {
      int turns = slowdown == 1 ? TURNS : SLOWED_TURNS;
      for (int turn = 0; turn < turns; turn++) {
        List<Slope> typed = slopes.subList(turn * EVENTS_PER_TURN, (turn + 1) * EVENTS_PER_TURN);
        List.of(empty, ours, theirs).forEach(page -> typed.forEach(page::complete));
        for (Runnable event :
            List.<Runnable>of(
                walked::stepByKey, clicked::stepByClick, dragged::drag, hovered::hover)) {
          typed.forEach(unused -> event.run());
        }
      }
      Comparison rows = new Comparison(slowdown, empty.median(Latency::first));
      Benchmark.row(
          titled("key to paint, in a page with one field and no script", slowdown),
          "%.1f ms".formatted(rows.empty()),
          "none",
          true);
      rows.add("key to the figure, the word and m_t", ours, theirs, Latency::first, 3);
      rows.add("key to the first screen, apart from the tick", ours, theirs, Latency::all, 6);
      rows.add(
          "key to the tick, which is on the first screen after %d keys of %d"
              .formatted(ours.ticksInView(), turns * EVENTS_PER_TURN),
          ours,
          theirs,
          Latency::tick,
          6);
      rows.add(
          "a step of a walk by a key, drawn as Play draws it", walked.median(Latency::all), 3, "");
      rows.add("a step of a walk by a click", clicked.median(Latency::all), 3, "");
      rows.add("a drag of the zoomed lattice", dragged.median(Latency::all), 3, "");
      rows.add("a hover", hovered.median(Latency::all), 3, "");
    }
  }

  /** Rows of times, as multiples of the key in the empty page. The targets are for full speed. */
  private record Comparison(int slowdown, double empty) {
    void add(
        String work,
        ProbedPage ours,
        ProbedPage theirs,
        ToDoubleFunction<Latency> part,
        int target) {
      add(work, ours.median(part), target, "; 1.0.0: %.1f×".formatted(theirs.median(part) / empty));
    }

    void add(String work, double time, int target, String beside) {
      Benchmark.row(
          titled(work, slowdown),
          "%.1f ms, %.1f× the empty page%s".formatted(time, time / empty, beside),
          slowdown == 1 ? target + "×" : "none",
          time <= target * empty);
    }
  }

  private static String titled(String work, int slowdown) {
    return slowdown == 1 ? work : work + ", CPU " + slowdown + "× slower";
  }

  /** Opens the addresses in turn, again and again, and gives the median for each. */
  private static Map<String, Double> medians(
      List<String> addresses, int turns, int slowdown, Function<ProbedPage, Double> measurement) {
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int turn = 0; turn < turns; turn++) {
      for (String address : addresses) {
        times
            .computeIfAbsent(address, unused -> new ArrayList<>())
            .add(measure(address, slowdown, measurement));
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    times.forEach((address, all) -> medians.put(address, ProbedPage.median(all)));
    return medians;
  }

  private static void opening(int slowdown, String released) {
    Map<String, Double> times =
        medians(
            List.of(Chromium.APP, released), OPENINGS / slowdown, slowdown, ProbedPage::opening);
    double time = times.get(Chromium.APP);
    double before = times.get(released);
    Benchmark.row(
        titled("opening the file to the first painted result", slowdown),
        "%.0f ms, %.2f× the %.0f ms of 1.0.0".formatted(time, time / before, before),
        slowdown == 1 ? "1×" : "none",
        time <= before);
  }

  private static void firstTask(String released) {
    String longKs = Chromium.APP + "#" + LONG_KS;
    Map<String, Double> times =
        medians(List.of(Chromium.APP, longKs, released), TURNS, 1, ProbedPage::startingTask);
    Benchmark.row(
        "the first task, which compiles the script",
        "%.0f ms, and %.0f ms with twenty long k; 1.0.0: %.0f ms"
            .formatted(times.get(Chromium.APP), times.get(longKs), times.get(released)),
        "100 ms",
        Math.max(times.get(Chromium.APP), times.get(longKs)) <= 100);
  }

  private static void longestTask() {
    Map<String, Double> longest = new LinkedHashMap<>();
    longest.put("typing", measure(Chromium.APP, 1, PageBenchmark::typeLargeInputs));
    for (String link : HEAVY_LINKS) {
      longest.put(link, measure(Chromium.APP + "#" + link, 1, ProbedPage::longestTask));
    }
    for (View view : View.values()) {
      longest.put(
          view.title(),
          measure(
              Chromium.APP + "#t=13/21&k=1,2,0&view=" + Names.of(view),
              1,
              ProbedPage::longestTask));
    }
    double worst = Collections.max(longest.values());
    longest.values().removeIf(time -> time < 100);
    Benchmark.row(
        "longest main-thread task after the first",
        worst == 0
            ? "under 50 ms"
            : "%.0f ms".formatted(worst) + (longest.isEmpty() ? "" : " in " + longest.keySet()),
        "100 ms",
        worst <= 100);
  }

  private static double typeLargeInputs(ProbedPage page) {
    List.of("1/23", "29/31", "377/610", "1/999", "1/1999999", "514229/832040", "1/1")
        .forEach(slope -> page.fill("slope", slope));
    List.of("10^1900", "10^99999", "10^1999999").forEach(k -> page.fill("k2", k));
    return page.longestTask();
  }
}
