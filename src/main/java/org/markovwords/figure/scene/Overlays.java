package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Merges the scenes of a beamer frame's slides into one. Each line, area, dot and label is kept
 * once, with the slides on which it appears.
 */
public final class Overlays {
  /** One line, area, dot or label, and the name of its layer. */
  private record Piece(String kind, Mark mark) {}

  private Overlays() {}

  /**
   * The beamer overlay specification for some slides, which count from 1 and ascend. It is "" if
   * they are all the slides up to {@code last}. A handout shows what the last slide shows.
   */
  public static String specification(List<Integer> slides, int last) {
    if (slides.size() == last) {
      return "";
    }
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < slides.size(); i++) {
      int slide = slides.get(i);
      if (i + 1 == slides.size() || slides.get(i + 1) > slide + 1) {
        ranges.add(slides.get(first) + (slide == last ? "-" : i == first ? "" : "-" + slide));
        first = i + 1;
      }
    }
    return "<" + String.join(",", ranges) + (slides.contains(last) ? ">" : "|handout:0>");
  }

  static List<Scene.Run> merge(List<Scene> scenes) {
    List<Piece> order = new ArrayList<>();
    Map<Piece, List<Integer>> slides = new HashMap<>();
    for (int slide = 1; slide <= scenes.size(); slide++) {
      // A new piece goes between its neighbours in its own scene, so that it covers what it should,
      // and after any pieces of earlier slides there, so that the source reads in order.
      int place = 0;
      List<Piece> pieces = pieces(scenes.get(slide - 1));
      for (Piece piece : pieces) {
        List<Integer> own = slides.computeIfAbsent(piece, unused -> new ArrayList<>());
        if (own.isEmpty()) {
          while (place < order.size() && !pieces.contains(order.get(place))) {
            place++;
          }
          order.add(place++, piece);
        } else {
          place = Math.max(place, order.indexOf(piece) + 1);
        }
        if (!own.contains(slide)) {
          own.add(slide);
        }
      }
    }
    return runs(
        order,
        piece -> specification(slides.getOrDefault(piece, List.of()), scenes.size()),
        scenes.get(0).units());
  }

  private static List<Piece> pieces(Scene scene) {
    List<Piece> pieces = new ArrayList<>();
    for (Scene.Run run : scene.runs()) {
      for (Mark mark : run.marks()) {
        List<List<Vec>> shapes = shapes(mark);
        if (shapes.isEmpty()) {
          pieces.add(new Piece(run.kind(), mark));
        }
        shapes.forEach(shape -> pieces.add(new Piece(run.kind(), like(mark, List.of(shape)))));
      }
    }
    return pieces;
  }

  /**
   * Joins consecutive pieces that have the same layer, style and slides, so that they become one
   * path.
   */
  private static List<Scene.Run> runs(
      List<Piece> order, Function<Piece, String> overlay, Units units) {
    List<Scene.Run> runs = new ArrayList<>();
    int next = 0;
    while (next < order.size()) {
      Piece look = look(order.get(next));
      Map<String, List<List<Vec>>> byOverlay = new LinkedHashMap<>();
      for (; next < order.size() && look(order.get(next)).equals(look); next++) {
        byOverlay
            .computeIfAbsent(overlay.apply(order.get(next)), unused -> new ArrayList<>())
            .addAll(shapes(order.get(next).mark()));
      }
      byOverlay.forEach(
          (slides, shapes) ->
              runs.add(
                  new Scene.Run(look.kind(), units, List.of(like(look.mark(), shapes)), slides)));
    }
    return runs;
  }

  private static Piece look(Piece piece) {
    return new Piece(piece.kind(), like(piece.mark(), List.of()));
  }

  /** The lines, polygons or dots of a mark, each as its points. A label has none. */
  private static List<List<Vec>> shapes(Mark mark) {
    if (mark instanceof Mark.Lines lines) {
      return lines.lines();
    } else if (mark instanceof Mark.Dots dots) {
      return dots.centres().stream().map(List::of).toList();
    }
    return mark instanceof Mark.Areas areas ? areas.polygons() : List.of();
  }

  /** A mark of the same kind, colour and width with other {@link #shapes}. */
  private static Mark like(Mark mark, List<List<Vec>> shapes) {
    if (mark instanceof Mark.Lines lines) {
      return new Mark.Lines(shapes, lines.colour(), lines.width(), lines.dashed());
    } else if (mark instanceof Mark.Dots dots) {
      return new Mark.Dots(
          shapes.stream().map(dot -> dot.get(0)).toList(), dots.radius(), dots.colour());
    }
    return mark instanceof Mark.Areas areas ? new Mark.Areas(shapes, areas.colour()) : mark;
  }
}
