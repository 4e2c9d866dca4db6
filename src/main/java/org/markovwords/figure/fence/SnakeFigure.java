package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.fence.SnakeDiagram;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.lattice.Point;
import org.markovwords.text.notation.Formula;

/**
 * A snake graph with the perfect matching of an order ideal in heavy lines. The ideal's tiles are
 * shaded, and a ring marks each tile that can flip.
 */
public final class SnakeFigure {
  private static final double LEAST_SIDE = 26;
  private static final double MOST_SIDE = 40;
  private static final double MARGIN = 11;

  /** A short graph has larger tiles, while it stays within a square of this side. */
  private static final double SMALL_FIGURE = 240;

  private final SnakeDiagram diagram;
  private final SnakeGraph graph;
  private final Set<Integer> ideal;
  private final ElementLabels labels;
  private final double side;
  private final SnakeLayout layout;

  private final List<List<Vec>> shaded = new ArrayList<>();
  private final List<Vec> rings = new ArrayList<>();
  private final List<Mark> halos = new ArrayList<>();
  private final List<List<Vec>> tiles = new ArrayList<>();
  private final List<List<Vec>> dotted = new ArrayList<>();
  private final List<List<Vec>> matched = new ArrayList<>();
  private final List<Mark> numbers = new ArrayList<>();

  private SnakeFigure(SnakeDiagram diagram, Set<Integer> places, double room) {
    this.diagram = diagram;
    graph = diagram.graph();
    ideal = diagram.tilesOf(places);
    labels = ElementLabels.of(diagram.fence());
    Point end = graph.corner(graph.fence().size());
    double roomy = Math.min(room - 2 * MARGIN, SMALL_FIGURE) / (Math.max(end.x(), end.y()) + 1);
    side =
        Math.floor(Math.max(Math.max(LEAST_SIDE, labels.width() + 13), Math.min(MOST_SIDE, roomy)));
    layout = SnakeLayout.of(graph, (room - 2 * MARGIN) / side);
  }

  /** The ideal is given by its places in the Hasse diagram. */
  public static Scene draw(SnakeDiagram diagram, Set<Integer> ideal, double room) {
    return new SnakeFigure(diagram, ideal, room).scene();
  }

  private Scene scene() {
    for (int tile = 1; tile <= graph.fence().size(); tile++) {
      add(tile);
    }
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark.NamedLayer("tile in the ideal", new Mark.Areas(shaded, Colour.DEEP)));
    marks.add(new Mark.NamedLayer("ring", new Mark.Dots(rings, ringRadius(), Colour.MUTED)));
    marks.add(
        new Mark.NamedLayer(
            "inside of a ring", new Mark.Dots(rings, ringRadius() - 0.9, Colour.PAPER)));
    marks.addAll(halos);
    marks.add(new Mark.NamedLayer("tile", new Mark.Lines(tiles, Colour.MUTED, 0.7)));
    marks.add(new Mark.NamedLayer("continuation", new Mark.Lines(dotted, Colour.MUTED, 1.1, true)));
    marks.add(new Mark.NamedLayer("matched edge", new Mark.Lines(matched, Colour.INK, 3.4)));
    marks.add(new Mark.NamedLayer("number", numbers));
    String description =
        "The snake graph with a perfect matching. It has "
            + diagram.tiles().size()
            + " tiles drawn, of which "
            + rings.size()
            + " can flip.";
    String note =
        ElementLabels.leftOut(diagram.fence(), "Dotted tiles stand for a longer zigzag.")
            + (layout.isTurned() ? " The graph is turned so that it lies level." : "")
            + (layout.rows() > 1 ? " Each row goes on at the left of the next." : "");
    return new Scene(
            Math.ceil(2 * MARGIN + layout.width() * side),
            Math.ceil(2 * MARGIN + layout.height() * side),
            description,
            marks)
        .in(
            new Units(
                at(1, 0, 0),
                side,
                side,
                "A tile is a unit square, and the first has its corner at the origin."))
        .noting(note.trim());
  }

  private double ringRadius() {
    return Math.max(labels.width() / 2 + 3, 0.34 * side);
  }

  private void add(int tile) {
    List<Vec> square = List.of(at(tile, 0, 0), at(tile, 1, 0), at(tile, 1, 1), at(tile, 0, 1));
    List<Vec> outline = new ArrayList<>(square);
    outline.add(square.get(0));
    Vec centre = at(tile, 0.5, 0.5);
    if (ideal.contains(tile)) {
      shaded.add(square);
    }
    stub(tile, tile - 1);
    stub(tile, tile + 1);
    int place = diagram.tiles().indexOf(tile);
    if (place < 0) {
      dotted.add(outline);
      numbers.add(new Mark.Text(centre.plus(0, -3), Formula.of("…"), Scene.LEGIBLE, Colour.INK));
      return;
    }
    tiles.add(outline);
    halos.add(
        new Mark.Group(
            new Meaning.OfElement(place), List.of(new Mark.Areas(List.of(square), Colour.HALO))));
    numbers.add(labels.at(place, centre, Colour.INK));
    if (graph.fence().canToggle(ideal, tile)) {
      rings.add(centre);
    }
    Point corner = graph.corner(tile);
    for (SnakeGraph.UnitEdge edge : graph.matchedSides(ideal, tile)) {
      List<Vec> line =
          List.of(
              at(tile, edge.x1() - corner.x(), edge.y1() - corner.y()),
              at(tile, edge.x2() - corner.x(), edge.y2() - corner.y()));
      if (!matched.contains(line)) {
        matched.add(line);
      }
    }
  }

  /** Where a neighbour is in another row, the start of its sides is dotted. */
  private void stub(int tile, int neighbour) {
    if (neighbour < 1 || neighbour > graph.fence().size()) {
      return;
    }
    int east = graph.corner(neighbour).x() - graph.corner(tile).x();
    int north = graph.corner(neighbour).y() - graph.corner(tile).y();
    if (at(tile, east, north).distanceTo(at(neighbour, 0, 0)) > 1) {
      for (int end : List.of(-1, 1)) {
        double x = (1 + east + end * north) / 2.0;
        double y = (1 + north + end * east) / 2.0;
        double length = (MARGIN - 1) / side;
        dotted.add(List.of(at(tile, x, y), at(tile, x + east * length, y + north * length)));
      }
    }
  }

  /** The point of a tile that is so many sides east and north of its lower left corner. */
  private Vec at(int tile, double east, double north) {
    Vec place = layout.at(tile, east, north);
    return new Vec(MARGIN + place.x() * side, MARGIN + place.y() * side);
  }
}
