package org.markovwords.math.search;

import java.util.List;

/**
 * A search for collisions that falls into independent stages. Its answer is the union of theirs.
 * {@link Stages} runs one.
 */
public interface StagedSearch {
  int stages();

  /**
   * The collisions that a stage finds. Another may find the same number, and then at least one of
   * them has all its triples. Any thread may call this.
   */
  List<Collision> search(int stage);

  /** About what share of the work lies in the stages before this one. */
  double shareBefore(int stage);
}
