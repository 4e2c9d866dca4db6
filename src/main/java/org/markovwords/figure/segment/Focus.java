package org.markovwords.figure.segment;

/**
 * One crossing that the figure lights.
 *
 * @param explained whether its rule is drawn on it: an edge's midpoint, or a triangle's left part
 * @param firstHidden the index from which on letters, signs and tints are left out
 */
public record Focus(int index, boolean explained, int firstHidden) {
  /** Lights nothing and hides nothing. */
  public static final Focus NONE = new Focus(-1, false, Integer.MAX_VALUE);

  /** Lights nothing and hides every label. */
  public static final Focus BLANK = new Focus(-1, false, 0);

  /** A walk that has just read this crossing. */
  public static Focus reached(int index) {
    return new Focus(index, true, index + 1);
  }
}
