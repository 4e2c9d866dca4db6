package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.markovwords.app.state.Event;
import org.markovwords.support.Strings;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Keyboard control of the figures. Every shortcut presses a button or moves the focus. */
final class Keyboard {
  private Keyboard() {}

  static void listen(Consumer<Event> page) {
    Dom.<KeyboardEvent>on(
        Dom.root(),
        "keydown",
        event -> {
          boolean plain = !event.isCtrlKey() && !event.isMetaKey() && !event.isAltKey();
          if (plain
              && Dom.closest(event, "input, select, dialog").isEmpty()
              && (activate(event) || rove(event) || pressButton(event, page))) {
            event.preventDefault();
          }
        });
  }

  /** Enter and Space press a control that is drawn in SVG. */
  private static boolean activate(KeyboardEvent event) {
    Optional<HTMLElement> control =
        Dom.closest(event, "g[data-go]")
            .filter(g -> List.of("Enter", " ").contains(event.getKey()));
    control.ifPresent(Dom::press);
    return control.isPresent();
  }

  /** Within a {@code data-roving} group, the arrows, Home and End move the focus. */
  private static boolean rove(KeyboardEvent event) {
    Optional<HTMLElement> strip = Dom.closest(event, "[data-roving]");
    if (strip.isEmpty()) {
      return false;
    }
    List<HTMLElement> items = Dom.all(strip.get(), "[tabindex]");
    int from = items.indexOf(Dom.closest(event, "[tabindex]").orElseThrow());
    int to =
        switch (event.getKey()) {
          case "ArrowLeft" -> Math.max(0, from - 1);
          case "ArrowRight" -> Math.min(items.size() - 1, from + 1);
          case "Home" -> 0;
          case "End" -> items.size() - 1;
          default -> -1;
        };
    if (to >= 0) {
      items.get(to).focus();
    }
    return to >= 0;
  }

  private static boolean pressButton(KeyboardEvent event, Consumer<Event> page) {
    // A widget is small enough to take its keys wherever the focus is.
    List<HTMLElement> buttons =
        Dom.closest(event, "[data-part]")
            .map(part -> Dom.all(part, "[data-keys]"))
            .orElseGet(
                () -> Dom.all(Dom.root(), "[data-embed] [data-part]:not([hidden]) [data-keys]"));
    for (HTMLElement button : buttons) {
      if (Strings.pieces(button.getAttribute("data-keys"), " ").contains(event.getKey())) {
        press(button, event.isRepeat(), page);
        return true;
      }
    }
    return false;
  }

  /** A held key repeats 30 times a second, so it counts as a drag and the address is debounced. */
  private static void press(HTMLElement button, boolean held, Consumer<Event> page) {
    if (held && button.hasAttribute("data-go")) {
      page.accept(new Event.Moved(Buttons.read(button, "data-go")));
    } else {
      Dom.press(button);
    }
  }
}
