package org.markovwords.math.reduction;

import org.markovwords.support.Refusal;

/**
 * One of several equal shares of a search, counted from 1. The pairs of cones are dealt out to the
 * parts in turn, so all take about the same time.
 */
public record Part(int index, int count) {
  public static final Part WHOLE = new Part(1, 1);

  public Part {
    if (index < 1 || index > count) {
      throw new Refusal(
          "There is no part " + index + " of " + count + ". Parts are counted from 1 to N.");
    }
  }

  /**
   * The least {@code first} for which this part has the pair of the cones {@code first} and {@code
   * second}. The pairs are dealt in the order (0, 0), (0, 1), (1, 1), (0, 2), ….
   */
  int firstPartnerOf(int second) {
    long dealt = (long) second * (second + 1) / 2;
    return (int) ((index - 1L + count - dealt % count) % count);
  }
}
