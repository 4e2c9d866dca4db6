package org.markovwords.app.panel;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.checks.ChecksPanel;
import org.markovwords.math.markov.SizeEstimate;

/** What the time for a piece of work depends on, and so whether it needs the worker. */
public enum Cost {
  /** It looks at a bounded stretch of the segment. */
  NONE,
  EXAMPLE,
  /** Like an example, but only while a walk is under way. */
  WALK,
  CHECKS,
  SEARCH;

  private static final int LIGHT_P_PLUS_Q = 1000;
  private static final int LIGHT_DIGITS = 2000;
  private static final int LIGHT_P_PLUS_Q_FOR_CHECKS = 24;

  /** Whether the work takes a few milliseconds at most. */
  public boolean isLight(Link link) {
    return switch (this) {
      case NONE -> true;
      case EXAMPLE -> isWithin(link, LIGHT_P_PLUS_Q);
      case WALK -> link.get(Keys.STEP) <= 0 || EXAMPLE.isLight(link);
      case CHECKS -> isWithin(link, LIGHT_P_PLUS_Q_FOR_CHECKS) || !ChecksPanel.runs(link);
      case SEARCH -> false;
    };
  }

  private static boolean isWithin(Link link, int height) {
    return link.get(Keys.SLOPE).pPlusQ() <= height
        && SizeEstimate.workingDigits(link.query()) <= LIGHT_DIGITS;
  }
}
