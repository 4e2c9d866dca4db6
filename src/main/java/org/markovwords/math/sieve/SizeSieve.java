package org.markovwords.math.sieve;

import java.util.Arrays;

/**
 * Rules out numbers whose size log₁₀(Km) is near no other. It sees each size as a position, a whole
 * number that {@link Slice} rounds it to, and equal numbers have positions within a reach of each
 * other. It cuts the positions into slots, which wrap around, and keeps two bits for each: marked
 * once, and marked again. A position marks its own slot and the one at its reach, so two that are
 * within reach always share a slot.
 */
final class SizeSieve {
  /**
   * There are 16 slots in a word, and a word or more for each position. So few share a slot by
   * chance.
   */
  private int[] words = new int[0];

  private int lastWord;
  private int reach;

  /** A slot has 2 to this power positions. */
  private int shift;

  /**
   * Clears the sieve for some positions. Its slots cover a width before they wrap, and are as
   * narrow as that and the reach allow.
   */
  void clear(int count, int width, int newReach) {
    int length = Integer.highestOneBit(2 * Math.max(1, count) - 1);
    if (words.length < length) {
      words = new int[length];
    }
    Arrays.fill(words, 0, length, 0);
    lastWord = length - 1;
    reach = newReach;
    shift =
        Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(4 * reach, width / 16 / length - 1));
  }

  void mark(int position) {
    int slot = position >>> shift;
    markSlot(slot);
    if ((position + reach) >>> shift != slot) {
      markSlot(slot + 1);
    }
  }

  /** Whether a position that was marked shares a slot with another. */
  boolean isShared(int position) {
    int slot = position >>> shift;
    int bits = bitsOf(slot);
    return (((position + reach) >>> shift == slot ? bits : bits | bitsOf(slot + 1)) & 2) != 0;
  }

  private void markSlot(int slot) {
    int index = (slot >>> 4) & lastWord;
    int once = 1 << (2 * (slot & 15));
    words[index] |= once | ((words[index] & once) << 1);
  }

  private int bitsOf(int slot) {
    return words[(slot >>> 4) & lastWord] >>> (2 * (slot & 15));
  }
}
