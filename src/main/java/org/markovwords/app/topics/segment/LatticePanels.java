package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Lettering;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The lattice figure, its buttons and its legend. */
final class LatticePanels {
  private static final double ZOOM_STEP = 1.7;
  private static final double PAN_STEP = 0.25;

  private LatticePanels() {}

  static Markup figure(Link link) {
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
    String height = "height:" + Vec.format(ChosenSegment.viewport(link).height()) + "px";
    return new Markup()
        .start("div", link.get(SegmentTopic.ZOOM).isPresent() ? "stage zoomed" : "stage")
        .with("style", height)
        .add(SvgWriter.picture(ChosenSegment.figure(link)))
        .end();
  }

  static Markup layers(Link link) {
    return Controls.either(SegmentTopic.SHIFTED, "Segment", "L_t", "¯L_t", link)
        .add(
            Controls.switches(
                "layer",
                SegmentTopic.LAYERS,
                List.of(Layer.values()),
                Layer::title,
                link.get(SegmentTopic.LAYERS)));
  }

  static Markup zoom(Link link) {
    Viewport view = ChosenSegment.viewport(link);
    Markup html = new Markup();
    if (!Lettering.of(view, link.parameters(), link.get(SegmentTopic.LAYERS)).complete()) {
      html.add(
          Controls.inText(
              "Zoom in for all labels",
              zoomTo(view.centredOn(view.nearestCrossing())).orElseThrow()));
    }
    boolean zoomed = link.get(SegmentTopic.ZOOM).isPresent();
    if (zoomed) {
      html.add(
          Controls.group("Pan", "buttons")
              .add(
                  Controls.action(
                      "pan-left", "←", "Pan left", "ArrowLeft", zoomTo(view.panned(-PAN_STEP, 0))))
              .add(
                  Controls.action(
                      "pan-right",
                      "→",
                      "Pan right",
                      "ArrowRight",
                      zoomTo(view.panned(PAN_STEP, 0))))
              .add(
                  Controls.action(
                      "pan-up", "↑", "Pan up", "ArrowUp", zoomTo(view.panned(0, PAN_STEP))))
              .add(
                  Controls.action(
                      "pan-down", "↓", "Pan down", "ArrowDown", zoomTo(view.panned(0, -PAN_STEP))))
              .end());
    }
    Optional<Link> reset =
        zoomed ? Optional.of(Link.of(SegmentTopic.ZOOM, Optional.empty())) : Optional.empty();
    return html.add(
            Controls.group("Zoom", "buttons")
                .add(
                    Controls.action(
                        "zoom-out", "−", "Zoom out", "-", zoomTo(view.magnified(1 / ZOOM_STEP))))
                .add(
                    Controls.action(
                        "zoom-in", "+", "Zoom in", "+ =", zoomTo(view.magnified(ZOOM_STEP))))
                .add(Controls.action("zoom-reset", "Reset", "Reset the view", "0", reset))
                .end())
        .add(SegmentTopic.EXPORTER.button("Export"));
  }

  private static Optional<Link> zoomTo(Zoom zoom) {
    return Optional.of(Link.of(SegmentTopic.ZOOM, Optional.of(zoom)));
  }

  static Markup legend(Link link) {
    Parameters parameters = link.parameters();
    Markup html = new Markup().start("ul", "legend");
    for (Generator generator : Generator.values()) {
      Int k = parameters.k(generator);
      String name = "k_" + parameters.sigma().labelOf(generator).number();
      Formula count = Formula.of(name + " = " + Abridged.of(k, 7, 2)).coloured(generator);
      html.add(
          rule(
              RuleFigures.edge(generator),
              Typeset.formula(generator.symbol() + ", ")
                  .add(Typeset.formula(count))
                  .text(k.equals(Int.ONE) ? " sign" : " signs")));
    }
    return html.end()
        .start("ul", "legend")
        .add(
            rule(
                RuleFigures.midpoint(Sign.MINUS),
                Typeset.prose("midpoint on the left or on the segment: the letter, and $-$")))
        .add(
            rule(
                RuleFigures.midpoint(Sign.PLUS),
                Typeset.prose("midpoint on the right: its inverse, and $+$")))
        .add(
            rule(
                RuleFigures.triangle(Sign.MINUS),
                Typeset.prose("first triangle, or a quadrilateral on the left: $-$")))
        .add(rule(RuleFigures.triangle(Sign.PLUS), Typeset.prose("any other triangle: $+$")))
        .end();
  }

  private static Markup rule(Scene picture, Markup text) {
    return new Markup()
        .start("li")
        .add(SvgWriter.picture(picture))
        .start("span")
        .add(text)
        .end()
        .end();
  }
}
