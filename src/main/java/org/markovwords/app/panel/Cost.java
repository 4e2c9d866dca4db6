package org.markovwords.app.panel;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.markov.SizeEstimate;

/** Decides from a link whether a task is light enough for the page's thread. */
@FunctionalInterface
public interface Cost {
  /** The task looks at a bounded stretch of the segment. */
  Cost NONE = link -> true;

  /** The task needs the numbers or the whole words of the example. */
  Cost EXAMPLE = exampleUpTo(1000);

  /** The task always goes to the worker. */
  Cost HEAVY = link -> false;

  /** Whether the work takes a few milliseconds at most. */
  boolean isLight(Link link);

  /** Light up to this p + q, while the numbers have at most 2,000 digits. */
  static Cost exampleUpTo(int pPlusQ) {
    return link ->
        link.get(Keys.SLOPE).pPlusQ() <= pPlusQ && SizeEstimate.workingDigits(link.query()) <= 2000;
  }
}
