package org.markovwords.figure.segment;

import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Numbering;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Generator;

/**
 * The places where a {@link Ribbon} may wrap. The lattice lines most nearly perpendicular to the
 * segment cut it into cells of equal length, and a row holds a whole number of cells. A line is
 * known by its number n, as in x = n, y = n or x + y = n.
 */
record Cells(Segment segment, Generator direction) {
  static Cells of(Segment segment) {
    int p = segment.slope().p();
    int q = segment.slope().q();
    return new Cells(segment, 2 * p <= q ? Generator.Z : 2 * q <= p ? Generator.X : Generator.Y);
  }

  /** The length of the segment in lattice units. */
  double segmentLength() {
    double p = segment.slope().p();
    double q = segment.slope().q();
    return Math.sqrt(p * p + q * q);
  }

  /**
   * The number of the first cutting line. The shifted segment starts left of the origin, on the
   * line y = 0.
   */
  int first() {
    return segment.shifted() && direction != Generator.X ? -1 : 0;
  }

  /** The number of the line through the end of the segment. */
  int last() {
    Slope slope = segment.slope();
    return switch (direction) {
      case X -> slope.p();
      case Y -> slope.pPlusQ();
      case Z -> slope.q();
    };
  }

  int count() {
    return last() - first();
  }

  /** The length of one cell along the segment. */
  double length() {
    return segmentLength() / last();
  }

  /** How far an edge on a cutting line extends along the segment, in lattice units. */
  double overhang() {
    int p = segment.slope().p();
    int q = segment.slope().q();
    return Math.min(Math.abs(p - q), Math.min(p, q)) / segmentLength();
  }

  /**
   * The crossings (edges and triangles on the segment) from line {@code from}, inclusive, to line
   * {@code to}, exclusive.
   */
  Stretch between(int from, int to) {
    Stretch whole = segment.whole();
    return new Stretch(from <= first() ? 0 : indexOf(from), to >= last() ? whole.to() : indexOf(to))
        .within(whole);
  }

  /** The line at which the cell of a crossing begins. */
  int containing(int index) {
    int line = (int) ((Numbering.diagonalUpTo(index) + 2.0) * last() / segment.slope().pPlusQ());
    while (line > first() && (line >= last() || indexOf(line) > index)) {
      line--;
    }
    return line;
  }

  private int indexOf(int line) {
    return Numbering.ofLine(segment.slope(), direction, line);
  }
}
