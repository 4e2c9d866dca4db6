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
 * @param beneath the mark that is drawn under the figure's lines
 * @param dots the points that are drawn over them
 */
record RuleMarks(Mark beneath, Mark.Dots dots) {

  /** {@code strokeWidth} is that of the figure's edges. */
  static RuleMarks on(Crossing crossing, Pane pane, double strokeWidth) {
    if (crossing instanceof Crossing.OfTriangle triangle) {
      return onTriangle(pane.toFrame(triangle), pane.line(), strokeWidth);
    }
    List<Vec> ends = pane.toFrame(((Crossing.OfEdge) crossing).edge());
    return onEdge(ends.get(0), ends.get(1), pane.line(), strokeWidth);
  }

  /** Marks an edge's midpoint, and the part of the edge between it and the segment. */
  static RuleMarks onEdge(Vec one, Vec other, DirectedLine segment, double strokeWidth) {
    Vec midpoint = one.toward(other, 0.5);
    return new RuleMarks(
        new Mark.Lines(segment.meeting(one, other), midpoint, Colour.INK, 2.6 * strokeWidth),
        new Mark.Dots(List.of(midpoint), 2.7 * strokeWidth, Colour.INK));
  }

  /**
   * Shades the part of a triangle that is left of the segment, and marks its corners on that side.
   */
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
