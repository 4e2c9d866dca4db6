package org.markovwords.site;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.markovwords.Tools;

/** The Chromium on PATH, started once. */
public final class Chromium {
  /**
   * The pixels by which the page scrolls sideways, or by which a chapter is cut beyond its margin.
   */
  static final String OVERFLOW =
      """
      Math.max(document.documentElement.scrollWidth - document.documentElement.clientWidth,
        ...[...document.querySelectorAll('.chapter, footer')].map(part => part.scrollWidth - part.clientWidth - 12))\
      """;

  public static final String APP = Tools.SITE.resolve("index.html").toUri().toString();

  /**
   * Each new window would load two pages for its address bar, which costs as much as loading ours.
   * This switch replaces Playwright's own, so it also names what would hold back input after a
   * navigation, or go to the network.
   */
  private static final String WITHOUT_EXTRAS =
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,"
          + "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
          + "Translate,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying";

  /** How long an assertion waits to come true. The default of five seconds fails on busy cores. */
  private static final int PATIENCE_MILLISECONDS = 60_000;

  private static Browser browser;

  private Chromium() {}

  public static synchronized Browser browser() {
    Path executable = Tools.chromium();
    if (browser == null) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(executable)
                      .setArgs(List.of(WITHOUT_EXTRAS))
                      .setEnv(withDejaVuOnly()));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
    }
    return browser;
  }

  /** Many machines have no Times, and one that has would hide a fault. */
  private static Map<String, String> withDejaVuOnly() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    if (Files.isDirectory(Path.of("/usr/share/fonts/truetype/dejavu"))) {
      environment.put(
          "FONTCONFIG_FILE",
          Path.of("src", "test", "resources", "dejavu-only.conf").toAbsolutePath().toString());
    }
    return environment;
  }

  public static Browser.NewContextOptions desktop() {
    return new Browser.NewContextOptions().setViewportSize(1280, 800);
  }

  /** Waits until every panel has its answer. */
  public static void settle(Page page) {
    page.evaluate(
        """
        () => new Promise((done, failed) => {
          const deadline = Date.now() + 120000;
          const poll = () => !document.querySelector('[aria-busy]') ? done()
            : Date.now() > deadline ? failed(new Error('a panel stays busy')) : setTimeout(poll, 20);
          requestAnimationFrame(() => setTimeout(poll, 20));
        })
        """);
  }
}
