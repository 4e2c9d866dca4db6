package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.figure.plot.MapGrid;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.support.Strings;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Finds the slope under the pointer on the map of the orderings, for its tooltip and its click. */
final class MapPointer {
  private MapPointer() {}

  static void listen() {
    for (String type : List.of("pointermove", "pointerdown")) {
      Dom.<MouseEvent>on(
          Dom.byId("page"),
          type,
          event -> Dom.closest(event, "[data-map]").ifPresent(map -> point(map, event)));
    }
  }

  private static void point(HTMLElement map, MouseEvent event) {
    List<String> numbers = Strings.split(map.getAttribute("data-map"), " ");
    Optional<Slope> slope =
        MapGrid.of(Integer.parseInt(numbers.get(0)), Integer.parseInt(numbers.get(1)))
            .slopeAt(new Vec(offset(map, event, "x"), offset(map, event, "y")));
    map.removeAttribute("data-go");
    map.setAttribute("title", slope.map(Slope::toString).orElse(""));
    slope.ifPresent(
        found ->
            map.setAttribute(
                "data-go", Link.of(Keys.SLOPE, found).with(Keys.VIEW, View.SEGMENT).toString()));
  }

  /** The pointer's offset in an element. It is not rounded, since a cell can be one pixel wide. */
  @JSBody(
      params = {"element", "event", "axis"},
      script = "return event[axis] - element.getBoundingClientRect()[axis];")
  private static native double offset(HTMLElement element, MouseEvent event, String axis);
}
