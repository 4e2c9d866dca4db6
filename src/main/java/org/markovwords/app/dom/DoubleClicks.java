package org.markovwords.app.dom;

import java.util.Optional;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Drops the second click of a double click if the first has put another control under the pointer.
 * A second click on the same control, such as Step, goes through, except on the lattice and inside
 * an element marked {@code data-once}.
 */
final class DoubleClicks {
  private static final String CONTROLS = "a, button, summary, [data-go], #lattice";

  /**
   * The {@link #name} of the control at the time of the first click, or "" if it hit no control.
   */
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

  /**
   * Whether a control accepts a second click. The lattice does not: a click redraws it, so the same
   * pixel is then another point.
   */
  private static boolean isRepeatable(HTMLElement control) {
    return Dom.around(control, "[data-once], #lattice").isEmpty();
  }

  /**
   * Identifies a control by its id, or else by its action or its text. Element identity would not
   * do, since a DOM patch can reuse an element for another control.
   */
  @JSBody(
      params = "control",
      script = "return control.id || control.getAttribute('data-go') || control.textContent;")
  private static native String name(HTMLElement control);

  /** The click count: 2 for the second click of a double click, and 0 for a keyboard activation. */
  @JSBody(params = "event", script = "return event.detail;")
  private static native int clickCount(MouseEvent event);
}
