package org.markovwords.app.state;

/** The page's timers. Starting one that is running restarts it. */
public enum Timer {
  /**
   * A pause in typing or dragging, after which any debounced panels are rendered. A drag's address
   * waits for it too, since browsers limit how often the address may change.
   */
  DEBOUNCE(300),
  /** A longer pause in typing, which shows the input errors and closes the history entry. */
  IDLE(800),
  /** Ticks while the worker needs watching. See {@link WorkerState#afterTick}. */
  WATCHDOG(250);

  private final int milliseconds;

  Timer(int milliseconds) {
    this.milliseconds = milliseconds;
  }

  public int milliseconds() {
    return milliseconds;
  }
}
