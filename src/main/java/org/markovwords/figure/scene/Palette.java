package org.markovwords.figure.scene;

import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** Gives the SVG element just started its colour, as that of a line or of a filling. */
interface Palette {
  /** The page's classes, whose colours follow its theme. */
  Palette ON_PAGE =
      (svg, ink, line) -> svg.with("class", (line ? "line-" : "fill-").concat(Names.of(ink)));

  static Palette inFile(boolean blackAndWhite) {
    return (svg, ink, line) ->
        (line ? svg.with("fill", "none") : svg)
            .with(line ? "stroke" : "fill", "#" + ink.hexadecimal(blackAndWhite));
  }

  Markup colour(Markup svg, Ink ink, boolean line);
}
