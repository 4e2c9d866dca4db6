package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import org.markovwords.math.farey.Slope;
import org.markovwords.site.Chromium;

/** A page in Chromium with page-probes.js in it. Times are in milliseconds. */
final class ProbedPage implements AutoCloseable {
  /** Long enough for the browser to stop its frames, so that each event meets an idle page. */
  private static final int REST_MILLISECONDS = 70;

  /** A new tab is busy for a while, which is no part of opening a file in it. */
  private static final int SETTLING_MILLISECONDS = 600;

  private final Page page = Chromium.browser().newContext(Chromium.desktop()).newPage();

  ProbedPage(String address) {
    page.addInitScript(Path.of("src", "test", "resources", "page-probes.js"));
    page.waitForTimeout(SETTLING_MILLISECONDS);
    page.navigate(address);
    Chromium.settle(page);
  }

  /** Times the key that completes a slope. */
  double complete(Slope slope) {
    String text = slope.toString();
    fill("slope", text.substring(0, text.length() - 1));
    return time("keydown", () -> page.keyboard().press(text.substring(text.length() - 1)));
  }

  double step() {
    page.hover("#step-forward");
    page.mouse().down();
    return time("pointerup", () -> page.mouse().up());
  }

  /** The figure must move, or the time would be that of doing nothing. */
  double drag() {
    BoundingBox box = page.locator("#lattice").boundingBox();
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    String before = page.innerHTML("#lattice");
    page.mouse().move(x, y);
    page.mouse().down();
    double time = time("pointermove", () -> page.mouse().move(x - 24, y + 15));
    page.mouse().up();
    assertNotEquals(before, page.innerHTML("#lattice"));
    return time;
  }

  /** Types a bound into the table of collisions, and waits until it says that there is none. */
  double searchUpTo(String bound) {
    long start = System.nanoTime();
    page.fill("#max", bound);
    page.waitForFunction(
        "() => /Found: none/.test(document.querySelector('.summary')?.textContent)");
    return (System.nanoTime() - start) / 1e6;
  }

  double opening() {
    return probe("opened");
  }

  void fill(String id, String text) {
    page.fill("#" + id, text);
    Chromium.settle(page);
  }

  void follow(String fragment) {
    page.evaluate("fragment => location.hash = fragment", fragment);
    Chromium.settle(page);
  }

  /** The longest task on the page's thread since it was loaded, or 0 if none took 50 ms. */
  double longestTask() {
    return probe("longest");
  }

  private double time(String type, Runnable action) {
    page.evaluate("type => probe.arm(type)", type);
    page.waitForTimeout(REST_MILLISECONDS);
    action.run();
    page.waitForTimeout(REST_MILLISECONDS);
    double time = probe("painted");
    Chromium.settle(page);
    return time;
  }

  private double probe(String name) {
    return ((Number) page.evaluate("probe." + name)).doubleValue();
  }

  @Override
  public void close() {
    page.context().close();
  }
}
