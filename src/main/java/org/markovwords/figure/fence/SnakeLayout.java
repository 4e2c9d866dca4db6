package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.lattice.Point;

/**
 * Places the tiles of a snake graph in a grid of so many columns. A graph that does not fit is cut
 * into pieces. They stand side by side, each under the slope of the one before, in bands.
 *
 * @param cells the column of each tile and its row, which counts downward
 */
record SnakeLayout(List<Point> cells, int columns, int rows, boolean inPieces) {
  private static final int MOST_ROWS = 16;
  private static final int ROWS_OF_A_PIECE = 7;

  /** The empty cells between two pieces, in a row and across a corner. */
  private static final int GAP = 1;

  static SnakeLayout of(SnakeGraph graph, int columns) {
    int size = graph.fence().size();
    boolean whole = graph.corner(size).x() < columns && graph.corner(size).y() < MOST_ROWS;
    List<Point> cells = new ArrayList<>();
    List<Point> band = new ArrayList<>();
    int top = 0;
    for (int first = 1; first <= size; ) {
      List<Point> piece = piece(graph, first, columns, whole ? MOST_ROWS : ROWS_OF_A_PIECE);
      int shift = clearance(band, piece);
      if (shift + piece.get(piece.size() - 1).x() >= columns) {
        top = close(band, top, cells) + GAP;
        shift = 0;
      }
      for (Point cell : piece) {
        band.add(new Point(cell.x() + shift, cell.y()));
      }
      first += piece.size();
    }
    int rows = close(band, top, cells);
    return new SnakeLayout(
        cells, Collections.max(cells, Comparator.comparingInt(Point::x)).x() + 1, rows, !whole);
  }

  /** As many tiles from the first on as fit, counted from its corner. */
  private static List<Point> piece(SnakeGraph graph, int first, int columns, int rows) {
    List<Point> piece = new ArrayList<>();
    for (int tile = first; tile <= graph.fence().size(); tile++) {
      Point cell =
          new Point(
              graph.corner(tile).x() - graph.corner(first).x(),
              graph.corner(tile).y() - graph.corner(first).y());
      if (cell.x() >= columns || cell.y() >= rows) {
        break;
      }
      piece.add(cell);
    }
    return piece;
  }

  /** How far right a piece must go to keep clear of a band's tiles. */
  private static int clearance(List<Point> band, List<Point> piece) {
    int shift = 0;
    for (Point placed : band) {
      for (Point cell : piece) {
        if (Math.abs(placed.y() - cell.y()) <= GAP) {
          shift = Math.max(shift, placed.x() - cell.x() + 1 + GAP);
        }
      }
    }
    return shift;
  }

  /** Moves a band's tiles into the cells, from a top row down, and gives the row after it. */
  private static int close(List<Point> band, int top, List<Point> cells) {
    int bottom = top + Collections.max(band, Comparator.comparingInt(Point::y)).y();
    band.forEach(cell -> cells.add(new Point(cell.x(), bottom - cell.y())));
    band.clear();
    return bottom + 1;
  }
}
