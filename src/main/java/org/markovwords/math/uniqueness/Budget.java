package org.markovwords.math.uniqueness;

import org.markovwords.math.sieve.Uniqueness;

/** How much work one search for collisions may be, where it runs. */
public enum Budget {
  /** The page and JavaScript. */
  BROWSER(60, Uniqueness.MOST_IN_BROWSER),
  JVM(10 * 3600, Uniqueness.MOST_ON_JVM);

  private final double seconds;
  private final double solutions;

  Budget(double seconds, double solutions) {
    this.seconds = seconds;
    this.solutions = solutions;
  }

  /** The limit on a reduction's estimated time on one core of the JVM. */
  double seconds() {
    return seconds;
  }

  /** The limit on the solutions that the sieve visits. */
  double solutions() {
    return solutions;
  }
}
