package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Strings;
import org.teavm.jso.dom.html.HTMLElement;

/** Lights everything that stands for the crossings under the pointer or the focus. */
final class Highlight {
  private Highlight() {}

  static void listen() {
    for (String type : List.of("pointerover", "focusin")) {
      Dom.on(Dom.byId("page"), type, event -> light(Dom.closest(event, "[data-at]")));
    }
  }

  private static void light(Optional<HTMLElement> chosen) {
    for (HTMLElement element : Dom.all(Dom.root(), chosen.isPresent() ? "[data-at]" : ".lit")) {
      Dom.toggleClass(element, "lit", chosen.isPresent() && belongTogether(element, chosen.get()));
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
    List<String> ends = Strings.split(element.getAttribute(attribute), " ");
    return new Stretch(Integer.parseInt(ends.get(0)), Integer.parseInt(ends.get(1)));
  }
}
