package org.markovwords.figure.scene;

import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** Writes labels as SVG text. */
final class SvgLabels {

  private SvgLabels() {}

  static void write(Mark.Text text, Palette palette, Markup svg) {
    if (!text.formula().isEmpty()) {
      style(text, palette, start(text, svg)).add(spans(text, palette)).end();
    }
  }

  private static Markup start(Mark.Text text, Markup svg) {
    Vec place = text.baseline();
    return svg.start("text").with("x", Vec.format(place.x())).with("y", Vec.format(place.y()));
  }

  /** Styles the text element like its first span, so that only spans that differ need a tspan. */
  private static Markup style(Mark.Text text, Palette palette, Markup svg) {
    Formula.Span first = text.formula().spans().get(0);
    palette.colour(svg.with("font-size", Vec.format(text.size())), text.colourOf(first), false);
    return first.isItalic() ? svg.with("font-style", "italic") : svg;
  }

  private static Markup spans(Mark.Text text, Palette palette) {
    Formula.Span first = text.formula().spans().get(0);
    Markup svg = new Markup();
    double dropped = 0;
    for (Formula.Span span : text.formula().spans()) {
      double drop = text.dropOf(span);
      if (drop == 0
          && dropped == 0
          && span.isItalic() == first.isItalic()
          && span.hue() == first.hue()) {
        svg.text(span.text());
      } else {
        svg.add(span(span, text, drop - dropped, palette));
      }
      dropped = drop;
    }
    return svg;
  }

  private static Markup span(Formula.Span span, Mark.Text text, double drop, Palette palette) {
    Formula.Span first = text.formula().spans().get(0);
    Markup svg = new Markup().start("tspan");
    if (drop != 0) {
      svg.with("dy", Vec.format(drop));
    }
    if (span.level() != Formula.Level.BASE) {
      svg.with("font-size", Vec.format(text.sizeOf(span)));
    }
    if (span.isItalic() != first.isItalic()) {
      svg.with("font-style", span.isItalic() ? "italic" : "normal");
    }
    if (span.hue() != first.hue()) {
      palette.colour(svg, text.colourOf(span), false);
    }
    return svg.text(span.text()).end();
  }
}
