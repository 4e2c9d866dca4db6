package org.markovwords.figure.segment;

import java.util.List;
import java.util.Optional;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Numbering;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Limits;

/**
 * A rectangular view of the lattice, which maps lattice coordinates to the figure's pixels by a
 * rotation and a scale. An upright figure has one pane, and a ribbon has one for each row.
 *
 * @param stretch the crossings that are drawn in this pane
 * @param window the rectangle to which the grid and the segment are clipped
 * @param room the window with its margins, where captions may go
 * @param origin the pixel position of (0, 0), which may be far outside the figure
 * @param across the pixel displacement from (0, 0) to (1, 0)
 */
public record Pane(Segment segment, Stretch stretch, Box window, Box room, Vec origin, Vec across) {
  /**
   * How many pixels crossed squares may extend beyond the window. The margin keeps the grids of two
   * rows apart.
   */
  static final double FRINGE = 6;

  /** Where lattice points can be clicked. */
  Box clickable() {
    return window.grown(FRINGE + 1);
  }

  /** The pixels to one lattice unit. */
  double unit() {
    return across.distanceTo(new Vec(0, 0));
  }

  public Vec toFrame(Point point) {
    return toFrame(point.x(), point.y());
  }

  Vec toFrame(double x, double y) {
    return origin.plus(x * across.x() + y * across.y(), x * across.y() - y * across.x());
  }

  List<Vec> toFrame(Edge edge) {
    return List.of(toFrame(edge.left()), toFrame(edge.right()));
  }

  Vec midpoint(Edge edge) {
    return toFrame(edge.left()).toward(toFrame(edge.right()), 0.5);
  }

  List<Vec> toFrame(Crossing.OfTriangle triangle) {
    Edge base = triangle.base();
    return List.of(toFrame(base.left()), toFrame(base.right()), toFrame(triangle.apex()));
  }

  Vec toLattice(Vec place) {
    double x = place.x() - origin.x();
    double y = place.y() - origin.y();
    double square = across.x() * across.x() + across.y() * across.y();
    return new Vec(
        (x * across.x() + y * across.y()) / square, (x * across.y() - y * across.x()) / square);
  }

  /**
   * The segment in pixels. L̄_t is shifted by less than 1/(2p), so that it passes no edge's
   * midpoint and agrees with its labels.
   */
  DirectedLine line() {
    Slope slope = segment.slope();
    double shift = segment.shifted() ? Math.min(0.18, 0.36 / slope.p()) : 0;
    return DirectedLine.between(toFrame(-shift, 0), toFrame(slope.q() - shift, slope.p()));
  }

  /** Where the segment is at a crossing, to within one diagonal. */
  Vec placeOf(int index) {
    Vec place = latticePlaceOf(segment.slope(), index);
    return toFrame(place.x(), place.y());
  }

  static Vec latticePlaceOf(Slope slope, int index) {
    double share = Math.max(0.0, Numbering.diagonalUpTo(index + 1)) / slope.pPlusQ();
    return new Vec(share * slope.q(), share * slope.p());
  }

  /** The lattice point near a pixel position, if there is one and it gives a valid slope. */
  public Optional<Point> pointNear(Vec place) {
    Vec exact = toLattice(place);
    Point point = new Point((int) Math.floor(exact.x() + 0.5), (int) Math.floor(exact.y() + 0.5));
    boolean near =
        clickable().contains(toFrame(point))
            && toFrame(point).distanceTo(place) <= Math.min(15, Math.max(5, unit() / 4));
    boolean slope =
        point.x() >= 0
            && point.y() >= 0
            && !point.equals(Point.ORIGIN)
            && point.x() + point.y() <= Limits.P_PLUS_Q;
    return near && slope && (across.y() == 0 || isCornerOfStrip(point))
        ? Optional.of(point)
        : Optional.empty();
  }

  /** A turned pane draws only the crossed triangles, whose corners have |qy − px| &lt; p + q. */
  private boolean isCornerOfStrip(Point point) {
    Slope slope = segment.slope();
    return Math.abs((double) slope.q() * point.y() - (double) slope.p() * point.x())
        < slope.pPlusQ();
  }
}
