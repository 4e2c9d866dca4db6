package org.markovwords.figure.scene;

import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** Gives the SVG element just started its colour, as that of a line or of a filling. */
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
