package org.markovwords.app.panel;

/** When a panel is rendered while the reader types, and its place in the worker's order. */
public enum Priority {
  /** Rendered on every keystroke. */
  IMMEDIATE,
  /** Rendered when the typing pauses, and shown as stale until then. */
  DEBOUNCED,
  /**
   * Debounced too. The job may run for hours, so it gives up the worker to any job of higher
   * priority.
   */
  PREEMPTIBLE
}
