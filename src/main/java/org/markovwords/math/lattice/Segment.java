package org.markovwords.math.lattice;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;

/**
 * The segment L_t from (0, 0) to (q, p), or L̄_t, which is L_t moved left by an infinitesimal ε.
 * {@link Numbering} gives its crossings their indices.
 */
public record Segment(Slope slope, boolean shifted) {
  public Segment {
    if (slope.isBoundary()) {
      throw new IllegalArgumentException(slope + " has no segment");
    }
  }

  /** L_t (Section 2.3). */
  public static Segment plain(Slope slope) {
    return new Segment(slope, false);
  }

  /** L̄_t (Section 5.2), which crosses the edge it starts on and not the one it ends on. */
  public static Segment shifted(Slope slope) {
    return new Segment(slope, true);
  }

  /** ω_t as the paper defines it: read from L_t, and by convention x at 0/1 and z at 1/0. */
  public static Word wordOf(Slope slope) {
    if (slope.isBoundary()) {
      return Word.of(slope.equals(Slope.ZERO) ? Letter.X : Letter.Z);
    }
    return plain(slope).word();
  }

  public Point end() {
    return new Point(slope.q(), slope.p());
  }

  public Stretch whole() {
    return new Stretch(
        shifted ? 0 : Numbering.ofFirstTriangle(), Numbering.ofTriangleBefore(end()) + 1);
  }

  /** The crossings between the diagonals x + y = first and x + y = last, both included. */
  public Stretch between(int firstDiagonal, int lastDiagonal) {
    return new Stretch(Numbering.ofDiagonal(firstDiagonal), Numbering.ofDiagonal(lastDiagonal) + 1)
        .within(whole());
  }

  /** The index of the edge whose midpoint is the centre of L_t. */
  public int centre() {
    return Numbering.ofCentre(slope);
  }

  /** The index of the edge that gives the word's letter number n, counted from 0. */
  public int indexOfLetter(int n) {
    return Numbering.ofEdge(whole().from(), n);
  }

  /** The number of crossed edges. */
  public int letterCount() {
    return Numbering.edgesIn(whole());
  }

  public CrossingWalk walk(Stretch stretch) {
    return new CrossingWalk(this, stretch.within(whole()));
  }

  /** The crossings of a stretch, in order. */
  public List<Crossing> crossings(Stretch stretch) {
    List<Crossing> crossings = new ArrayList<>();
    CrossingWalk walk = walk(stretch);
    while (walk.advance()) {
      crossings.add(walk.crossing());
    }
    return crossings;
  }

  public Crossing crossing(int index) {
    return crossings(Stretch.at(index)).get(0);
  }

  /** The sides of a crossed triangle that the segment does not cross: the outline of PG(t). */
  public List<Edge> uncrossedSides(Crossing.OfTriangle triangle) {
    Edge base = triangle.base();
    Point apex = triangle.apex();
    Edge onLeft = new Edge(base.left(), apex);
    Edge onRight = new Edge(apex, base.right());
    if (triangle.index() == whole().to() - 1) {
      return List.of(onLeft, onRight);
    } else if (triangle.index() == whole().from()) {
      return List.of(base, onRight);
    }
    return List.of(triangle.sign() == Sign.MINUS ? onLeft : onRight);
  }

  /** The letters of the crossed edges: ω_t for L_t, and ω̄_t for L̄_t. */
  public Word word() {
    return word(whole());
  }

  public Word word(Stretch stretch) {
    Word.Builder word = new Word.Builder(Numbering.edgesIn(stretch.within(whole())));
    CrossingWalk walk = walk(stretch);
    while (walk.advance()) {
      if (walk.isAtEdge()) {
        word.add(walk.letter());
      }
    }
    return word.build();
  }
}
