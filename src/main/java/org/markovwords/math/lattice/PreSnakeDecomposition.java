package org.markovwords.math.lattice;

import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;

/**
 * The pre-snake graph PG(t) as a copy of PG(r), a middle square of two triangles, and a copy of
 * PG(s), for the Farey triple (r, t, s) (Lemma 3.11). A boundary slope has an empty part.
 */
public record PreSnakeDecomposition(Stretch left, Stretch middle, Stretch right) {
  public static PreSnakeDecomposition of(Slope slope) {
    // PG(r) has the 2(p + q) − 2 triangles of L_r, and they come first.
    Stretch whole = Segment.plain(slope).whole();
    int squareStart = whole.from() + 4 * FareyTree.tripleOf(slope).left().pPlusQ() - 4;
    Stretch middle = new Stretch(squareStart - 1, squareStart + 4).within(whole);
    return new PreSnakeDecomposition(
        new Stretch(whole.from(), middle.from()), middle, new Stretch(middle.to(), whole.to()));
  }
}
