package org.markovwords.app.panel;

/**
 * The background workers that a job can run on. Each runs one job at a time, and caches its results
 * for the next.
 */
public enum Lane {
  GENERAL,

  /**
   * The worker for tables and searches, which can take minutes and must not delay other results.
   */
  SEARCH
}
