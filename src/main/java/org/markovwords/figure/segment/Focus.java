package org.markovwords.figure.segment;

/**
 * The crossing (edge or triangle) that the figure highlights during a walk or an exercise.
 *
 * @param explained whether to draw what decides its sign: an edge's midpoint, or a triangle's left
 *     part
 * @param firstHidden the first crossing whose letter, signs and tint are not yet shown
 */
public record Focus(int index, boolean explained, int firstHidden) {
  /** No highlight, and all labels shown. */
  public static final Focus NONE = new Focus(-1, false, Integer.MAX_VALUE);

  /** No highlight, and all labels hidden. */
  public static final Focus BLANK = new Focus(-1, false, 0);

  /** Like {@link #NONE}, but the labels stay where a walk has put them, clear of the midpoints. */
  public static final Focus AFTER_WALK = new Focus(Integer.MAX_VALUE, false, Integer.MAX_VALUE);

  /** Like {@link #BLANK}, but the captions leave room for the labels as a walk will put them. */
  public static final Focus BEFORE_WALK = new Focus(Integer.MAX_VALUE, false, 0);

  /** A walk that has just read this crossing. */
  public static Focus reached(int index) {
    return new Focus(index, true, index + 1);
  }
}
