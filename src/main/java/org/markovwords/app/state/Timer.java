package org.markovwords.app.state;

/** The page's timers. Starting one that is running restarts it. */
public enum Timer {
  /**
   * A pause in typing or dragging, after which the address is written and any debounced panels are
   * rendered. Safari allows 100 changes of address in 30 seconds.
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
