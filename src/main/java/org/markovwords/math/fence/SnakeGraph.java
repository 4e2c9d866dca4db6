package org.markovwords.math.fence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.markov.Example;
import org.markovwords.support.TextBuffer;

/**
 * The snake graph of a fence (Çanakçı and Schiffler, arXiv:1711.02461): one unit square for each
 * element, each east or north of the one before. Its perfect matchings correspond to the order
 * ideals. The fence of s°(1/2) at k = 0 gives three tiles in a row, with five matchings.
 */
public final class SnakeGraph {
  /** The most tiles. */
  public static final int TILES = 100_000;

  /** A side of a tile, from its lower or left end. */
  public record UnitEdge(int x1, int y1, int x2, int y2) {
    public List<Integer> coordinates() {
      return List.of(x1, y1, x2, y2);
    }
  }

  /** The sides of a tile, in the order of their coordinates. */
  private enum Compass {
    WEST,
    SOUTH,
    NORTH,
    EAST
  }

  private final FencePath fence;
  private final List<Point> corners = new ArrayList<>(List.of(new Point(0, 0)));

  public SnakeGraph(FencePath fence) {
    this.fence = fence;
    for (int tile = 1; tile < fence.size(); tile++) {
      int x = corner(tile).x() + (goesEast(tile) ? 1 : 0);
      corners.add(new Point(x, tile - x));
    }
  }

  /** The snake graph of s°(t), which has m_t perfect matchings. */
  public static SnakeGraph of(Example example) {
    return new SnakeGraph(FencePath.of(example, TILES, "the snake graph"));
  }

  public FencePath fence() {
    return fence;
  }

  /** The lower left corner of a tile. Tiles count from 1, and the first is at the origin. */
  public Point corner(int tile) {
    return corners.get(tile - 1);
  }

  /** E or N for each step from a tile to the next. */
  public String steps() {
    TextBuffer steps = new TextBuffer();
    for (int tile = 1; tile < fence.size(); tile++) {
      steps.add(goesEast(tile) ? "E" : "N");
    }
    return steps.toString();
  }

  /** The perfect matching of an order ideal, with its edges in ascending order. */
  public List<UnitEdge> matching(Set<Integer> ideal) {
    List<UnitEdge> edges = new ArrayList<>();
    for (int tile = 1; tile <= fence.size(); tile++) {
      for (Compass side : Compass.values()) {
        if (neighbour(tile, side) >= tile && isMatched(ideal, tile, side)) {
          edges.add(edge(tile, side));
        }
      }
    }
    edges.sort(
        Comparator.comparingInt(UnitEdge::x1)
            .thenComparingInt(UnitEdge::y1)
            .thenComparingInt(UnitEdge::x2));
    return edges;
  }

  /** The sides of one tile that are in the matching of an order ideal. */
  public List<UnitEdge> matchedSides(Set<Integer> ideal, int tile) {
    List<UnitEdge> edges = new ArrayList<>();
    for (Compass side : Compass.values()) {
      if (isMatched(ideal, tile, side)) {
        edges.add(edge(tile, side));
      }
    }
    return edges;
  }

  /**
   * The matching of the empty ideal has the unshared sides that are horizontal on odd tiles or
   * vertical on even ones. Each tile of the ideal then changes all four of its sides.
   */
  private boolean isMatched(Set<Integer> ideal, int tile, Compass side) {
    int other = neighbour(tile, side);
    boolean horizontal = side == Compass.SOUTH || side == Compass.NORTH;
    return ideal.contains(tile)
        != (other == tile ? horizontal == (tile % 2 == 1) : ideal.contains(other));
  }

  /** The tile across a side, or the tile itself if the side is not shared. */
  private int neighbour(int tile, Compass side) {
    return switch (side) {
      case WEST, SOUTH ->
          tile > 1 && goesEast(tile - 1) == (side == Compass.WEST) ? tile - 1 : tile;
      case EAST, NORTH ->
          tile < fence.size() && goesEast(tile) == (side == Compass.EAST) ? tile + 1 : tile;
    };
  }

  private boolean goesEast(int tile) {
    return fence.risesAfter(tile) == (tile % 2 == 1);
  }

  private UnitEdge edge(int tile, Compass side) {
    Point corner = corner(tile);
    return new UnitEdge(
        corner.x() + (side == Compass.EAST ? 1 : 0),
        corner.y() + (side == Compass.NORTH ? 1 : 0),
        corner.x() + (side == Compass.WEST ? 0 : 1),
        corner.y() + (side == Compass.SOUTH ? 0 : 1));
  }
}
