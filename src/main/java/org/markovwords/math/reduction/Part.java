package org.markovwords.math.reduction;

import org.markovwords.support.Refusal;

/**
 * One of several equal shares of a search, counted from 1. The pairs of cones are dealt out to the
 * parts in turn, so all take about the same time.
 */
public record Part(int index, int count) {
  /** So that stepping on by the count cannot overflow an int. */
  private static final int MOST = 1_000_000_000;

  public static final Part WHOLE = new Part(1, 1);

  public Part {
    if (index < 1 || index > count || count > MOST) {
      throw new Refusal(
          "There is no part "
              + index
              + " of "
              + count
              + ". Parts are counted from 1 to N, and N is at most 10^9.");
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
