package org.markovwords.benchmark;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;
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

  private static final int KEYSTROKES = 101;

  private PageBenchmark() {}

  static void run() {
    Page page = Chromium.browser().newContext(Chromium.desktop()).newPage();
    page.setContent("<input id=slope>");
    Benchmark.row(
        "keystroke to paint, in a page with one field and no script",
        "median %.1f ms".formatted(keystrokes(page).get(KEYSTROKES / 2)),
        "none",
        true);
    page.navigate(Chromium.APP);
    Chromium.settle(page);
    List<Double> times = keystrokes(page);
    double median = times.get(KEYSTROKES / 2);
    Benchmark.row(
        "keystroke to painted result, p + q ≤ 200",
        "median %.1f ms, 90th percentile %.1f ms".formatted(median, times.get(KEYSTROKES * 9 / 10)),
        "median 16 ms",
        median < 16);
    longestTask(page);
  }

  /** Each measured key is the last digit of a random slope, and changes the result. */
  private static List<Double> keystrokes(Page page) {
    page.evaluate("() => {" + PROBES + "}");
    Random random = new Random(9);
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(199));
    slopes.removeIf(slope -> slope.pPlusQ() > 200);
    for (int i = 0; i < KEYSTROKES; i++) {
      String text = slopes.get(random.nextInt(slopes.size())).toString();
      page.fill("#slope", text.substring(0, text.length() - 1));
      page.waitForTimeout(100);
      page.keyboard().press(text.substring(text.length() - 1));
      page.waitForTimeout(100);
    }
    return ((List<?>) page.evaluate("latencies"))
        .stream().map(time -> ((Number) time).doubleValue()).sorted().toList();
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
