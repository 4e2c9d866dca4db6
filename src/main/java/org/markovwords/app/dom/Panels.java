package org.markovwords.app.dom;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Part;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.state.Job;
import org.markovwords.app.work.Dispatcher;
import org.markovwords.support.Names;
import org.teavm.jso.dom.html.HTMLElement;

/** Keeps each panel of the document filled with what the link asks of it. */
final class Panels {
  /** Narrower than this, an element is hidden or not laid out yet. */
  private static final int LEAST_WIDTH = 200;

  /** While someone types, the parts below the first screen wait for a pause this long. */
  private static final int PAUSE_MILLISECONDS = 250;

  private static final Set<Part> BELOW =
      Set.of(Part.POSITION, Part.FENCE, Part.COHN, Part.COMPLETED, Part.SPECTRUM, Part.CHECKS);

  private final Dispatcher dispatcher;
  private final Map<Panel, Slot> slots = new TreeMap<>();
  private final Delay pause = new Delay();
  private Set<Part> shown = Set.of();

  private static final class Slot {
    final HTMLElement element;

    /** The element whose width a figure takes. */
    final HTMLElement measured;

    int width = InnerKeys.DEFAULT_WIDTH;
    @Nullable String request;
    String markup = "";
    boolean unfinished;

    Slot(HTMLElement element, HTMLElement measured) {
      this.element = element;
      this.measured = measured;
    }
  }

  Panels(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
    for (Panel panel : Panel.values()) {
      boolean servesLattice = panel == Panel.STEPS || panel == Panel.ZOOM;
      slots.put(panel, new Slot(element(panel), element(servesLattice ? Panel.LATTICE : panel)));
    }
  }

  private static HTMLElement element(Panel panel) {
    return Dom.root().querySelector("[data-panel=" + Names.of(panel) + "]");
  }

  /** Calls back when the room for a figure has changed. */
  void onResize(Runnable redraw) {
    for (Panel panel : List.of(Panel.LATTICE, Panel.FENCE, Panel.TREE, Panel.PLOT)) {
      Dom.onResize(
          element(panel),
          () -> {
            if (measure()) {
              Dom.later(0, redraw);
            }
          });
    }
  }

  private boolean measure() {
    boolean changed = false;
    for (Slot slot : slots.values()) {
      int width = slot.measured.getClientWidth();
      if (width >= LEAST_WIDTH && width != slot.width) {
        slot.width = width;
        changed = true;
      }
    }
    return changed;
  }

  Link withWidth(Panel panel, Link link) {
    return link.with(InnerKeys.WIDTH, Objects.requireNonNull(slots.get(panel)).width);
  }

  /** Beyond the limits, the panels of the slope keep what they last showed. */
  void show(Link link, boolean withinLimits, boolean typing) {
    Set<Part> parts = Part.shownBy(link);
    if (!parts.equals(shown)) {
      reveal(parts);
      measure();
    }
    pause.cancel();
    slots.forEach(
        (panel, slot) -> {
          Optional<Part> part = panel.part();
          if (part.isPresent() && !parts.contains(part.get())) {
            retire(panel, slot);
            put(slot, "");
          } else if (!withinLimits && part.filter(Part::followsSlope).isPresent()) {
            retire(panel, slot);
          } else if (!typing || part.filter(BELOW::contains).isEmpty()) {
            draw(panel, slot, link);
          } else if (!request(panel, link).toString().equals(slot.request)) {
            retire(panel, slot);
            slot.element.setAttribute("aria-busy", "true");
            pause.start(PAUSE_MILLISECONDS, () -> show(link, true, false));
          }
        });
  }

  /** Asks again for what was cancelled. */
  void retry() {
    for (Slot slot : slots.values()) {
      slot.request = slot.unfinished ? null : slot.request;
    }
  }

  /** Shows the sections of these parts and hides the others. */
  private void reveal(Set<Part> parts) {
    shown = parts;
    for (Part part : Part.values()) {
      for (HTMLElement section : Dom.all(Dom.root(), "[data-part=" + Names.of(part) + "]")) {
        Dom.flag(section, "hidden", !parts.contains(part));
      }
    }
  }

  /** Makes sure that no job that is under way answers for this panel. */
  private void retire(Panel panel, Slot slot) {
    dispatcher.withdraw(Optional.of(panel));
    slot.request = null;
    slot.element.removeAttribute("aria-busy");
  }

  private Link request(Panel panel, Link link) {
    return panel.request(withWidth(panel, link));
  }

  private void draw(Panel panel, Slot slot, Link link) {
    Link request = request(panel, link);
    if (request.toString().equals(slot.request)) {
      return;
    }
    slot.request = request.toString();

    dispatcher.submit(
        Job.draw(panel, request),
        answer -> {
          slot.unfinished = !answer.succeeded();
          slot.element.removeAttribute("aria-busy");
          put(
              slot,
              answer.succeeded() ? answer.text() : Messages.stopped(answer.text()).toString());
        });
    if (dispatcher.isPending(Optional.of(panel))) {
      slot.element.setAttribute("aria-busy", "true");
    }
  }

  private static void put(Slot slot, String markup) {
    if (!markup.equals(slot.markup)) {
      slot.markup = markup;
      Dom.fill(slot.element, markup);
    }
  }
}
