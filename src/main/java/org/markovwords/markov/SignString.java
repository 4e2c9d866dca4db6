package org.markovwords.markov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.markovwords.arithmetic.Int;
import org.markovwords.lattice.Crossing;
import org.markovwords.lattice.Segment;
import org.markovwords.lattice.Sign;
import org.markovwords.lattice.Stretch;

/** The signs along a segment: one for a triangle, and k for an edge (Section 2.3). */
public record SignString(Segment segment, Parameters parameters) {
  /**
   * Triangles always count, and between two of one sign and the next of that sign lies a triangle
   * of the other, so a block never spans this many crossings.
   */
  private static final int LONGER_THAN_ANY_BLOCK = 12;

  /** A maximal run of equal signs, and the crossings from its first sign to its last. */
  public record Block(Sign sign, Int length, Stretch stretch) {}

  /** How many copies of its sign a crossing gives. */
  public Int multiplicity(Crossing crossing) {
    return crossing instanceof Crossing.OfEdge crossed
        ? parameters.k(crossed.edge().generator())
        : Int.ONE;
  }

  /** The lengths of the blocks: s°(t) for L_t, and s(t) for L̄_t. */
  public List<Int> sequence() {
    // Millions of blocks have only a few lengths, so equal ones share an object.
    Map<Int, Int> shared = new HashMap<>();
    List<Int> lengths = new ArrayList<>();
    walk(segment.whole(), block -> lengths.add(shared.computeIfAbsent(block.length(), n -> n)));
    return Collections.unmodifiableList(lengths);
  }

  /** The whole blocks that meet a stretch. */
  public List<Block> blocks(Stretch stretch) {
    List<Block> blocks = new ArrayList<>();
    walk(stretch.widened(LONGER_THAN_ANY_BLOCK), blocks::add);
    blocks.removeIf(block -> block.stretch().within(stretch).length() == 0);
    return blocks;
  }

  private void walk(Stretch stretch, Consumer<Block> visitor) {
    Sign sign = null;
    Int length = Int.ZERO;
    int from = 0;
    int to = 0;
    for (Crossing crossing : segment.crossings(stretch)) {
      Int count = multiplicity(crossing);
      if (count.signum() == 0) {
        continue;
      }
      if (crossing.sign() == sign) {
        length = length.plus(count);
      } else {
        if (sign != null) {
          visitor.accept(new Block(sign, length, new Stretch(from, to)));
        }
        sign = crossing.sign();
        length = count;
        from = crossing.index();
      }
      to = crossing.index() + 1;
    }
    if (sign != null) {
      visitor.accept(new Block(sign, length, new Stretch(from, to)));
    }
  }
}
