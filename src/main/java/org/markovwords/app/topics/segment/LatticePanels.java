package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.math.farey.Slope;
import org.markovwords.text.notation.Markup;

/** The lattice figure and the switches for what it shows. */
final class LatticePanels {

  private LatticePanels() {}

  static Markup figure(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return new Markup()
          .start("div", "boundary")
          .add(SvgWriter.picture(RuleFigures.boundary(slope)))
          .add(
              Typeset.note(
                  "The slope "
                      + slope
                      + " runs along an edge and crosses nothing, so there are no letters or signs"
                      + " to read. By convention it has the letter of that edge, a Cohn letter,"
                      + " $m_t = 1$ and two matrices."))
          .end();
    }
    Layout layout = ChosenSegment.layout(link, calculator.parameters(link));
    String motion = link.get(SegmentTopic.ZOOM).isPresent() ? " zoomed" : "";
    Optional<Box> overview = Optional.empty();
    if (layout instanceof Ribbon ribbon) {
      motion = ribbon.isWhole() ? " ribbon" : " ribbon movable";
      overview = ribbon.isWhole() ? overview : ribbon.overviewBox();
    }
    Markup html =
        stage(
            layout,
            motion,
            SvgWriter.picture(LatticeFigure.draw(layout, ChosenSegment.focus(link))));
    overview.ifPresent(box -> html.add(handle(box)));
    html.end();
    return layout instanceof Ribbon && !link.get(Keys.EMBED)
        ? html.start("p", "note turned")
            .text("The grid is turned to make room. Its edges keep their colours.")
            .end()
        : html;
  }

  /** Starts the figure's container. {@code classes} is empty or begins with a space. */
  static Markup stage(Layout layout, String classes, Markup picture) {
    return new Markup()
        .start("div", "stage" + classes)
        .with("style", "height:" + pixels(layout.height()))
        .add(picture);
  }

  /**
   * An element over the ribbon's overview, so that a touch there scrolls the ribbon and not the
   * page.
   */
  private static Markup handle(Box box) {
    Vec corner = box.corners().get(0);
    return new Markup()
        .start("div", "overview")
        .with("title", "Click or drag to move along the segment")
        .with(
            "style",
            "left:"
                + pixels(corner.x())
                + ";top:"
                + pixels(corner.y())
                + ";width:"
                + pixels(box.width())
                + ";height:"
                + pixels(box.height()))
        .end();
  }

  private static String pixels(double length) {
    return Vec.format(length) + "px";
  }

  static Markup layers(Link link) {
    return Controls.plainOrShifted(SegmentTopic.SHIFTED, "Segment", "L_t", "\\bar L_t", link)
        .add(
            Controls.switches(
                "layer",
                SegmentTopic.LAYERS,
                List.of(Layer.values()),
                Layer::title,
                link.get(SegmentTopic.LAYERS)));
  }
}
