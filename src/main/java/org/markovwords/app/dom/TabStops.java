package org.markovwords.app.dom;

import java.util.Optional;
import java.util.stream.Stream;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Roving tabindex: of the items in a {@code data-roving} or {@code data-tab-stop} group, only the
 * one that last had the focus is a tab stop.
 */
final class TabStops {
  private static final String GROUPS = "[data-roving], [data-tab-stop]";

  private TabStops() {}

  static void listen() {
    Dom.on(
        Dom.byId("page"),
        "focusin",
        event ->
            Dom.closest(event, GROUPS)
                .ifPresent(
                    group -> {
                      Dom.flag(group, "data-visited", true);
                      keepOne(group, Dom.closest(event, "[tabindex]"));
                    }));
  }

  /**
   * New markup may add a tab stop to a group in which the focus has moved, or remove the only one.
   */
  static void repairWithin(HTMLElement panel) {
    for (HTMLElement group : Dom.all(panel, "[data-visited]")) {
      keepOne(
          group,
          Stream.of(":focus", "[aria-current=true]", "[tabindex='0']", "[tabindex]")
              .flatMap(selector -> Dom.all(group, selector).stream())
              .findFirst());
    }
  }

  private static void keepOne(HTMLElement group, Optional<HTMLElement> stop) {
    for (HTMLElement item : Dom.all(group, "[tabindex]")) {
      Dom.set(item, "tabindex", stop.equals(Optional.of(item)) ? "0" : "-1");
    }
  }
}
