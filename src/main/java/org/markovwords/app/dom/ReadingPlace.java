package org.markovwords.app.dom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.panel.Section;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Keeps the reader's place while panels change their heights, and returns to an earlier place. It
 * knows nothing of the layout but that sections are marked {@code data-part}.
 */
final class ReadingPlace {
  /**
   * A place in the page. Unlike a scroll position, it stays right while the panels above it are
   * still to be rendered.
   */
  interface Place extends JSObject {
    /** The index of a section's element among all, or −1 for the top of the page. */
    @JSProperty
    int getPart();

    /** The distance of that element from the top of the window. */
    @JSProperty
    double getTop();
  }

  private final List<HTMLElement> parts = Dom.all(Dom.root(), "[data-part]");

  /** What the reader has last pressed or focused. */
  private @Nullable HTMLElement control;

  /** The place to stay at until the reader acts, after Back, Forward or a reload. */
  private @Nullable Place returning;

  /**
   * Where the last approach to that place left the page. If it has moved, the reader has scrolled.
   */
  private OptionalDouble approached = OptionalDouble.empty();

  ReadingPlace() {
    // Patching reuses a panel's nodes for other content, so the browser must not anchor to them.
    Dom.all(Dom.root(), "[data-panel]")
        .forEach(panel -> panel.getStyle().setProperty("overflow-anchor", "none"));
    for (String type : List.of("click", "focusin")) {
      Dom.intercept(
          type,
          event ->
              control =
                  Dom.closest(event, "a, button, input, select, summary, [data-panel], [data-part]")
                      .orElse(null));
    }
    for (String type : List.of("keydown", "input", "click")) {
      Dom.intercept(type, event -> returning = null);
    }
  }

  Place current() {
    Place wanted = stillReturning();
    if (wanted != null) {
      return wanted;
    }
    return firstPartInView()
        .map(part -> place(parts.indexOf(part), top(part)))
        .orElseGet(() -> place(-1, top(Dom.root())));
  }

  void returnTo(@Nullable Place place) {
    returning = place;
    approached = OptionalDouble.empty();
    control = null;
  }

  /** Scrolls to a section, and gives it the focus. */
  static void goTo(Section section) {
    enter(
        Dom.root().querySelector("[data-part='" + section.name() + "']"),
        Dom.root().querySelector(".inputs"));
  }

  /**
   * Updates the document, and scrolls so that the first of these stays where it was: the control
   * that the reader is using, its group, its panel, its section, and the first section in view. A
   * browser's own scroll anchoring knows nothing of the control, and not every browser has it.
   *
   * @param complete whether no panel is still to be rendered after this change
   */
  void keepDuring(Runnable change, boolean complete) {
    Place wanted = stillReturning();
    if (wanted != null) {
      change.run();
      approach(wanted, complete);
      return;
    }
    List<HTMLElement> anchors = anchors();
    List<Double> tops = anchors.stream().map(ReadingPlace::top).toList();
    List<String> ids = anchors.stream().map(ReadingPlace::id).toList();
    change.run();
    for (int i = 0; i < anchors.size(); i++) {
      // Patching may have turned the element into another control.
      if (isLaidOut(anchors.get(i)) && id(anchors.get(i)).equals(ids.get(i))) {
        scrollBy(top(anchors.get(i)) - tops.get(i));
        return;
      }
    }
  }

  private @Nullable Place stillReturning() {
    if (returning != null
        && approached.isPresent()
        && Math.abs(top(Dom.root()) - approached.getAsDouble()) >= 1) {
      returning = null;
    }
    return returning;
  }

  private void approach(Place place, boolean complete) {
    HTMLElement part =
        place.getPart() >= 0 && place.getPart() < parts.size()
            ? parts.get(place.getPart())
            : Dom.root();
    if (isLaidOut(part)) {
      scrollBy(top(part) - place.getTop());
    }
    approached = OptionalDouble.of(top(Dom.root()));
    if (complete) {
      afterFonts(
          () -> {
            if (stillReturning() == place) {
              approach(place, false);
              returning = null;
            }
          });
    }
  }

  private List<HTMLElement> anchors() {
    List<HTMLElement> anchors = new ArrayList<>();
    HTMLElement used = control;
    // The fields above the results never move, so typing in them need not lay the page out twice.
    if (used != null && Dom.around(used, "[data-part]").isPresent() && isInView(used)) {
      if (scrollsWithPage(used)) {
        anchors.add(used);
        anchors.add((HTMLElement) used.getParentNode());
      }
      Dom.around(used, "[data-panel]").ifPresent(anchors::add);
      Dom.around(used, "[data-part]").ifPresent(anchors::add);
    } else if (used == null || !scrollsWithPage(used) || !isInView(used)) {
      firstPartInView().ifPresent(anchors::add);
    }
    return anchors;
  }

  /** The highest section in view. There is none at the top of the page, which stays the top. */
  private Optional<HTMLElement> firstPartInView() {
    return top(Dom.root()) >= 0
        ? Optional.empty()
        : parts.stream()
            .filter(ReadingPlace::isBeingRead)
            .min(Comparator.comparing(ReadingPlace::top));
  }

  @JSBody(
      params = {"part", "top"},
      script = "return {part: part, top: top};")
  private static native Place place(int part, double top);

  /**
   * Whether an element shows below the top quarter of the window, which pinned fields may cover.
   */
  @JSBody(
      params = "element",
      script =
          "var box = element.getBoundingClientRect();"
              + " return box.bottom > innerHeight / 4 && box.top < innerHeight;")
  private static native boolean isBeingRead(HTMLElement element);

  @JSBody(
      params = "element",
      script =
          "var box = element.getBoundingClientRect(); return box.bottom > 0 && box.top <"
              + " innerHeight;")
  private static native boolean isInView(HTMLElement element);

  @JSBody(params = "element", script = "return element.getClientRects().length > 0;")
  private static native boolean isLaidOut(HTMLElement element);

  @JSBody(
      params = "element",
      script =
          """
          for (var e = element; e; e = e.parentElement) {
            if (/sticky|fixed/.test(getComputedStyle(e).position)) return false;
          }
          return true;\
          """)
  private static native boolean scrollsWithPage(HTMLElement element);

  @JSBody(params = "element", script = "return element.id;")
  private static native String id(HTMLElement element);

  @JSBody(params = "element", script = "return element.getBoundingClientRect().top;")
  private static native double top(HTMLElement element);

  @JSBody(
      params = "pixels",
      script = "if (Math.abs(pixels) >= 1) window.scrollBy(0, Math.round(pixels));")
  private static native void scrollBy(double pixels);

  /** Text changes its height when the fonts have loaded. */
  @JSBody(
      params = "callback",
      script =
          "if (document.fonts) document.fonts.ready.then(function() { callback(); }); else"
              + " callback();")
  private static native void afterFonts(Dom.Callback callback);

  /** Scrolls an element to just under the fields, which may be pinned and take several lines. */
  @JSBody(
      params = {"element", "fields"},
      script =
          """
          function scroll() {
            element.scrollIntoView();
            var text = element.firstElementChild.getBoundingClientRect().top;
            window.scrollBy(0, Math.min(0, text - fields.getBoundingClientRect().bottom - 8));
          }
          element.focus({preventScroll: true});
          scroll();
          if (document.fonts) document.fonts.ready.then(scroll);\
          """)
  private static native void enter(HTMLElement element, HTMLElement fields);
}
