package org.markovwords.math.lattice;

import java.util.function.Consumer;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Generator;
import org.markovwords.support.PackedList;

/** The path through the lattice points just right of L_t, whose steps spell c_t (Section 4.1). */
public final class CohnPath {
  /** A step of the path. */
  public record Step(Point from, Point to) {
    public CohnLetter letter() {
      if (from.y() == to.y()) {
        return CohnLetter.P;
      }
      return from.x() == to.x() ? CohnLetter.R : CohnLetter.Q;
    }

    /** The triangle that has it as a side, or for q the two that it cuts and their diagonal. */
    public Stretch alongside() {
      int d = from.x() + from.y();
      return switch (letter()) {
        case P -> Stretch.at(Numbering.ofDiagonal(d + 1) - 1);
        case Q -> Stretch.at(Numbering.ofDiagonal(d + 1)).widened(1);
        case R -> Stretch.at(Numbering.ofDiagonal(d) + 1);
      };
    }
  }

  private CohnPath() {}

  /** The word c_t, which by convention is p at 0/1 and r at 1/0. */
  public static CohnWord wordOf(Slope slope) {
    if (slope.isBoundary()) {
      return CohnWord.of(slope.equals(Slope.ZERO) ? CohnLetter.P : CohnLetter.R);
    }
    PackedList.Builder<CohnLetter> letters = new PackedList.Builder<>(length(slope));
    walk(slope, Segment.plain(slope).whole(), step -> letters.add(step.letter()));
    return new CohnWord(letters.build());
  }

  /** The number of steps. Each one advances by 1 along the longer side. */
  public static int length(Slope slope) {
    return Math.max(slope.p(), slope.q());
  }

  /** Visits, in order, the steps between the points that a stretch of L_t records. */
  public static void walk(Slope slope, Stretch stretch, Consumer<Step> visitor) {
    Segment segment = Segment.plain(slope);
    Point last = stretch.contains(segment.whole().from()) ? Point.ORIGIN : null;
    CrossingWalk walk = segment.walk(stretch);
    while (walk.advance()) {
      if (walk.isAtEdge() && walk.generator() != Generator.Y) {
        Point point = walk.right();
        if (last != null && !point.equals(last)) {
          visitor.accept(new Step(last, point));
        }
        last = point;
      }
    }
    if (last != null && stretch.contains(segment.whole().to() - 1)) {
      visitor.accept(new Step(last, segment.end()));
    }
  }
}
