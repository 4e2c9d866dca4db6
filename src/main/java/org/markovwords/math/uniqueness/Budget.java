package org.markovwords.math.uniqueness;

import org.markovwords.math.sieve.Uniqueness;

/** The limits on the work of one search for collisions, for each platform. */
public enum Budget {
  /** The limits for the page and the JavaScript library. */
  BROWSER(60, Uniqueness.MOST_IN_BROWSER),
  JVM(10 * 3600, Uniqueness.MOST_ON_JVM);

  private final double seconds;
  private final double solutions;

  Budget(double seconds, double solutions) {
    this.seconds = seconds;
    this.solutions = solutions;
  }

  /** The limit on the estimated time of a search by lattice reduction, on one core of the JVM. */
  double seconds() {
    return seconds;
  }

  /** The limit on the solutions that the sieve visits. */
  double solutions() {
    return solutions;
  }
}
