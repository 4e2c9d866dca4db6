package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.lattice.Stretch;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Linked highlighting. An element's {@code data-at} gives a range of crossings (the edges and
 * triangles along the segment). Hovering over or focusing one element highlights all whose ranges
 * overlap its own.
 */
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
   * Whether two elements are highlighted together. If both have {@code data-signs}, a finer range
   * than {@code data-at}, one of those must contain the other. Otherwise their {@code data-at} must
   * overlap.
   */
  private static boolean belongTogether(HTMLElement first, HTMLElement second) {
    boolean inFence = first.hasAttribute("data-signs") && second.hasAttribute("data-signs");
    Stretch one = stretchOf(first, inFence ? "data-signs" : "data-at");
    Stretch other = stretchOf(second, inFence ? "data-signs" : "data-at");
    return one.within(other).length() >= (inFence ? Math.min(one.length(), other.length()) : 1);
  }

  private static Stretch stretchOf(HTMLElement element, String attribute) {
    String ends = element.getAttribute(attribute);
    int space = ends.indexOf(' ');
    return new Stretch(
        Integer.parseInt(ends.substring(0, space)), Integer.parseInt(ends.substring(space + 1)));
  }
}
