package org.markovwords.math.search;

import java.util.List;

/**
 * A search for collisions that is divided into independent stages. Its answer is the union of their
 * answers. {@link Stages} runs one.
 */
public interface StagedSearch {
  int stages();

  /**
   * The collisions that one stage finds. Several stages may find the same number, and then at least
   * one of them reports all its triples. This method is thread-safe.
   */
  List<Collision> search(int stage);

  /** The estimated fraction of the work that lies in the stages before this one. */
  double shareBefore(int stage);
}
