package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A test with a page in Chromium. Any script error or blocked request fails it. */
abstract class InChromium {
  private final List<String> errors = new ArrayList<>();
  Page page;

  void start(Browser.NewContextOptions options) {
    closePage();
    page = Chromium.browser().newContext(options).newPage();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
  }

  void open(String fragment) {
    if (page == null) {
      start(Chromium.desktop());
    }
    if (!page.url().equals("about:blank")) {
      page.navigate("about:blank");
    }
    page.navigate(Chromium.APP + "#" + fragment);
    Chromium.settle(page);
  }

  /**
   * Goes to another link in the open page, which is several times quicker than loading it again.
   */
  void follow(String fragment) {
    page.evaluate(
        "link => new Promise(done => { addEventListener('hashchange', done); location.hash = link;"
            + " })",
        fragment + "&");
    Chromium.settle(page);
  }

  /** Opens a new page whose timers the test can stop and run. */
  void openWithClock(String fragment) {
    start(Chromium.desktop());
    page.clock().install();
    open(fragment);
  }

  /** The clock can only pause at a moment that the page has not reached. */
  void pauseClock() {
    page.clock().pauseAt(((Number) page.evaluate("Date.now()")).longValue() + 60_000);
  }

  Locator field(String key) {
    return page.locator("[data-field=" + key + "]").first();
  }

  String fragment() {
    return URI.create(page.url()).getRawFragment();
  }

  int number(String expression) {
    return ((Number) page.evaluate(expression)).intValue();
  }

  /** The script errors so far, which then no longer fail the test. */
  List<String> takeErrors() {
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  private void closePage() {
    if (page != null) {
      page.context().close();
    }
  }

  @AfterEach
  void finish() {
    closePage();
    assertEquals(List.of(), errors);
  }
}
