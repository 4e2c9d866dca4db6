package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.markovwords.math.farey.Slope;
import org.markovwords.site.Chromium;

/**
 * A page in Chromium with page-probes.js in it. It keeps the times of its events, in milliseconds.
 */
final class ProbedPage implements AutoCloseable {

  /** Long enough for the browser to stop its frames, so that each event meets an idle page. */
  private static final int REST_MILLISECONDS = 70;

  /** A new tab is busy for a while, which is no part of opening a file in it. */
  private static final int SETTLING_MILLISECONDS = 600;

  private final Page page = Chromium.browser().newContext(Chromium.desktop()).newPage();

  private final CDPSession devTools = page.context().newCDPSession(page);
  private final int slowdown;

  private final List<Latency> latencies = new ArrayList<>();

  /**
   * The time from an event to the leading panels, to the first screen apart from the tick, and to
   * the tick.
   */
  record Latency(double first, double all, double tick, boolean tickInView) {}

  ProbedPage(String address, int slowdown) {
    this.slowdown = slowdown;
    page.addInitScript(Path.of("src", "test", "resources", "page-probes.js"));
    page.waitForTimeout(SETTLING_MILLISECONDS);
    slowed(
        () -> {
          page.navigate(address);
          Chromium.settle(page);
        });
  }

  /** Chromium slows a page by keeping a core busy, so it must stop while other pages are timed. */
  private void slowed(Runnable work) {
    throttle(slowdown);
    work.run();
    throttle(1);
  }

  private void throttle(int rate) {
    devTools.send(
        "Emulation.setCPUThrottlingRate",
        JsonParser.parseString("{rate:" + rate + "}").getAsJsonObject());
  }

  /** Times the key that completes a slope. */
  void complete(Slope slope) {
    String text = slope.toString();
    fill("slope", text.substring(0, text.length() - 1));
    time("keydown", () -> page.keyboard().press(text.substring(text.length() - 1)));
  }

  void stepByClick() {
    page.hover("#step-forward");
    page.mouse().down();
    time("pointerup", () -> page.mouse().up());
  }

  void stepByKey() {
    page.focus("#lattice");
    time("keydown", () -> page.keyboard().press("."));
  }

  /** The figure must move, or the time would be that of doing nothing. */
  void drag() {
    BoundingBox box = page.locator("#lattice").boundingBox();
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    String before = page.innerHTML("#lattice");
    page.mouse().move(x, y);
    page.mouse().down();
    time("pointermove", () -> page.mouse().move(x - 24, y + 15));
    page.mouse().up();
    assertNotEquals(before, page.innerHTML("#lattice"));
  }

  /** Points at the next letter of the word. */
  void hover() {
    Locator letters = page.locator("[data-field=word] .letter");
    BoundingBox box = letters.nth(latencies.size() % letters.count()).boundingBox();
    time("pointermove", () -> page.mouse().move(box.x + box.width / 2, box.y + box.height / 2));
    assertTrue(page.locator("#lattice .lit").count() > 0);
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
    page.evaluate("type => probe.arm(type)", type);
    slowed(
        () -> {
          page.waitForTimeout(REST_MILLISECONDS);
          action.run();
          await("probe.ended");
        });
    List<Double> times =
        ((List<?>) page.evaluate("probe.times()"))
            .stream().map(time -> ((Number) time).doubleValue()).toList();
    latencies.add(
        new Latency(
            times.get(0),
            times.get(1),
            times.get(2),
            page.evaluate("probe.tickInView()").equals(true)));
    Chromium.settle(page);
  }

  /** Asks seldom, since asking takes time from the page. */
  private void await(String condition) {
    for (int asked = 0; asked == 0 || !page.evaluate(condition).equals(true); asked++) {
      assertTrue(asked < 1000, condition);
      page.waitForTimeout(REST_MILLISECONDS);
    }
  }

  double median(ToDoubleFunction<Latency> part) {
    return median(latencies.stream().map(part::applyAsDouble).toList());
  }

  long ticksInView() {
    return latencies.stream().filter(Latency::tickInView).count();
  }

  static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  @Override
  public void close() {
    page.context().close();
  }
}
