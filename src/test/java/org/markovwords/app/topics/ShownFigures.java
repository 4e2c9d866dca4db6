package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the lattice and the snake graph back from the coordinates in their SVG. */
final class ShownFigures {
  private ShownFigures() {}

  /** The drawn segment has the slope p/q, and each label stands at the crossing that gives it. */
  static void assertUprightLattice(Shown figure, Student student) {
    List<Point2D> ends = figure.withClass("line-ink").get(0).points();
    double unit = (ends.get(1).getX() - ends.get(0).getX()) / student.q();
    assertEquals(student.p() * unit, ends.get(0).getY() - ends.get(1).getY(), 0.1, "the slope");
    List<Student.Reading> walk = student.walk();
    List<StringBuilder> labels = Stream.generate(StringBuilder::new).limit(walk.size()).toList();
    for (Glyph glyph : glyphs(figure)) {
      double x = (glyph.x() - ends.get(0).getX()) / unit;
      double y = (ends.get(0).getY() - glyph.y()) / unit;
      int direction = List.of("fill-x", "fill-y", "fill-z").indexOf(glyph.fill());
      int crossing =
          direction >= 0
              ? 2 * student.nearestEdge(direction, x, y) + 1
              : 2 * student.edgesBefore(x, y + 4 / unit);
      labels.get(crossing).append(Shown.compact(glyph.character()));
    }
    assertEquals(
        walk.stream().map(reading -> Student.typeset(reading.letter()) + reading.signs()).toList(),
        labels.stream().map(StringBuilder::toString).toList());
  }

  private record Glyph(String character, double x, double y, String fill) {}

  /** The characters of the crossings' labels: first the letters, then exponents, then signs. */
  private static List<Glyph> glyphs(Shown figure) {
    List<Shown> runs = new ArrayList<>(figure.withTag("text"));
    runs.removeIf(run -> !run.attribute("class").matches("fill-([xyz]|ink)"));
    runs.sort(
        Comparator.comparing((Shown run) -> !run.attribute("font-style").equals("italic"))
            .thenComparingDouble(run -> Double.parseDouble(run.attribute("font-size"))));
    List<Glyph> glyphs = new ArrayList<>();
    for (Shown run : runs) {
      String[] characters = run.element().getTextContent().split("");
      String[] xs = run.attribute("x").split(" ");
      String[] ys = run.attribute("y").split(" ");
      assertEquals(characters.length, xs.length, "each character has its own position");
      for (int i = 0; i < xs.length; i++) {
        glyphs.add(
            new Glyph(
                characters[i],
                Double.parseDouble(xs[i]),
                Double.parseDouble(ys[i]),
                run.attribute("class")));
      }
    }
    return glyphs;
  }

  /** The snake graph runs straight where the signs change, and turns where they repeat. */
  static void assertSnake(Shown panel, String signs) {
    Map<Integer, List<Point2D>> tiles = new TreeMap<>();
    for (Shown tile : panel.all(part -> part.attribute("id").startsWith("tile-"))) {
      tiles.put(
          Integer.parseInt(tile.attribute("aria-label").replaceAll("\\D", "")),
          tile.withTag("path").get(0).points());
    }
    assertTrue(tiles.containsKey(1) && !tiles.containsKey(signs.length()), "the number of tiles");
    tiles.forEach(
        (number, tile) -> {
          List<Point2D> before = tiles.get(number - 1);
          List<Point2D> after = tiles.get(number + 1);
          if (before != null
              && after != null
              && commonCorners(before, tile) == 2
              && commonCorners(tile, after) == 2) {
            assertEquals(
                signs.charAt(number - 1) != signs.charAt(number),
                commonCorners(before, after) == 0,
                "straight at tile " + number);
          }
        });
  }

  private static long commonCorners(List<Point2D> one, List<Point2D> other) {
    return one.stream()
        .filter(corner -> other.stream().anyMatch(near -> near.distance(corner) < 0.1))
        .count();
  }
}
