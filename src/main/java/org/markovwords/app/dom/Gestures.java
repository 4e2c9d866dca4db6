package org.markovwords.app.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.scene.Vec;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Pane;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Point;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Mouse and touch gestures on the lattice figure. Dragging pans it once it is zoomed, or scrolls
 * the ribbon (the layout that wraps a long segment into rows). Pinching zooms, dragging on the
 * ribbon's overview jumps along the segment, and clicking a lattice point chooses that slope.
 */
final class Gestures {
  /** A press that moves less than this many pixels is a click. */
  private static final double CLICK_TOLERANCE = 5;

  private static final double WHEEL_PIXELS_PER_DOUBLING = 120;

  private final Page page;
  private final HTMLElement frame = Dom.byId("lattice");
  private final HTMLElement ring = Dom.byId("ring");
  private final Map<Integer, Vec> pointers = new TreeMap<>();

  /** The start of the current gesture. It is taken anew whenever a finger is added or lifted. */
  private @Nullable Grip grip;

  private boolean dragged;
  private boolean onOverview;

  /** The layout at the start of a gesture, the fingers' midpoint and the distance between them. */
  private record Grip(Layout layout, Vec middle, double spread) {}

  private record Target(Slope slope, Vec place) {}

  Gestures(Page page) {
    this.page = page;
  }

  void listen() {
    Dom.on(frame, "pointerdown", this::press);
    Dom.on(frame, "pointermove", this::move);
    Dom.on(Dom.root(), "pointerup", this::release);
    Dom.on(Dom.root(), "pointercancel", this::release);
    Dom.on(frame, "pointerleave", event -> Dom.flag(ring, "hidden", true));
    Dom.on(frame, "click", this::choose);
    Dom.on(frame, "wheel", this::pinchOnTouchpad);
  }

  /**
   * The figure's layout. There is none at 0/1 and 1/0, or for a k of over 2,000 digits, which only
   * the worker evaluates.
   */
  private Optional<Layout> layout() {
    Link link = page.state().linkAsDrawn(SegmentTopic.LATTICE);
    return link.shortParameters()
        .filter(unused -> !link.get(Keys.SLOPE).isBoundary())
        .map(parameters -> ChosenSegment.layout(link, parameters));
  }

  private Vec place(MouseEvent event) {
    return new Vec(fromLeft(event, frame), fromTop(event, frame));
  }

  private void press(MouseEvent event) {
    if (event.getButton() == MouseEvent.LEFT_BUTTON) {
      dragged = !pointers.isEmpty();
      pointers.put(pointerId(event), place(event));
      grip = layout().map(this::gripOn).orElse(null);
      onOverview = Dom.closest(event, ".overview").isPresent();
      if (onOverview) {
        dragged = true;
        move(event);
      }
    }
  }

  private void release(MouseEvent event) {
    if (pointers.remove(pointerId(event)) != null) {
      grip = pointers.isEmpty() ? null : layout().map(this::gripOn).orElse(null);
    }
  }

  private Grip gripOn(Layout layout) {
    List<Vec> places = new ArrayList<>(pointers.values());
    Vec last = places.get(places.size() - 1);
    return new Grip(
        layout, places.get(0).toward(last, 0.5), Math.max(1, places.get(0).distanceTo(last)));
  }

  private void move(MouseEvent event) {
    Grip start = grip;
    if (start == null || !pointers.containsKey(pointerId(event))) {
      showRing(event);
      return;
    }
    pointers.put(pointerId(event), place(event));
    Grip now = gripOn(start.layout());
    Vec movement = now.middle().plus(-start.middle().x(), -start.middle().y());
    dragged |= now.middle().distanceTo(start.middle()) > CLICK_TOLERANCE;
    if (!dragged) {
      return;
    } else if (start.layout() instanceof Ribbon ribbon) {
      hold(event);
      show(onOverview ? ribbon.aimedAt(place(event)) : ribbon.pulled(movement.x()));
    } else if (pointers.size() > 1 || page.link().get(SegmentTopic.ZOOM).isPresent()) {
      hold(event);
      zoomTo(
          ((Viewport) start.layout())
              .moved(now.spread() / start.spread(), start.middle(), movement));
    }
  }

  private void hold(MouseEvent event) {
    capture(frame, pointerId(event));
    Dom.flag(ring, "hidden", true);
  }

  private void show(Ribbon ribbon) {
    if (layout().orElse(null) instanceof Ribbon shown
        && shown.inView().from() != ribbon.inView().from()) {
      page.send(new Event.Moved(ChosenSegment.showing(ribbon)));
    }
  }

  /** A touchpad reports a pinch as the wheel with Ctrl. The plain wheel is left to the page. */
  private void pinchOnTouchpad(WheelEvent event) {
    if (event.getCtrlKey()
        && !page.isEmbedded()
        && layout().orElse(null) instanceof Viewport view) {
      event.preventDefault();
      double factor =
          Math.pow(
              2,
              -Math.signum(event.getDeltaY())
                  * Math.max(8, Math.abs(event.getDeltaY()))
                  / WHEEL_PIXELS_PER_DOUBLING);
      zoomTo(view.moved(factor, place(event), new Vec(0, 0)));
    }
  }

  private void zoomTo(Zoom zoom) {
    page.send(new Event.Moved(Link.of(SegmentTopic.ZOOM, Optional.of(zoom))));
  }

  /** The lattice point that a click here would choose, and its place in the figure. */
  private Optional<Target> targetAt(MouseEvent event) {
    Vec place = place(event);
    for (Pane pane :
        layout().filter(unused -> page.state().isEditable()).map(Layout::panes).orElse(List.of())) {
      Optional<Point> point = pane.pointNear(place);
      if (point.isPresent()) {
        return Optional.of(new Target(point.get().direction(), pane.toFrame(point.get())));
      }
    }
    return Optional.empty();
  }

  private void showRing(MouseEvent event) {
    Optional<Target> target = targetAt(event);
    Dom.flag(ring, "hidden", target.isEmpty());
    if (target.isPresent()) {
      Vec place = target.get().place();
      Dom.set(
          ring,
          "style",
          "left:" + Vec.format(place.x()) + "px;top:" + Vec.format(place.y()) + "px");
      Dom.set(ring, "data-slope", target.get().slope().toString());
    }
  }

  private void choose(MouseEvent event) {
    Dom.flag(ring, "hidden", true);
    if (!dragged) {
      targetAt(event)
          .ifPresent(target -> page.send(new Event.Chosen(Link.of(Keys.SLOPE, target.slope()))));
    }
  }

  @JSBody(params = "event", script = "return event.pointerId;")
  private static native int pointerId(MouseEvent event);

  @JSBody(
      params = {"element", "id"},
      script = "element.setPointerCapture(id);")
  private static native void capture(HTMLElement element, int id);

  @JSBody(
      params = {"event", "element"},
      script = "return event.clientX - element.getBoundingClientRect().left;")
  private static native double fromLeft(MouseEvent event, HTMLElement element);

  @JSBody(
      params = {"event", "element"},
      script = "return event.clientY - element.getBoundingClientRect().top;")
  private static native double fromTop(MouseEvent event, HTMLElement element);
}
