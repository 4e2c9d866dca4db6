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
      Dom.on(
          Dom.byId("page"),
          type,
          event -> light(Dom.closest(event, "[data-at]").map(Highlight::stretchOf)));
    }
  }

  private static void light(Optional<Stretch> chosen) {
    for (HTMLElement element : Dom.all(Dom.root(), chosen.isPresent() ? "[data-at]" : ".lit")) {
      Dom.toggleClass(
          element,
          "lit",
          chosen.isPresent() && stretchOf(element).within(chosen.get()).length() > 0);
    }
  }

  private static Stretch stretchOf(HTMLElement element) {
    List<String> ends = Strings.split(element.getAttribute("data-at"), " ");
    return new Stretch(Integer.parseInt(ends.get(0)), Integer.parseInt(ends.get(1)));
  }
}
