package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;

/**
 * The marks that show why one crossing has its letter and its sign.
 *
 * @param beneath what lies under the lines of the figure
 * @param dots what lies over them
 */
record RuleMarks(Mark beneath, Mark.Dots dots) {

  /** The pen is the width of an edge. */
  static RuleMarks on(Crossing crossing, Pane pane, double strokeWidth) {
    if (crossing instanceof Crossing.OfTriangle triangle) {
      return onTriangle(pane.toFrame(triangle), pane.line(), strokeWidth);
    }
    List<Vec> ends = pane.toFrame(((Crossing.OfEdge) crossing).edge());
    return onEdge(ends.get(0), ends.get(1), pane.line(), strokeWidth);
  }

  /** The midpoint, and the way to it from the segment along the edge. */
  static RuleMarks onEdge(Vec one, Vec other, DirectedLine segment, double strokeWidth) {
    Vec midpoint = one.toward(other, 0.5);
    return new RuleMarks(
        new Mark.Lines(segment.meeting(one, other), midpoint, Colour.INK, 2.6 * strokeWidth),
        new Mark.Dots(List.of(midpoint), 2.7 * strokeWidth, Colour.INK));
  }

  /** The part left of the segment, and the triangle's corners that lie there. */
  static RuleMarks onTriangle(List<Vec> corners, DirectedLine segment, double strokeWidth) {
    List<Vec> border = new ArrayList<>();
    List<Vec> onLeft = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vec corner = corners.get(i);
      Vec next = corners.get((i + 1) % corners.size());
      if (isLeft(corner, segment)) {
        onLeft.add(corner);
        border.add(corner);
      }
      if (isLeft(corner, segment) != isLeft(next, segment)) {
        border.add(segment.meeting(corner, next));
      }
    }

    return new RuleMarks(
        new Mark.Areas(List.of(border), Colour.DEEP),
        new Mark.Dots(onLeft, 2.7 * strokeWidth, Colour.INK));
  }

  /** Rounding must not put an end of the segment on its left. */
  private static boolean isLeft(Vec corner, DirectedLine segment) {
    return segment.leftness(corner) > 1e-6;
  }
}
