package org.markovwords.site;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.function.IntFunction;

/** Fingers on a screen. */
final class Touches {
  private Touches() {}

  /** Puts the fingers down, moves them through twelve places, and lifts them. */
  static void play(Page page, IntFunction<String> points) {
    CDPSession input = page.context().newCDPSession(page);
    for (int step = 0; step <= 12; step++) {
      String event =
          step == 12
              ? "{type:touchEnd,touchPoints:[]}"
              : "{type:"
                  + (step == 0 ? "touchStart" : "touchMove")
                  + ",touchPoints:"
                  + points.apply(step)
                  + "}";
      input.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }
  }
}
