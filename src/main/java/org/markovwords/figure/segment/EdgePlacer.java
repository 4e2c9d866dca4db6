package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Side;

/**
 * Places the label of one edge. It goes at the midpoint, moved along the edge as far as needed to
 * clear the segment. If that spot is crowded, a grid of nearby positions is searched for the most
 * clearance.
 */
final class EdgePlacer {
  /** The desired clearance around a label, in ems. */
  private static final double CLEARANCE = 0.27;

  /** With this clearance, if there is room for it, the edge is still seen to cross the segment. */
  private static final double ROOM_FOR_STUB = 0.7;

  /** The corners of a label's box are blank, so it may come this many ems nearer to an edge. */
  private static final double BLANK = 0.3;

  /** An edge counts as level if the sine of its angle is less than this. */
  private static final double LEVEL = 0.25;

  /** The search grid: steps from the midpoint along the edge, and steps to either side of it. */
  private static final double STEP_ALONG = 0.025;

  private static final int STEPS_ALONG = 12;
  private static final int STEPS_ASIDE = 4;

  /**
   * What a position loses, in pixels of clearance, for each pixel that it is off its edge. Without
   * it a label would drift into a triangle, and be read as that triangle's.
   */
  private static final double COST_OF_LEAVING_EDGE = 0.08;

  /** What a label beside a level edge gains in the same way, so that it does not touch the edge. */
  private static final double GAIN_FOR_LEAVING_LEVEL_EDGE = 0.2;

  /**
   * What a position loses, in ems of clearance, for each whole edge that it is from the midpoint.
   * Of two equally roomy positions, the one nearer to the midpoint then wins.
   */
  private static final double COST_OF_LEAVING_MIDPOINT = 0.2;

  /**
   * Any other edge must be this many times as far from a label as its own, or it could claim it.
   */
  private static final double FURTHER_THAN_OWN_EDGE = 1.15;

  /** A gap to another label counts at this share, since two labels that are close read as one. */
  private static final double WEIGHT_OF_LABELS = 0.7;

  /**
   * A label on one line is taken with this share of the clearance, since it avoids a worse fault.
   */
  private static final double ENOUGH_FOR_A_ROW = 0.7;

  /** A position that was computed to have the clearance may lack this many pixels by rounding. */
  private static final double ROUNDING = 0.03;

  private final double size;
  private final double dotRadius;
  private final List<TextBlock> neighbours;
  private final DirectedLine segment;

  /** 1 if the label belongs left of the segment, and −1 if right. */
  private final int side;

  /** The edge, directed towards its end on the label's side. */
  private final DirectedLine edge;

  /** The other sides of the two triangles at the edge, which have those triangles on their left. */
  private final List<DirectedLine> around = new ArrayList<>();

  EdgePlacer(
      Crossing.OfEdge crossing,
      Pane pane,
      double size,
      double dotRadius,
      List<TextBlock> neighbours) {

    this.size = size;
    this.dotRadius = dotRadius;
    this.neighbours = neighbours;
    segment = pane.line();
    side = crossing.midpoint() == Side.RIGHT ? -1 : 1;
    Vec left = pane.toFrame(crossing.edge().left());
    Vec right = pane.toFrame(crossing.edge().right());
    edge = side > 0 ? DirectedLine.between(right, left) : DirectedLine.between(left, right);
    Vec ahead =
        pane.toFrame(((Crossing.OfTriangle) pane.segment().crossing(crossing.index() + 1)).apex());
    Vec behind = ahead.toward(left.toward(right, 0.5), 2);
    around.add(DirectedLine.between(right, ahead));
    around.add(DirectedLine.between(ahead, left));
    around.add(DirectedLine.between(left, behind));
    around.add(DirectedLine.between(behind, right));
  }

  /**
   * Returns the label at its position. On a level edge a minus sign would look like part of the
   * edge, so there the label is set on one line beside the edge. Other labels follow suit if they
   * fit.
   */
  TextBlock place(TextBlock stacked) {
    if (Math.abs(edge.left().x()) < LEVEL) {
      TextBlock row = stacked.inRow();
      Vec place = roomiest(row.box(), true);
      double aside = Math.abs(edge.leftness(place));
      boolean clear =
          aside > edge.reach(row.box())
              && roomAt(row.box(), place.x(), place.y(), aside)
                  >= ENOUGH_FOR_A_ROW * CLEARANCE * size;
      if (clear || stacked.lines().size() == 1 || stacked.lines().get(1).isDashes()) {
        return row.at(place);
      }
    }
    for (double fromSegment : new double[] {ROOM_FOR_STUB, CLEARANCE}) {
      Vec place = onEdge(stacked.box(), fromSegment * size);
      if (roomAt(stacked.box(), place.x(), place.y(), 0) >= fromSegment * size - ROUNDING) {
        return stacked.at(place);
      }
    }
    return stacked.at(roomiest(stacked.box(), false));
  }

  /** The point of the edge nearest to its midpoint at which a box is this far from the segment. */
  private Vec onEdge(Box box, double distance) {
    double start = side * segment.leftness(edge.from());
    double share =
        (segment.reach(box) + distance - start) / (side * segment.leftness(edge.to()) - start);
    return edge.from().toward(edge.to(), Math.max(0.5, share));
  }

  private Vec roomiest(Box box, boolean beside) {
    double wanted = CLEARANCE * size;
    double across = edge.to().x() - edge.from().x();
    double down = edge.to().y() - edge.from().y();
    Vec best = edge.from();
    double stepAside = (edge.reach(box) + wanted) / STEPS_ASIDE;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= STEPS_ALONG; i++) {
      for (int j = -STEPS_ASIDE; j <= STEPS_ASIDE; j++) {
        double share = 0.5 + i * STEP_ALONG;
        double aside = Math.abs(j * stepAside);
        double bonus =
            (beside ? GAIN_FOR_LEAVING_LEVEL_EDGE : -COST_OF_LEAVING_EDGE) * aside
                - COST_OF_LEAVING_MIDPOINT * size * (share - 0.5);
        if (wanted + bonus <= bestScore) {
          continue;
        }
        double x = edge.from().x() + share * across + j * stepAside * edge.left().x();
        double y = edge.from().y() + share * down + j * stepAside * edge.left().y();
        double score = Math.min(wanted, roomAt(box, x, y, aside)) + bonus;
        if (score > bestScore) {
          bestScore = score;
          best = new Vec(x, y);
        }
      }
    }
    return best;
  }

  /** The clearance of a label centred at (x, y), which is {@code aside} pixels off its own edge. */
  private double roomAt(Box box, double x, double y, double aside) {
    double room = side * segment.leftness(x, y) - segment.reach(box);
    for (int i = 0; i < around.size(); i++) {
      DirectedLine other = around.get(i);
      double distance = other.leftness(x, y);
      room = Math.min(room, distance - other.reach(box) + BLANK * size);
      room = Math.min(room, distance - FURTHER_THAN_OWN_EDGE * aside);
    }
    for (int i = 0; i < neighbours.size(); i++) {
      Box other = neighbours.get(i).box();
      room =
          Math.min(
              room,
              WEIGHT_OF_LABELS
                  * gap(
                      box,
                      other.centre().x() - x,
                      other.centre().y() - y,
                      other.width(),
                      other.height()));
    }
    if (dotRadius > 0) {
      double toMidpointX = (edge.from().x() + edge.to().x()) / 2 - x;
      double toMidpointY = (edge.from().y() + edge.to().y()) / 2 - y;
      room = Math.min(room, gap(box, toMidpointX, toMidpointY, dotRadius, dotRadius));
    }
    return room;
  }

  /** The gap between a box and another one at a given offset. It is negative if they overlap. */
  private static double gap(Box box, double right, double down, double width, double height) {
    return Math.max(
        Math.abs(right) - (box.width() + width) / 2, Math.abs(down) - (box.height() + height) / 2);
  }
}
