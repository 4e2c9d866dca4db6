package org.markovwords.app.panel;

/** The workers. Each runs one job at a time, and keeps what it has computed for the next. */
public enum Lane {
  GENERAL,

  /** For tables and searches, which can take minutes. Nothing else waits for them. */
  SEARCH
}
