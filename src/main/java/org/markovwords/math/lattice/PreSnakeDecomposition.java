package org.markovwords.math.lattice;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;

/**
 * The pre-snake graph PG(t) as a copy of PG(r), a middle square of two triangles, and a copy of
 * PG(s), for the Farey triple (r, t, s) (Lemma 3.11). A boundary slope has an empty part.
 */
public record PreSnakeDecomposition(Stretch left, Stretch middle, Stretch right) {
  public static PreSnakeDecomposition of(Slope slope) {
    // PG(r) comes first and ends at the point (q, p) of r. The square is around the next diagonal.
    Stretch whole = Segment.plain(slope).whole();
    int diagonal = Numbering.ofDiagonal(FareyTree.tripleOf(slope).left().pPlusQ());
    Stretch middle = Stretch.at(diagonal).widened(2).within(whole);
    return new PreSnakeDecomposition(
        new Stretch(whole.from(), middle.from()), middle, new Stretch(middle.to(), whole.to()));
  }

  /**
   * The middle edges of the two outer parts, whose letters differ from those in ω_r and ω_s
   * (Proposition 3.9).
   */
  public List<Integer> flipped() {
    List<Integer> edges = new ArrayList<>();
    for (Stretch part : List.of(left, right)) {
      if (part.length() > 0) {
        edges.add((part.from() + part.to() - 1) / 2);
      }
    }
    return edges;
  }
}
