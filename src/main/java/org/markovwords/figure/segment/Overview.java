package org.markovwords.figure.segment;

import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;

/**
 * The minimap beside a ribbon: the whole segment, small and upright, with the visible part marked.
 *
 * @param unit the pixels in one lattice unit
 */
record Overview(Segment segment, Vec centre, double unit) {
  /** Padding for the highlight, which also enlarges the touch target. */
  private static final double MARGIN = 12;

  private static final double LARGEST_UNIT = 14;
  private static final double MARK_WIDTH = 13;

  /** The largest overview whose lattice fits a width and a height. */
  static Overview within(Segment segment, double width, double height) {
    Slope slope = segment.slope();
    double unit = Math.min(LARGEST_UNIT, Math.min(width / slope.q(), height / slope.p()));
    return new Overview(Segment.plain(slope), new Vec(0, 0), unit);
  }

  Overview centredAt(Vec place) {
    return new Overview(segment, place, unit);
  }

  double width() {
    return unit * segment.slope().q() + 2 * MARGIN;
  }

  double height() {
    return unit * segment.slope().p() + 2 * MARGIN;
  }

  Box box() {
    return new Box(centre, width(), height());
  }

  /** Projects a pixel position onto the segment: 0 at its start, and 1 at its end. */
  double shareAt(Vec place) {
    Vec exact = pane().toLattice(place);
    double p = segment.slope().p();
    double q = segment.slope().q();
    return Math.max(0, Math.min(1, (exact.x() * q + exact.y() * p) / (p * p + q * q)));
  }

  private Pane pane() {
    Vec origin = centre.plus(MARGIN - width() / 2, height() / 2 - MARGIN);
    return new Pane(segment, segment.whole(), box(), box(), origin, new Vec(unit, 0));
  }

  /** Draws the overview, highlighting the segment between two positions from 0 to 1. */
  List<Mark> marks(double from, double to) {
    DirectedLine line = pane().line();
    Vec first = line.from().toward(line.to(), from);
    Vec last = line.from().toward(line.to(), to);
    return List.of(
        new Mark.Lines(first, last, Colour.LIT, MARK_WIDTH),
        new Mark.Lines(Grid.lines(pane(), List.of()), Colour.FAINT, 0.6),
        new Mark.Lines(line.from(), line.to(), Colour.MUTED, 1),
        new Mark.Lines(first, last, Colour.INK, 2.2),
        new Mark.Dots(List.of(first, last), 2.4, Colour.INK));
  }
}
