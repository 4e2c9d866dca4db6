package org.markovwords.benchmark;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.markovwords.Samples;
import org.markovwords.farey.Slope;
import org.markovwords.site.Chromium;

/** How the page responds in Chromium. */
final class PageBenchmark {
  /** A message posted from a frame callback arrives once that frame has been painted. */
  private static final String PROBES =
      """
      window.latencies = [];
      window.longest = 0;
      new PerformanceObserver(list => list.getEntries().forEach(task => longest = Math.max(longest, task.duration))).observe({type: 'longtask'});
      addEventListener('keydown', key => requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = () => latencies.push(performance.now() - key.timeStamp);
        channel.port2.postMessage(0);
      }), true);
      """;

  private PageBenchmark() {}

  static void run() {
    Page page = Chromium.browser().newContext(Chromium.desktop()).newPage();
    page.navigate(Chromium.APP);
    Chromium.settle(page);
    page.evaluate("() => {" + PROBES + "}");
    keystrokes(page);
    longestTask(page);
  }

  /** Each measured key is the last digit of a random slope, and changes the result. */
  private static void keystrokes(Page page) {
    Random random = new Random(9);
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(199));
    slopes.removeIf(slope -> slope.height() > 200);
    for (int i = 0; i < 101; i++) {
      String text = slopes.get(random.nextInt(slopes.size())).toString();
      page.fill("#slope", text.substring(0, text.length() - 1));
      page.waitForTimeout(150);
      page.keyboard().press(text.substring(text.length() - 1));
      page.waitForTimeout(150);
    }
    List<Double> times =
        ((List<?>) page.evaluate("latencies"))
            .stream().map(time -> ((Number) time).doubleValue()).sorted().toList();
    double median = times.get(times.size() / 2);
    Benchmark.row(
        "keystroke to painted result, p + q ≤ 200",
        "median %.1f ms, 90th percentile %.1f ms"
            .formatted(median, times.get(times.size() * 9 / 10)),
        "median 16 ms",
        median < 16);
  }

  private static void longestTask(Page page) {
    List<String> slopes =
        new ArrayList<>(List.of("1/23", "29/31", "377/610", "1/999", "1/1999999"));
    slopes.addAll(Benchmark.LARGE_SLOPES);
    for (String slope : slopes) {
      page.fill("#slope", slope);
      Chromium.settle(page);
    }
    double longest = ((Number) page.evaluate("longest")).doubleValue();
    Benchmark.row(
        "longest main-thread task, all these slopes",
        longest == 0 ? "under 50 ms" : "%.0f ms".formatted(longest),
        "100 ms",
        longest < 100);
  }
}
