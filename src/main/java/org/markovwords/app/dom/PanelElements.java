package org.markovwords.app.dom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Screen;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Names;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Writes the {@link Screen}'s panels into the document, and measures the widths of their sections.
 */
final class PanelElements {
  /** The text width of A4 within the margins of print.css. US Letter is a little wider. */
  private static final int PRINTED_WIDTH = 680;

  /** An element narrower than this is hidden, or not laid out yet. */
  private static final int LEAST_WIDTH = 200;

  private static final Screen.Appearance BLANK =
      new Screen.Appearance("", Screen.Freshness.HIDDEN, false);

  private final Consumer<Event> page;
  private final Map<Panel, HTMLElement> elements = new HashMap<>();
  private final Map<Panel, Patch> patches = new HashMap<>();
  private final Map<Panel, Screen.Appearance> appearances = new HashMap<>();

  /** For each section with a figure, the panel whose element is measured. */
  private final Map<Section, Panel> measured = new HashMap<>();

  /** The panels of the class on-paper. They are in the document only while it is printed. */
  private final List<Panel> paperOnly = new ArrayList<>();

  private Map<Section, Integer> widths = Map.of();
  private List<Section> shown = List.of();

  /** The sections that are only a heading and panels. They are left out while those are blank. */
  private final Set<Section> bareChapters = new HashSet<>();

  private List<Section> visible = List.of();
  private boolean onPaper;
  private boolean embedded;

  /** The widths that override the measured ones during printing. */
  private final Map<Section, Integer> paperWidths = new HashMap<>();

  PanelElements(Consumer<Event> page) {
    this.page = page;
    for (Panel panel : Topics.PANELS) {
      elements.put(panel, Dom.root().querySelector("[data-panel='" + panel.id() + "']"));
      if (element(panel).getClassName().equals("on-paper")) {
        paperOnly.add(panel);
      }
    }
    for (Section section : Topics.SECTIONS) {
      HTMLElement chapter =
          Dom.root().querySelector(".chapter[data-part='" + section.name() + "']");
      if (chapter != null && chapter.querySelector("input") == null) {
        bareChapters.add(section);
      }
      for (Panel panel : section.panels()) {
        if (panel.keys().contains(InternalKeys.WIDTH) && !measured.containsKey(section)) {
          measured.put(section, panel);
          Dom.onResize(element(panel), this::resized);
        }
      }
    }
  }

  private HTMLElement element(Panel panel) {
    return Objects.requireNonNull(elements.get(panel));
  }

  /**
   * Renders the figures at the width of the paper. Printing cannot wait for the worker, so a heavy
   * figure keeps its width and is scaled by CSS. An embed keeps the width of its frame.
   */
  void toPaper(Link link) {
    onPaper = true;
    embedded = link.get(Keys.EMBED);
    widths.forEach(
        (section, width) -> {
          boolean redrawn =
              !embedded && Objects.requireNonNull(measured.get(section)).isLight(link);
          paperWidths.put(section, redrawn ? PRINTED_WIDTH : width);
        });
    measure();
  }

  boolean isOnPaper() {
    return onPaper;
  }

  void toScreen() {
    onPaper = false;
    paperWidths.clear();
    measure();
  }

  void measure() {
    widths = currentWidths();
    page.accept(new Event.Measured(widths, onPaper && !embedded));
  }

  /**
   * Measures in a later task. Rendering inside a ResizeObserver callback makes the browser log an
   * error.
   */
  private void resized() {
    if (!currentWidths().equals(widths)) {
      Dom.later(0, this::measure);
    }
  }

  private Map<Section, Integer> currentWidths() {
    Map<Section, Integer> current = new HashMap<>();
    for (Section section : shown) {
      Panel panel = measured.get(section);
      if (panel != null) {
        int width = paperWidths.getOrDefault(section, element(panel).getClientWidth());
        current.put(
            section,
            width >= LEAST_WIDTH
                ? width
                : widths.getOrDefault(section, InternalKeys.DEFAULT_WIDTH));
      }
    }
    return current;
  }

  void show(List<Section> sections, Screen screen) {
    shown = sections;
    List<Section> filled = new ArrayList<>(sections);
    filled.removeIf(section -> bareChapters.contains(section) && isBlank(section, screen));
    if (!filled.equals(visible)) {
      visible = filled;
      for (Section section : Topics.SECTIONS) {
        for (HTMLElement element : Dom.all(Dom.root(), "[data-part='" + section.name() + "']")) {
          Dom.flag(element, "hidden", !filled.contains(section));
        }
      }
      for (HTMLElement column : Dom.all(Dom.root(), "[data-column]")) {
        Dom.flag(column, "hidden", Dom.all(column, "[data-part]:not([hidden])").isEmpty());
      }
    }
    for (Panel panel : Topics.PANELS) {
      Screen.Appearance next = screen.panels().getOrDefault(panel, BLANK);
      show(
          panel,
          onPaper || !paperOnly.contains(panel)
              ? next
              : new Screen.Appearance("", next.freshness(), next.busy()));
    }
  }

  private static boolean isBlank(Section section, Screen screen) {
    return section.panels().stream()
        .map(panel -> screen.panels().getOrDefault(panel, BLANK))
        .allMatch(panel -> panel.markup().isEmpty() && !panel.busy());
  }

  private void show(Panel panel, Screen.Appearance next) {
    Screen.Appearance last = appearances.getOrDefault(panel, BLANK);
    HTMLElement element = element(panel);
    // A hidden panel that is about to be rendered keeps its old markup, so that nothing below it
    // jumps.
    String markup =
        next.freshness() == Screen.Freshness.HIDDEN && next.busy() ? last.markup() : next.markup();
    if (next.freshness() != last.freshness() || !markup.equals(last.markup())) {
      Dom.set(element, "data-freshness", Names.of(next.freshness()));
    }
    if (!markup.equals(last.markup())) {
      Highlight.endWithin(element);
      patches.computeIfAbsent(panel, unused -> new Patch(element)).fill(markup);
      TabStops.repairWithin(element);
    }
    if (next.busy() && !last.busy()) {
      element.setAttribute("aria-busy", "true");
    } else if (last.busy() && !next.busy()) {
      element.removeAttribute("aria-busy");
    }
    appearances.put(panel, new Screen.Appearance(markup, next.freshness(), next.busy()));
  }
}
