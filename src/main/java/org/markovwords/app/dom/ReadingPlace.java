package org.markovwords.app.dom;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Section;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Scrolls to sections, and keeps the reader's place in the guide and the Paper view. */
final class ReadingPlace {
  private ReadingPlace() {}

  /** Scrolls to a step, and gives it the focus. */
  static void goTo(Section step) {
    enter(Dom.root().querySelector("[data-part='" + step.name() + "']"));
  }

  /**
   * Scroll anchoring, which not every browser has. Updates the document, and scrolls so that the
   * step being read stays in place even if figures above it change height.
   */
  static void keepDuring(Link link, Runnable change) {
    if (!link.get(Keys.VIEW).isText() || link.get(Keys.EMBED)) {
      change.run();
      return;
    }
    HTMLElement held = null;
    for (HTMLElement step : Dom.all(Dom.root(), ".step:not([hidden])")) {
      if (isInView(step) && (held == null || hasFocus(step))) {
        held = step;
      }
    }
    double before = held == null ? 0 : top(held);
    change.run();
    if (held != null && !held.hasAttribute("hidden")) {
      scrollBy(top(held) - before);
    }
  }

  /**
   * Whether an element is visible below the top quarter of the window, which the pinned fields
   * cover.
   */
  @JSBody(
      params = "element",
      script =
          "var box = element.getBoundingClientRect();"
              + " return box.bottom > innerHeight / 4 && box.top < innerHeight;")
  private static native boolean isInView(HTMLElement element);

  @JSBody(params = "element", script = "return element.contains(document.activeElement);")
  private static native boolean hasFocus(HTMLElement element);

  @JSBody(params = "element", script = "return element.getBoundingClientRect().top;")
  private static native double top(HTMLElement element);

  @JSBody(params = "pixels", script = "if (Math.abs(pixels) >= 1) window.scrollBy(0, pixels);")
  private static native void scrollBy(double pixels);

  /** Scrolls twice, since the text above the element changes height when the fonts have loaded. */
  @JSBody(
      params = "element",
      script =
          "element.focus({preventScroll: true}); element.scrollIntoView(); if (document.fonts)"
              + " document.fonts.ready.then(function() { element.scrollIntoView(); });")
  private static native void enter(HTMLElement element);
}
