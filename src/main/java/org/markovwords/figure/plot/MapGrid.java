package org.markovwords.figure.plot;

import java.util.Optional;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;

/**
 * The grid of the orderings map: one cell for each (q, p) with 0 &lt; p &lt; q and p + q ≤ height.
 *
 * @param origin the pixel position of (0, 0)
 * @param across the width of a cell
 * @param up the height of a cell
 */
public record MapGrid(int height, Vec origin, double across, double up) {
  private static final double LEFT = 38;
  private static final double RIGHT = 6;
  private static final double TOP = 24;
  private static final double WIDEST_CELL = 110;
  private static final double HIGHEST_CELL = 40;

  /** The grid that fills a width. The height must be at least 3, or there are no cells. */
  public static MapGrid of(int height, double width) {
    double across = Math.min(WIDEST_CELL, (width - LEFT - RIGHT) / (height - 2));
    double up = Math.min(HIGHEST_CELL, across);
    int rows = (height - 1) / 2;
    return new MapGrid(height, new Vec(LEFT - 1.5 * across, TOP + (rows + 0.5) * up), across, up);
  }

  Vec at(double q, double p) {
    return origin.plus(q * across, -p * up);
  }

  /** The width that the cells and the axis take. */
  double width() {
    return at(height - 0.5, 0).x() + RIGHT;
  }

  /** The slope of the cell at a pixel position, if there is a cell there. */
  public Optional<Slope> slopeAt(Vec place) {
    int q = (int) Math.floor((place.x() - origin.x()) / across + 0.5);
    int p = (int) Math.floor((origin.y() - place.y()) / up + 0.5);
    return 0 < p && p < q && p + q <= height ? Optional.of(Slope.reduced(p, q)) : Optional.empty();
  }
}
