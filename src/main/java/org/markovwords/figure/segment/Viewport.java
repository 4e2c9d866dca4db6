package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Numbering;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Limits;

/**
 * Where the lattice lies in a frame.
 *
 * @param centre the place in the lattice that is in the middle of the frame
 * @param unit the pixels to one lattice unit
 */
public record Viewport(Segment segment, double width, double height, Vec centre, double unit) {
  /** A unit at which every layer has room for its labels. */
  private static final double READABLE_UNIT = 100;

  /** Room above and below for the names of the end points. */
  private static final double MARGIN = 30;

  private static final double SIDE_MARGIN = 12;
  private static final double LARGEST_FITTED_UNIT = 190;
  private static final double LARGEST_UNIT = 420;

  /** The whole segment, as large as the room allows. */
  public static Viewport fitted(Segment segment, Room room) {
    double unit = fittingUnit(segment, room.width(), room.mostHeight());
    double height =
        Math.max(room.leastHeight(), Math.ceil(unit * segment.slope().p() + 2 * MARGIN));
    return new Viewport(segment, room.width(), height, middle(segment), unit);
  }

  private static double fittingUnit(Segment segment, double width, double height) {
    return Math.min(
        LARGEST_FITTED_UNIT,
        Math.min(
            (width - 2 * SIDE_MARGIN) / across(segment),
            (height - 2 * MARGIN) / segment.slope().p()));
  }

  private static Vec middle(Segment segment) {
    return new Vec(segment.slope().q() - across(segment) / 2.0, segment.slope().p() / 2.0);
  }

  private static int across(Segment segment) {
    return segment.slope().q() + (segment.shifted() ? 1 : 0);
  }

  /** The same frame at a zoom, which is kept within bounds. */
  public Viewport at(Zoom zoom) {
    double least = fittingUnit(segment, width, height) / 4;
    Vec wanted = zoom.centre();
    Vec kept =
        new Vec(
            Math.max(-1, Math.min(segment.slope().q(), wanted.x())),
            Math.max(0, Math.min(segment.slope().p(), wanted.y())));
    return new Viewport(
        segment, width, height, kept, Math.max(least, Math.min(LARGEST_UNIT, zoom.unit())));
  }

  /** The zoom that magnifies about a place in the frame, and then moves the picture. */
  public Zoom moved(double factor, Vec fixed, Vec movement) {
    double magnified = at(Zoom.of(centre, unit * factor)).unit;
    Vec anchor = toLattice(fixed);
    Vec target = fixed.plus(movement.x() - width / 2, movement.y() - height / 2);
    Viewport moved =
        at(Zoom.of(anchor.plus(-target.x() / magnified, target.y() / magnified), magnified));
    return Zoom.of(moved.centre, moved.unit);
  }

  /** The zoom that magnifies about the middle of the frame. */
  public Zoom magnified(double factor) {
    return moved(factor, frame().centre(), new Vec(0, 0));
  }

  /** The zoom that looks a share of the frame further right and further up. */
  public Zoom panned(double right, double up) {
    return moved(1, frame().centre(), new Vec(-right * width, up * height));
  }

  /** The zoom that has a crossing in the middle, with room for its labels. */
  public Zoom centredOn(int index) {
    Vec place = placeOf(index);
    // Half a unit from the top and bottom, so that the first and last rows fill the frame.
    return Zoom.of(
        new Vec(place.x(), Math.max(0.5, Math.min(segment.slope().p() - 0.5, place.y()))),
        Math.max(unit, READABLE_UNIT));
  }

  /** A crossing near the middle of the frame. */
  public int nearestCrossing() {
    return Numbering.ofDiagonal((int) Math.max(0, centre.x() + centre.y()));
  }

  /** Whether a crossing is in the frame, with a little room around it. */
  public boolean shows(int index) {
    Vec place = placeOf(index);
    return frame().grown(-MARGIN / 2).contains(toFrame(place.x(), place.y()));
  }

  /** Where the segment is at a crossing, to within one diagonal. */
  private Vec placeOf(int index) {
    double share = Math.max(0.0, Numbering.diagonalUpTo(index + 1)) / segment.slope().pPlusQ();
    return new Vec(share * segment.slope().q(), share * segment.slope().p());
  }

  /** The frame cut down to the lattice, where the lattice is in its middle and smaller. */
  Viewport trimmed(double sideMargin) {
    if (!centre.equals(middle(segment))) {
      return this;
    }
    return new Viewport(
        segment,
        Math.min(width, Math.ceil(unit * across(segment) + 2 * sideMargin)),
        Math.min(height, Math.ceil(unit * segment.slope().p() + 2 * MARGIN)),
        centre,
        unit);
  }

  public Box frame() {
    return new Box(new Vec(width / 2, height / 2), width, height);
  }

  public Vec toFrame(Point point) {
    return toFrame(point.x(), point.y());
  }

  List<Vec> toFrame(Crossing.OfTriangle triangle) {
    List<Vec> corners = new ArrayList<>();
    triangle.vertices().forEach(vertex -> corners.add(toFrame(vertex)));
    return corners;
  }

  Vec toFrame(double x, double y) {
    return new Vec(width / 2 + (x - centre.x()) * unit, height / 2 - (y - centre.y()) * unit);
  }

  Vec toLattice(Vec place) {
    return centre.plus((place.x() - width / 2) / unit, (height / 2 - place.y()) / unit);
  }

  /** The lattice point that a click here means, if it is near one that gives a slope. */
  public Optional<Point> pointNear(Vec place) {
    Vec exact = toLattice(place);
    Point point = new Point((int) Math.floor(exact.x() + 0.5), (int) Math.floor(exact.y() + 0.5));
    boolean near = toFrame(point).distanceTo(place) <= Math.min(15, Math.max(5, unit / 4));
    boolean slope =
        point.x() >= 0
            && point.y() >= 0
            && !point.equals(Point.ORIGIN)
            && point.x() + point.y() <= Limits.P_PLUS_Q;
    return near && slope ? Optional.of(point) : Optional.empty();
  }

  /**
   * The ends of the segment as it is drawn. A shift of 1/(2p) would reach a midpoint, and the
   * picture would then contradict its labels.
   */
  List<Vec> segmentEnds() {
    double shift = segment.shifted() ? Math.min(0.18, 0.36 / segment.slope().p()) : 0;
    return List.of(toFrame(-shift, 0), toFrame(segment.slope().q() - shift, segment.slope().p()));
  }

  /** The crossings in the frame, and a few beyond it. */
  Stretch visibleCrossings() {
    List<Vec> inside = frame().grown(1.5 * unit).clip(segmentEnds().get(0), segmentEnds().get(1));
    if (inside.isEmpty()) {
      return new Stretch(0, 0);
    }
    Vec first = toLattice(inside.get(0));
    Vec last = toLattice(inside.get(1));
    return segment.between((int) (first.x() + first.y()) - 1, (int) (last.x() + last.y()) + 1);
  }
}
