package org.markovwords.math.markov;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.CrossingWalk;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Generator;
import org.markovwords.support.PackedList;

/** The signs along a segment: one for a triangle, and k for an edge (Section 2.3). */
public record SignString(Segment segment, Parameters parameters) {
  /** Triangles always count, and a block holds at most two of them. */
  private static final int LONGER_THAN_ANY_BLOCK = 8;

  /** A maximal run of equal signs, and the crossings from its first sign to its last. */
  public record Block(Sign sign, Int length, Stretch stretch) {}

  /** The lengths of the blocks: s°(t) for L_t, and s(t) for L̄_t. */
  public List<Int> sequence() {
    PackedList.Builder<Int> lengths = new PackedList.Builder<>(segment.whole().length());
    walk(segment.whole(), (sign, tally, from, to) -> lengths.addByCode(tally.codeIn(lengths)));
    return lengths.build();
  }

  /** The whole blocks that meet a stretch. */
  public List<Block> blocks(Stretch stretch) {
    List<Block> blocks = new ArrayList<>();
    walk(
        stretch.widened(LONGER_THAN_ANY_BLOCK),
        (sign, tally, from, to) -> blocks.add(new Block(sign, tally.sum, new Stretch(from, to))));
    blocks.removeIf(block -> block.stretch().within(stretch).length() == 0);
    return blocks;
  }

  private interface BlockVisitor {
    void visit(Sign sign, Tally tally, int from, int to);
  }

  private void walk(Stretch stretch, BlockVisitor visitor) {
    Tally empty = new Tally(Int.ZERO);
    Tally tally = empty;
    Sign sign = Sign.MINUS;
    int from = 0;
    int to = 0;
    CrossingWalk walk = segment.walk(stretch);
    while (walk.advance()) {
      if (empty.after(walk).isZero) {
        continue;
      }
      Sign next = walk.sign();
      if (next != sign && !tally.isZero) {
        visitor.visit(sign, tally, from, to);
        tally = empty;
      }
      if (tally.isZero) {
        sign = next;
        from = walk.index();
      }
      tally = tally.after(walk);
      to = walk.index() + 1;
    }
    if (!tally.isZero) {
      visitor.visit(sign, tally, from, to);
    }
  }

  /**
   * The length of a block so far. Millions of blocks are made in only a few ways, so each tally
   * keeps the ones that follow from it, and no sum is computed twice.
   */
  private final class Tally {
    private final Int sum;
    private final boolean isZero;
    private final @Nullable Tally[] afterEdge = new Tally[Generator.values().length];
    private @Nullable Tally afterTriangle;
    private int code = -1;

    Tally(Int sum) {
      this.sum = sum;
      isZero = sum.signum() == 0;
    }

    int codeIn(PackedList.Builder<Int> lengths) {
      if (code < 0) {
        code = lengths.codeOf(sum);
      }
      return code;
    }

    @SuppressWarnings("EnumOrdinal") // TeaVM's EnumMap tests the class of each key, which is slow.
    Tally after(CrossingWalk crossing) {
      if (!crossing.isAtEdge()) {
        afterTriangle = afterTriangle == null ? new Tally(sum.plus(Int.ONE)) : afterTriangle;
        return afterTriangle;
      }
      Generator generator = crossing.generator();
      Tally next = afterEdge[generator.ordinal()];
      if (next == null) {
        next = new Tally(sum.plus(parameters.k(generator)));
        afterEdge[generator.ordinal()] = next;
      }
      return next;
    }
  }
}
