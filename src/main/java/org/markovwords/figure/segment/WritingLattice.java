package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;

/**
 * The upright lattice for a problem sheet, large enough to write in by hand. One that is too large
 * for an A4 page is cut into pieces along lattice lines. The rotated layout, {@link Ribbon}, would
 * not do: a photocopy has no colours, so only an edge's direction tells its letter.
 */
public final class WritingLattice {
  /** The side of the square that a piece may fill, in pixels, of which 100 are 20.5 mm. */
  private static final double SIDE = 800;

  /**
   * A small lattice is enlarged only up to this height in pixels, so that two problems still fit on
   * a page.
   */
  private static final double HEIGHT_OF_SMALL_LATTICE = 300;

  private static final double LEAST_UNIT = 100;
  private static final double LARGEST_UNIT = 150;

  /** Room around the lattice for the names of the end points. */
  private static final double MARGIN = 30;

  private WritingLattice() {}

  /** The pieces from the origin on. Each begins at the lattice line where the last one ends. */
  public static List<Layout> pieces(Content content) {
    Slope slope = content.segment().slope();
    int p = slope.p();
    int q = slope.q();
    double unit =
        Math.max(
            Math.max(LEAST_UNIT, Scene.LEGIBLE * Lettering.unitInEms(content, true)),
            Math.min(LARGEST_UNIT, Math.min(SIDE / q, HEIGHT_OF_SMALL_LATTICE / p)));
    int along = Math.max(p, q);
    int across = Math.min(p, q);
    int most = (int) (SIDE / unit);
    // A piece that starts or ends inside a square needs up to one more square across.
    int count = along <= most ? 1 : ceilingOf(along, Math.min(most, (most - 1) * along / across));
    List<Layout> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = ceilingOf(along * i, count);
      int to = ceilingOf(along * (i + 1), count);
      int low = from * across / along;
      int high = ceilingOf(to * across, along);
      pieces.add(
          p > q
              ? between(content, new Vec(low, from), new Vec(high, to), unit)
              : between(content, new Vec(from, low), new Vec(to, high), unit));
    }
    return pieces;
  }

  private static Layout between(Content content, Vec lowerLeft, Vec upperRight, double unit) {
    return new Viewport(
        content,
        Room.Medium.PAPER,
        (upperRight.x() - lowerLeft.x()) * unit + 2 * MARGIN,
        (upperRight.y() - lowerLeft.y()) * unit + 2 * MARGIN,
        lowerLeft.toward(upperRight, 0.5),
        unit);
  }

  private static int ceilingOf(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
