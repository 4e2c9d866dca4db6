package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/**
 * Writes labels with one element for all the characters that look alike. The picture is the one
 * that {@link SvgLabels} gives. A browser lays it out several times as fast, but no label can be
 * picked out of it.
 */
final class SvgGlyphs {
  private final double size;
  private final boolean italic;
  private final Colour colour;
  private final TextBuffer characters = new TextBuffer();
  private final TextBuffer across = new TextBuffer();
  private final TextBuffer down = new TextBuffer();

  private SvgGlyphs(double size, boolean italic, Colour colour) {
    this.size = size;
    this.italic = italic;
    this.colour = colour;
  }

  static void write(List<Mark.Text> labels, Markup svg) {
    List<SvgGlyphs> sets = new ArrayList<>();
    for (Mark.Text label : labels) {
      double left = label.centre().x() - Mark.Text.width(label.formula(), label.size()) / 2;
      for (Formula.Span span : label.formula().spans()) {
        left =
            among(sets, label.sizeOf(span), span.isItalic(), label.colourOf(span))
                .add(span.text(), left, label.baseline().y() + label.dropOf(span));
      }
    }
    sets.forEach(set -> set.write(svg));
  }

  /** The set with this look, which is added if it is new. */
  private static SvgGlyphs among(List<SvgGlyphs> sets, double size, boolean italic, Colour colour) {
    for (int i = 0; i < sets.size(); i++) {
      SvgGlyphs set = sets.get(i);
      if (set.size == size && set.italic == italic && set.colour == colour) {
        return set;
      }
    }
    sets.add(new SvgGlyphs(size, italic, colour));
    return sets.get(sets.size() - 1);
  }

  /** Places each character by its middle, and returns where the text ends. */
  private double add(String text, double left, double baseline) {
    double right = left;
    for (int i = 0; i < text.length(); i++) {
      double width = size * Typeface.width(text.charAt(i), italic);
      across.add(" ").add(Vec.rounded(right + width / 2));
      down.add(" ").add(Vec.rounded(baseline));
      right += width;
    }
    characters.add(text);
    return right;
  }

  private void write(Markup svg) {
    Palette.ON_PAGE
        .colour(svg.start("text"), colour, false)
        .with("font-size", Vec.format(size))
        .with("font-style", italic ? "italic" : "normal")
        .with("x", across.toString().trim())
        .with("y", down.toString().trim())
        .text(characters.toString())
        .end();
  }
}
