package org.markovwords.math.words;

import org.markovwords.math.farey.Slope;

/** A generator of the free group. They name the horizontal, diagonal and vertical edges. */
public enum Generator {
  X('x', "horizontal"),
  Y('y', "diagonal"),
  Z('z', "vertical");

  private final char symbol;
  private final String direction;

  Generator(char symbol, String direction) {
    this.symbol = symbol;
    this.direction = direction;
  }

  /**
   * The middle letter α of ω_t. It belongs to the edge whose midpoint is (q/2, p/2), so the
   * parities of p and q decide it.
   */
  public static Generator centralTo(Slope slope) {
    if (slope.p() % 2 == 0) {
      return X;
    }
    return slope.q() % 2 == 0 ? Z : Y;
  }

  /** The generator of an edge whose ends differ by this much. */
  public static Generator ofDirection(int across, int up) {
    if (up == 0) {
      return X;
    }
    return across == 0 ? Z : Y;
  }

  public char symbol() {
    return symbol;
  }

  /** How its edges lie. */
  public String direction() {
    return direction;
  }
}
