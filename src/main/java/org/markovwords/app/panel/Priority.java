package org.markovwords.app.panel;

/** How soon after a new input a panel is drawn. It is marked as stale until then. */
public enum Priority {
  /** Before the next paint. */
  FIRST,
  /** Just after that paint. */
  NEXT,
  /** When the typing pauses. */
  LATER,
  /** The same, but its work may take hours, so it gives way to any other. */
  LAST;

  public boolean isWithin(Priority limit) {
    return compareTo(limit) <= 0;
  }
}
