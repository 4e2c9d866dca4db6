package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.lattice.Stretch;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Lights everything that stands for the crossings under the pointer or the focus. */
final class Highlight {
  private Highlight() {}

  static void listen() {
    for (String type : List.of("pointerover", "focusin")) {
      Dom.on(Dom.byId("page"), type, event -> light(Dom.closest(event, "[data-at]")));
    }
  }

  static void endWithin(HTMLElement scope) {
    Dom.all(scope, ".lit").forEach(element -> Dom.toggleClass(element, "lit", false));
  }

  private static void light(Optional<HTMLElement> chosen) {
    endWithin(Dom.root());
    if (chosen.isPresent()) {
      for (HTMLElement element : Dom.all(Dom.root(), "[data-at]")) {
        if (belongTogether(chosen.get(), element)) {
          Dom.toggleClass(element, "lit", true);
        }
      }
    }
  }

  /**
   * Many elements of a fence can share a crossing, so among themselves they go by their signs. Two
   * neighbours share one sign, and do not light each other.
   */
  private static boolean belongTogether(HTMLElement first, HTMLElement second) {
    boolean inFence = first.hasAttribute("data-signs") && second.hasAttribute("data-signs");
    Stretch one = stretchOf(first, inFence ? "data-signs" : "data-at");
    Stretch other = stretchOf(second, inFence ? "data-signs" : "data-at");
    return one.within(other).length() >= (inFence ? Math.min(one.length(), other.length()) : 1);
  }

  private static Stretch stretchOf(HTMLElement element, String attribute) {
    String ends = element.getAttribute(attribute);
    return new Stretch(numberAt(ends, 0), numberAt(ends, ends.indexOf(' ')));
  }

  /** Each hover reads a thousand of these. */
  @JSBody(
      params = {"text", "start"},
      script = "return parseInt(text.substring(start), 10);")
  private static native int numberAt(String text, int start);
}
