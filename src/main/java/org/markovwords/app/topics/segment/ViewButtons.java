package org.markovwords.app.topics.segment;

import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The buttons that choose the layout of the lattice figure and the part of it that is in view. */
final class ViewButtons {
  private static final double ZOOM_STEP = 1.7;
  private static final double PAN_STEP = 0.25;

  private ViewButtons() {}

  /** The buttons that are always visible under the figure. */
  static Markup of(Link link, Calculator calculator) {
    Layout layout = ChosenSegment.layout(link, calculator.parameters(link));
    Markup html =
        layout instanceof Ribbon ribbon ? alongRibbon(ribbon) : inLattice((Viewport) layout, link);
    return link.get(Keys.EMBED) ? html.add(SegmentTopic.EXPORTER.button("Export")) : html;
  }

  /**
   * The buttons inside "Options and export". An embed has no such menu, and shows zoom in {@link
   * #of}.
   */
  static Markup inOptionsMenu(Link link, Calculator calculator) {
    if (link.get(Keys.EMBED)) {
      return new Markup();
    }
    Markup html = arrangements(link);
    if (ChosenSegment.layout(link, calculator.parameters(link)) instanceof Viewport view) {
      html.add(zooming(view).end());
    }
    return html.add(SegmentTopic.EXPORTER.button("Export figure"));
  }

  private static Markup arrangements(Link link) {
    Markup html = Controls.group("Layout", "choice");
    for (Arrangement option : Arrangement.values()) {
      html.add(
          Controls.toggle(
              "layout-" + Names.of(option),
              new Markup().text(option.title()),
              ChosenSegment.arrangement(link) == option,
              Link.of(SegmentTopic.LAYOUT, option).with(SegmentTopic.ZOOM, Optional.empty())));
    }
    return html.end();
  }

  private static Markup alongRibbon(Ribbon ribbon) {
    if (ribbon.isWhole()) {
      return new Markup();
    }
    Stretch whole = ribbon.content().segment().whole();
    Ribbon start = ribbon.startingAt(whole.from());
    Ribbon end = ribbon.startingAt(whole.to() - 1);
    return Controls.group("Move along the ribbon", "buttons")
        .add(Controls.action("ribbon-start", "|←", "To the start", "Home", move(ribbon, start)))
        .add(
            Controls.action(
                "ribbon-back",
                "←",
                "Earlier crossings",
                "ArrowLeft",
                move(ribbon, ribbon.pagedBy(-1))))
        .start("span", "range")
        .with("title", "The crossings in view")
        .announced()
        .text(ribbon.range())
        .end()
        .add(
            Controls.action(
                "ribbon-forward",
                "→",
                "Later crossings",
                "ArrowRight",
                move(ribbon, ribbon.pagedBy(1))))
        .add(Controls.action("ribbon-end", "→|", "To the end", "End", move(ribbon, end)))
        .end();
  }

  private static Optional<Link> move(Ribbon from, Ribbon to) {
    return to.inView().from() == from.inView().from()
        ? Optional.empty()
        : Optional.of(ChosenSegment.showing(to));
  }

  private static Markup inLattice(Viewport view, Link link) {
    boolean zoomed = link.get(SegmentTopic.ZOOM).isPresent();
    Markup html = new Markup();
    if (!view.lettering().complete()) {
      html.add(
          Controls.inText(
              "Zoom in for all labels",
              zoomTo(view.centredOn(view.nearestCrossing())).orElseThrow()));
    }
    if (zoomed) {
      html.add(
          Controls.group("Pan", "buttons")
              .add(pan("left", "←", "ArrowLeft", view.panned(-PAN_STEP, 0)))
              .add(pan("right", "→", "ArrowRight", view.panned(PAN_STEP, 0)))
              .add(pan("up", "↑", "ArrowUp", view.panned(0, PAN_STEP)))
              .add(pan("down", "↓", "ArrowDown", view.panned(0, -PAN_STEP)))
              .end());
    }
    Optional<Link> reset =
        zoomed ? Optional.of(Link.of(SegmentTopic.ZOOM, Optional.empty())) : Optional.empty();
    Markup resetting = Controls.action("zoom-reset", "Reset", "Reset the view", "0", reset);
    if (link.get(Keys.EMBED)) {
      return html.add(zooming(view).add(resetting).end());
    }
    return zoomed ? html.add(resetting) : html;
  }

  /** Starts the group of the zoom, which the caller ends. */
  private static Markup zooming(Viewport view) {
    return Controls.group("Zoom", "buttons")
        .add(
            Controls.action(
                "zoom-out", "−", "Zoom out", "-", zoomTo(view.magnified(1 / ZOOM_STEP))))
        .add(Controls.action("zoom-in", "+", "Zoom in", "+ =", zoomTo(view.magnified(ZOOM_STEP))));
  }

  private static Markup pan(String direction, String arrow, String key, Zoom zoom) {
    return Controls.action("pan-" + direction, arrow, "Pan " + direction, key, zoomTo(zoom));
  }

  private static Optional<Link> zoomTo(Zoom zoom) {
    return Optional.of(Link.of(SegmentTopic.ZOOM, Optional.of(zoom)));
  }
}
