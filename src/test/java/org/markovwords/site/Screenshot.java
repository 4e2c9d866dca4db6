package org.markovwords.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Pictures of the built page in Firefox or WebKit. The arguments are {@code firefox} or {@code
 * webkit}, a width, a height, the start of the files' names, and then fragments. An argument {@code
 * js=EXPRESSION} is evaluated in the pages that follow it.
 */
public final class Screenshot {
  private static final String SCRIPT = "js=";

  private Screenshot() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    DrivenBrowser.Engine engine = DrivenBrowser.Engine.valueOf(args[0].toUpperCase(Locale.ROOT));
    try (DrivenBrowser browser =
        engine.start(Files.createTempDirectory(Path.of("target"), args[0]).toAbsolutePath())) {
      browser.resize(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
      String script = "''";
      int count = 0;
      for (String argument : List.of(args).subList(4, args.length)) {
        if (argument.startsWith(SCRIPT)) {
          script = argument.substring(SCRIPT.length());
          continue;
        }
        browser.open(Chromium.APP + argument);
        settle(browser);
        String value = browser.evaluate(script);
        settle(browser);
        Path file = Path.of(args[3] + "-" + ++count + ".png");
        browser.screenshot(file);
        System.out.println(file + " " + value);
      }
    }
  }

  private static void settle(DrivenBrowser browser) throws IOException, InterruptedException {
    browser.evaluate("new Promise(done => setTimeout(done, 400))");
    browser.await("document.fonts.status === 'loaded'");
  }
}
