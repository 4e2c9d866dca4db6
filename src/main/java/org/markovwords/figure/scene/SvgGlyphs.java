package org.markovwords.figure.scene;

import java.util.LinkedHashMap;
import java.util.Map;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/**
 * Writes many short labels with one text element for each style, which lists the position of every
 * character. A browser lays that out much faster than an element for each label.
 */
final class SvgGlyphs {
  private final Map<Style, Run> runs = new LinkedHashMap<>();

  private record Style(double size, boolean italic, Colour colour) {}

  /** The characters of one style, and the lists of their coordinates. */
  private record Run(TextBuffer characters, TextBuffer xs, TextBuffer ys) {
    Run() {
      this(new TextBuffer(), new TextBuffer(), new TextBuffer());
    }
  }

  void add(Mark.Text label) {
    double left = label.centre().x() - Mark.Text.width(label.formula(), label.size()) / 2;
    for (Formula.Span span : label.formula().spans()) {
      Style style = new Style(label.sizeOf(span), span.isItalic(), label.colourOf(span));
      Run run = runs.computeIfAbsent(style, unused -> new Run());
      run.characters().add(span.text());
      for (char character : span.text().toCharArray()) {
        double width = style.size() * Typeface.width(character, style.italic());
        // The picture's text-anchor is "middle", and applies to each character that has an x.
        run.xs().add(" ").add(Vec.rounded(left + width / 2));
        run.ys().add(" ").add(Vec.rounded(label.baseline().y() + label.dropOf(span)));
        left += width;
      }
    }
  }

  void write(Palette palette, Markup svg) {
    runs.forEach(
        (style, run) ->
            palette
                .colour(svg.start("text"), style.colour(), false)
                .with("font-size", Vec.format(style.size()))
                .with("font-style", style.italic() ? "italic" : "normal")
                .with("x", run.xs().toString().trim())
                .with("y", run.ys().toString().trim())
                .text(run.characters().toString())
                .end());
  }
}
