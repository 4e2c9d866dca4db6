package org.markovwords.app.dom;

import java.util.Optional;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Drops the second click of a double click if the first has put something else under the pointer.
 * It counts only on the same control, such as Step, and never on one marked {@code data-once}.
 */
final class DoubleClicks {
  private static final String CONTROLS = "a, button, summary, [data-go], #lattice";

  /** The control that took the first click, as it was then, or "" if there was none. */
  private String first = "";

  void listen() {
    Dom.<MouseEvent>intercept("click", this::filter);
  }

  private void filter(MouseEvent event) {
    Optional<HTMLElement> control = Dom.closest(event, CONTROLS);
    String name = control.map(DoubleClicks::name).orElse("");
    if (clickCount(event) <= 1) {
      first = name;
    } else if (control.isPresent() && !(name.equals(first) && isRepeatable(control.get()))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** A click on the lattice redraws it, so the same spot is then another point. */
  private static boolean isRepeatable(HTMLElement control) {
    return Dom.around(control, "[data-once], #lattice").isEmpty();
  }

  /** Patching reuses elements, so a control is known by its id, or else by what it does. */
  @JSBody(
      params = "control",
      script = "return control.id || control.getAttribute('data-go') || control.textContent;")
  private static native String name(HTMLElement control);

  /** 2 for the second click of a double click, and 0 for one that a key has made. */
  @JSBody(params = "event", script = "return event.detail;")
  private static native int clickCount(MouseEvent event);
}
