package org.markovwords.figure.scene;

import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** Sets the stroke or fill colour of the SVG element that was just started. */
interface Palette {
  /** The page's classes, whose colours follow its theme. */
  Palette ON_PAGE =
      (svg, colour, line) -> svg.with("class", (line ? "line-" : "fill-").concat(Names.of(colour)));

  static Palette inFile(boolean blackAndWhite) {
    return (svg, colour, line) ->
        (line ? svg.with("fill", "none") : svg)
            .with(line ? "stroke" : "fill", "#" + colour.hexadecimal(blackAndWhite));
  }

  Markup colour(Markup svg, Colour colour, boolean line);
}
