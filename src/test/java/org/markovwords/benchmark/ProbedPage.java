package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;
import org.markovwords.site.Chromium;

/** A page in Chromium with page-probes.js in it. Its methods give medians in milliseconds. */
final class ProbedPage implements AutoCloseable {
  private static final int TRIALS = 25;

  /** Long enough for the browser to stop its frames, so that each event meets an idle page. */
  private static final int REST_MILLISECONDS = 70;

  /** A new tab is busy for a while, which is no part of opening a file in it. */
  private static final int SETTLING_MILLISECONDS = 600;

  private final Page page = Chromium.browser().newContext(Chromium.desktop()).newPage();

  /**
   * The time from an event to the leading panels, to the rest of the first screen, and to the tick.
   */
  record Latency(double first, double all, double tick) {}

  ProbedPage(String address, int slowdown) {
    page.addInitScript(Path.of("src", "test", "resources", "page-probes.js"));
    page.context()
        .newCDPSession(page)
        .send(
            "Emulation.setCPUThrottlingRate",
            JsonParser.parseString("{rate:" + slowdown + "}").getAsJsonObject());
    page.waitForTimeout(SETTLING_MILLISECONDS);
    page.navigate(address);
    Chromium.settle(page);
  }

  /** Each measured key is the last digit of a random slope with p + q ≤ 200. */
  Latency keystroke() {
    Random random = new Random(9);
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(199));
    slopes.removeIf(slope -> slope.pPlusQ() > 200);
    for (int i = 0; i < TRIALS; i++) {
      String text = slopes.get(random.nextInt(slopes.size())).toString();
      page.fill("#slope", text.substring(0, text.length() - 1));
      Chromium.settle(page);
      time("keydown", () -> page.keyboard().press(text.substring(text.length() - 1)));
    }
    return medians();
  }

  double step() {
    page.focus("#lattice");
    for (int i = 0; i < TRIALS; i++) {
      time("keydown", () -> page.keyboard().press("."));
    }
    return medians().all();
  }

  /** The figure must move, or the time would be that of doing nothing. */
  double drag() {
    BoundingBox box = page.locator("#lattice").boundingBox();
    String before = page.innerHTML("#lattice");
    page.mouse().move(box.x + box.width - 40, box.y + box.height / 2);
    page.mouse().down();
    double median = sweep(box);
    page.mouse().up();
    assertNotEquals(before, page.innerHTML("#lattice"));
    return median;
  }

  double hover() {
    return sweep(page.locator("[data-field=word]").first().boundingBox());
  }

  private double sweep(BoundingBox box) {
    for (int i = 1; i <= TRIALS; i++) {
      double x = box.x + (box.width - 60) * (TRIALS - i) / TRIALS;
      time("pointermove", () -> page.mouse().move(x, box.y + box.height / 2));
    }
    return medians().all();
  }

  double opening() {
    await("probe.opened > 0");
    return ((Number) page.evaluate("probe.opened")).doubleValue();
  }

  void fill(String id, String text) {
    page.fill("#" + id, text);
    Chromium.settle(page);
  }

  /** The task in which the script is compiled, reads the address and draws the first screen. */
  double startingTask() {
    return ((Number) page.evaluate("probe.starting")).doubleValue();
  }

  /** The longest task after that, or 0 if none took 50 ms. */
  double longestTask() {
    return ((Number) page.evaluate("probe.longest")).doubleValue();
  }

  private void time(String type, Runnable action) {
    Object timed =
        page.evaluate("type => (probe.arm(type), probe.all.length + probe.tick.length)", type);
    page.waitForTimeout(REST_MILLISECONDS);
    action.run();
    await("probe.all.length + probe.tick.length === 2 + " + timed);
  }

  /** Asks seldom, since asking takes time from the page. */
  private void await(String condition) {
    for (int asked = 0; asked == 0 || !page.evaluate(condition).equals(true); asked++) {
      assertTrue(asked < 1000, condition);
      page.waitForTimeout(REST_MILLISECONDS);
    }
  }

  private Latency medians() {
    return new Latency(
        median("probe.first.splice(0)"),
        median("probe.all.splice(0)"),
        median("probe.tick.splice(0)"));
  }

  private double median(String times) {
    return median(
        ((List<?>) page.evaluate(times))
            .stream().map(time -> ((Number) time).doubleValue()).toList());
  }

  static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  @Override
  public void close() {
    page.context().close();
  }
}
