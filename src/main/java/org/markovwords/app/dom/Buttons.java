package org.markovwords.app.dom;

import java.util.Optional;
import java.util.function.Consumer;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.topics.Topics;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Handles clicks on all elements with {@code data-go}, {@code data-export} or {@code data-close}. */
final class Buttons {
  private Buttons() {}

  static void listen(Consumer<Event> page, ExportDialog exports) {
    onChange(Dom.byId("page"), change -> page.accept(new Event.Chosen(change)));
    Dom.on(
        Dom.byId("page"),
        "click",
        event ->
            Dom.closest(event, "[data-export]")
                .ifPresent(button -> exports.open(read(button, "data-export"))));
    Dom.on(
        Dom.root(),
        "click",
        event ->
            Dom.closest(event, "[data-close]")
                .flatMap(button -> Dom.closest(event, "dialog"))
                .ifPresent(Dom::close));
  }

  /** Reports the {@code data-go} of each click. Ctrl-click is left to the browser, to open a new tab. */
  static void onChange(HTMLElement scope, Consumer<Link> listener) {
    Dom.<MouseEvent>on(
        scope,
        "click",
        event -> {
          Optional<HTMLElement> button = Dom.closest(event, "[data-go]");
          if (button.isPresent() && !event.getCtrlKey() && !event.getMetaKey()) {
            event.preventDefault();
            listener.accept(read(button.get(), "data-go"));
          }
        });
  }

  static Link read(HTMLElement element, String attribute) {
    return Link.parse(element.getAttribute(attribute), Topics.KEYS);
  }
}
