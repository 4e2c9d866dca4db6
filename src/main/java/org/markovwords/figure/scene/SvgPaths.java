package org.markovwords.figure.scene;

import java.util.List;
import java.util.Optional;
import org.markovwords.support.ListView;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Markup;

/** Writes lines, polygons and dots as SVG paths. */
final class SvgPaths {
  private SvgPaths() {}

  /** Starts the path element of a mark, which the caller ends. A mark with no points gets none. */
  static Optional<Markup> start(Mark mark, Palette palette, Markup svg) {
    if (mark instanceof Mark.Lines lines && !lines.lines().isEmpty()) {
      palette
          .colour(path(lines.lines(), "", svg), lines.colour(), true)
          .with("stroke-width", Vec.format(lines.width()));
      return Optional.of(lines.dashed() ? svg.with("stroke-dasharray", "2 5") : svg);
    } else if (mark instanceof Mark.Areas areas && !areas.polygons().isEmpty()) {
      return Optional.of(palette.colour(path(areas.polygons(), "z", svg), areas.colour(), false));
    } else if (mark instanceof Mark.Dots dots && !dots.centres().isEmpty()) {
      // A line of almost no length with round ends is a disc.
      List<List<Vec>> points =
          new ListView<>(dots.centres().size(), i -> List.of(dots.centres().get(i)));
      return Optional.of(
          palette
              .colour(path(points, "h.01", svg), dots.colour(), true)
              .with("stroke-width", Vec.format(2 * dots.radius())));
    }
    return Optional.empty();
  }

  /**
   * Starts the element of a mark that is one line or one polygon. It uses polyline or polygon,
   * since Chromium recomputes the style of a path element whenever its points change, and a lattice
   * figure has over a hundred such marks.
   */
  static Markup startSingle(Mark mark, Palette palette, Markup svg) {
    if (mark instanceof Mark.Lines lines) {
      svg.start("polyline")
          .with("points", points(lines.lines().get(0), new TextBuffer()).toString());
      return palette
          .colour(svg, lines.colour(), true)
          .with("stroke-width", Vec.format(lines.width()));
    }
    Mark.Areas areas = (Mark.Areas) mark;
    svg.start("polygon")
        .with("points", points(areas.polygons().get(0), new TextBuffer()).toString());
    return palette.colour(svg, areas.colour(), false);
  }

  private static TextBuffer points(List<Vec> line, TextBuffer data) {
    for (int i = 0; i < line.size(); i++) {
      data.add(i == 0 ? "" : " ")
          .add(Vec.rounded(line.get(i).x()))
          .add(" ")
          .add(Vec.rounded(line.get(i).y()));
    }
    return data;
  }

  private static Markup path(List<List<Vec>> lines, String ending, Markup svg) {
    TextBuffer data = new TextBuffer();
    lines.forEach(line -> points(line, data.add("M")).add(ending));
    return svg.start("path").with("d", data.toString());
  }
}
