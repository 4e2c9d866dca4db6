package org.markovwords.figure.segment;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Numbering;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;

/**
 * The layout that shows the lattice upright, and can be panned and zoomed.
 *
 * @param centre the lattice coordinates of the middle of the figure
 * @param unit the pixels in one lattice unit
 */
public record Viewport(
    Content content, Room.Medium medium, double width, double height, Vec centre, double unit)
    implements Layout {
  /** The size of the labels after zooming in to read them. */
  private static final double READING_SIZE = 16;

  /** Room above and below for the names of the end points. */
  private static final double MARGIN = 30;

  private static final double TIGHT_MARGIN = 20;
  private static final double SIDE_MARGIN = 12;

  /** On a phone each side margin shrinks to this share of the width. */
  private static final double SIDE_SHARE = 0.022;

  private static final double MARGIN_FOR_PART_NAMES = 80;
  private static final double LARGEST_FITTED_UNIT = 190;
  private static final double LARGEST_UNIT_ON_PAPER = 115;
  private static final double LARGEST_UNIT = 420;

  /** The whole segment, as large as the room allows. On paper the frame is cut down to it. */
  public static Viewport fitted(Content content, Room room) {
    Segment segment = content.segment();
    double unit = fittingUnit(content, room.width(), room.mostHeight());
    double width = room.width();
    if (room.medium() == Room.Medium.PAPER) {
      unit = Math.min(unit, LARGEST_UNIT_ON_PAPER);
      double margin = content.has(Layer.PARTS) ? MARGIN_FOR_PART_NAMES : MARGIN;
      width = Math.min(width, Math.ceil(unit * across(segment) + 2 * margin));
    }
    double height =
        Math.max(room.leastHeight(), Math.ceil(unit * segment.slope().p() + 2 * MARGIN));
    return new Viewport(content, room.medium(), width, height, middle(segment), unit);
  }

  /** The whole segment, as large as a box allows, with the least margins that hold its captions. */
  public static Viewport filling(Content content, double width, double height) {
    Segment segment = content.segment();
    int rise = segment.slope().p();
    double unit =
        Math.min((width - 2 * SIDE_MARGIN) / across(segment), (height - 2 * TIGHT_MARGIN) / rise);
    return new Viewport(
        content,
        Room.Medium.BOARD,
        unit * across(segment) + 2 * SIDE_MARGIN,
        unit * rise + 2 * TIGHT_MARGIN,
        middle(segment),
        unit);
  }

  private static Vec middle(Segment segment) {
    return new Vec(segment.slope().q() - across(segment) / 2.0, segment.slope().p() / 2.0);
  }

  /** The viewport at the reader's zoom. */
  public static Viewport zoomed(Content content, Room room, Zoom zoom) {
    Viewport fitted = fitted(content, room);
    // An export keeps the height that the figure has on the page, so that it shows what the reader
    // saw.
    double height =
        room.medium() == Room.Medium.PAPER
            ? fitted(content, Room.onPage(room.width())).height
            : fitted.height;
    return new Viewport(content, room.medium(), room.width(), height, fitted.centre, fitted.unit)
        .at(zoom);
  }

  private static double fittingUnit(Content content, double width, double height) {
    Segment segment = content.segment();
    // A step r of the Cohn path may lie on the right border, with its letter beyond.
    double margin =
        content.has(Layer.COHN) && segment.slope().p() > segment.slope().q()
            ? MARGIN
            : Math.min(SIDE_MARGIN, SIDE_SHARE * width);
    return Math.min(
        LARGEST_FITTED_UNIT * Math.max(1, height / Room.USUAL_HEIGHT),
        Math.min(
            (width - 2 * margin) / across(segment), (height - 2 * MARGIN) / segment.slope().p()));
  }

  private static int across(Segment segment) {
    return segment.slope().q() + (segment.shifted() ? 1 : 0);
  }

  private Slope slope() {
    return content.segment().slope();
  }

  /** This viewport at another zoom, clamped so that the segment stays in reach. */
  private Viewport at(Zoom zoom) {
    double least = fittingUnit(content, width, height) / 4;
    Vec wanted = zoom.centre();
    Vec kept =
        new Vec(
            Math.max(-1, Math.min(slope().q(), wanted.x())),
            Math.max(0, Math.min(slope().p(), wanted.y())));
    return new Viewport(
        content, medium, width, height, kept, Math.max(least, Math.min(LARGEST_UNIT, zoom.unit())));
  }

  /** The zoom that magnifies about a place in the frame, and then moves the picture. */
  public Zoom moved(double factor, Vec fixed, Vec movement) {
    double magnified = at(Zoom.of(centre, unit * factor)).unit;
    Vec anchor = pane().toLattice(fixed);
    Vec target = fixed.plus(movement.x() - width / 2, movement.y() - height / 2);
    Viewport moved =
        at(Zoom.of(anchor.plus(-target.x() / magnified, target.y() / magnified), magnified));
    return Zoom.of(moved.centre, moved.unit);
  }

  /** The zoom that magnifies about the middle of the frame. */
  public Zoom magnified(double factor) {
    return moved(factor, frame().centre(), new Vec(0, 0));
  }

  /** The zoom after panning right and up by these fractions of the frame's width and height. */
  public Zoom panned(double right, double up) {
    return moved(1, frame().centre(), new Vec(-right * width, up * height));
  }

  /** The zoom that has a crossing in the middle, with room for its labels. */
  public Zoom centredOn(int index) {
    Vec place = Pane.latticePlaceOf(slope(), index);
    // Half a unit from the top and bottom, so that the first and last rows fill the frame.
    return Zoom.of(
        new Vec(place.x(), Math.max(0.5, Math.min(slope().p() - 0.5, place.y()))),
        Math.max(unit, READING_SIZE * Lettering.unitInEms(content, true)));
  }

  /** A crossing near the middle of the frame. */
  public int nearestCrossing() {
    return Numbering.ofDiagonal((int) Math.max(0, centre.x() + centre.y()));
  }

  @Override
  public Viewport showing(Set<Layer> layers) {
    return new Viewport(content.with(layers), medium, width, height, centre, unit);
  }

  @Override
  public boolean shows(int index) {
    return frame().grown(-MARGIN / 2).contains(pane().placeOf(index));
  }

  /** Whether the frame holds the whole segment. */
  public boolean isWhole() {
    DirectedLine line = pane().line();
    return frame().contains(line.from()) && frame().contains(line.to());
  }

  @Override
  public Units units() {
    return new Units(pane().origin(), unit, unit, "The coordinates are those of the lattice.");
  }

  @Override
  public Lettering lettering() {
    return Lettering.of(content, unit, medium);
  }

  @Override
  public List<Pane> panes() {
    Pane all = pane();
    Stretch stretch = new Stretch(0, 0);
    List<Vec> inside = frame().grown(1.5 * unit).clip(all.line().from(), all.line().to());
    if (!inside.isEmpty() && unit >= Grid.SMALLEST_UNIT) {
      Vec first = all.toLattice(inside.get(0));
      Vec last = all.toLattice(inside.get(1));
      stretch =
          all.segment().between((int) (first.x() + first.y()) - 1, (int) (last.x() + last.y()) + 1);
    }
    return List.of(new Pane(all.segment(), stretch, frame(), frame(), all.origin(), all.across()));
  }

  /** A pane that has every crossing, including those outside the figure. */
  private Pane pane() {
    Vec origin = frame().centre().plus(-centre.x() * unit, centre.y() * unit);
    Segment segment = content.segment();
    return new Pane(segment, segment.whole(), frame(), frame(), origin, new Vec(unit, 0));
  }

  private Box frame() {
    return new Box(new Vec(width / 2, height / 2), width, height);
  }
}
