package org.markovwords.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.markovwords.link.InnerKeys;
import org.markovwords.link.Link;
import org.markovwords.link.Part;
import org.markovwords.notation.Names;
import org.markovwords.view.Frame;
import org.markovwords.view.Panel;
import org.markovwords.work.Dispatcher;
import org.markovwords.work.Job;
import org.teavm.jso.dom.html.HTMLElement;

/** Keeps each panel of the document filled with what the link asks of it. */
final class Panels {
  /** Narrower than this, an element is hidden or not laid out yet. */
  private static final int LEAST_WIDTH = 200;

  /** The parts below the first screen, which wait until it is painted. */
  private static final Set<Part> BELOW =
      Set.of(Part.POSITION, Part.FENCE, Part.COHN, Part.COMPLETED, Part.SPECTRUM, Part.CHECKS);

  private final Dispatcher dispatcher;
  private final Map<Panel, Slot> slots = new TreeMap<>();
  private int generation;

  private static final class Slot {
    final HTMLElement element;

    /** The element whose width a figure takes. */
    final HTMLElement measured;

    int width = InnerKeys.DEFAULT_WIDTH;
    String request = "";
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
  void show(Link link, boolean withinLimits) {
    Set<Part> parts = Part.shownBy(link);
    if (reveal(parts)) {
      measure();
    }
    boolean first = generation == 0;
    int current = ++generation;
    List<Runnable> deferred = new ArrayList<>();
    slots.forEach(
        (panel, slot) -> {
          if (panel
              .part()
              .map(part -> !parts.contains(part) || (part.followsSlope() && !withinLimits))
              .orElse(false)) {
            retire(panel, slot, parts.contains(panel.part().get()));
          } else if (!first && panel.part().filter(BELOW::contains).isPresent()) {
            // Its old job must not answer in the meantime.
            if (!request(panel, link).toString().equals(slot.request)) {
              retire(panel, slot, true);
              deferred.add(() -> draw(panel, slot, link));
            }
          } else {
            draw(panel, slot, link);
          }
        });
    Dom.afterPaint(() -> deferred.forEach(current == generation ? Runnable::run : outdated -> {}));
  }

  /** Asks again for what was cancelled. */
  void retry(Link link) {
    for (Slot slot : slots.values()) {
      slot.request = slot.unfinished ? "" : slot.request;
    }
    show(link, true);
  }

  /** Shows the sections of these parts and hides the others. Tells whether any changed. */
  private static boolean reveal(Set<Part> parts) {
    boolean changed = false;
    for (Part part : Part.values()) {
      for (HTMLElement section : Dom.all(Dom.root(), "[data-part=" + Names.of(part) + "]")) {
        changed |= section.hasAttribute("hidden") == parts.contains(part);
        Dom.flag(section, "hidden", !parts.contains(part));
      }
    }
    return changed;
  }

  private void retire(Panel panel, Slot slot, boolean keepContent) {
    dispatcher.withdraw(Optional.of(panel));
    slot.request = "";
    if (!keepContent) {
      put(slot, "");
    }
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
    slot.unfinished = true;
    dispatcher.submit(
        Job.draw(panel, request),
        answer -> {
          slot.unfinished = !answer.succeeded();
          slot.element.removeAttribute("aria-busy");
          put(slot, answer.succeeded() ? answer.text() : Frame.stopped(answer.text()).toString());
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
