package org.markovwords.figure.scene;

import java.util.Map;
import java.util.TreeMap;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/**
 * Writes labels as outlines, which every program draws alike. Each glyph is defined once, and then
 * used.
 */
final class SvgOutlines {
  /** The outlines are in thousandths of an em. */
  private static final double UNITS_PER_EM = 1000;

  /** The path data of each glyph that has been used, by its id. */
  private final Map<String, String> used = new TreeMap<>();

  void write(Mark.Text text, Palette palette, Markup svg) {
    Vec start = text.baseline().plus(-Mark.Text.width(text.formula(), text.size()) / 2, 0);
    for (Formula.Span span : text.formula().spans()) {
      String place = Vec.format(start.x()) + " " + Vec.format(start.y() + text.dropOf(span));
      svg.start("g")
          .with(
              "transform",
              "translate("
                  + place
                  + ") scale("
                  + Vec.format(text.sizeOf(span) / UNITS_PER_EM, 5)
                  + ")");
      palette.colour(svg, text.colourOf(span), false);
      double ems = 0;
      for (char character : span.text().toCharArray()) {
        if (" \u00a0\u2009".indexOf(character) < 0) {
          svg.start("use")
              .with("xlink:href", "#" + define(character, span.isItalic()))
              .with("x", Vec.format(ems * UNITS_PER_EM))
              .endEmpty();
        }
        ems += Typeface.width(character, span.isItalic());
      }
      svg.end();
      start = start.plus(ems * text.sizeOf(span), 0);
    }
  }

  /**
   * Returns a glyph's id. The id depends only on the character and its style, so pictures that are
   * pasted into one document agree on it.
   */
  private String define(char character, boolean italic) {
    String id = (italic ? "mw-i" : "mw-u") + Integer.toHexString(character);
    used.computeIfAbsent(
        id,
        unused ->
            Typeface.outline(character, italic)
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "cut-typeface.js has no outline of " + character)));
    return id;
  }

  /** The definitions of all glyphs written so far. */
  Markup definitions() {
    Markup svg = new Markup().start("defs");
    used.forEach(
        (id, path) -> svg.text("\n").start("path").with("id", id).with("d", path).endEmpty());
    return svg.end();
  }
}
