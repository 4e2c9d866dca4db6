package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.PageState;
import org.markovwords.app.topics.Topics;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Handles clicks on all elements with {@code data-go}, {@code data-export} or {@code data-close}.
 */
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

  /**
   * Reports the {@code data-go} of each click. Ctrl-click is left to the browser, to open a new
   * tab.
   */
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

  /**
   * Sets an anchor's full href on hover or focus, so that opening it in a new tab keeps t, k and σ.
   */
  static void completeLinks(Supplier<PageState> current) {
    for (String type : List.of("pointerover", "focusin")) {
      Dom.on(
          Dom.byId("page"),
          type,
          event ->
              Dom.closest(event, "a[data-go]")
                  .ifPresent(anchor -> complete(anchor, current.get())));
    }
  }

  private static void complete(HTMLElement anchor, PageState state) {
    Link target = state.link().after(read(anchor, "data-go"));
    Dom.set(anchor, "href", Embed.address(Address.page(), Topics.onFullPage(target)));
  }
}
