package org.markovwords.app.state;

/** What the page waits for. */
public enum Timer {
  /** The next paint. The time is for a page that is not being painted. */
  PAINT(1500),
  /** A pause in typing, after which the parts below the first screen are drawn. */
  PAUSE(250),
  /** The end of the current task, so that a key can come between two panels. */
  YIELD(0),
  /** A longer pause, after which the problem with a text is shown. */
  PROBLEM(700),
  /** Keystrokes closer together than this make one entry in the history. */
  BURST(1500),
  /** Changing the address is slow, and Safari allows only 100 changes in 30 seconds. */
  ADDRESS(320),
  /** Work that ends sooner is not announced. */
  NOTICE(200),
  /** An outdated job gets this long to end by itself, which keeps what the worker has cached. */
  PATIENCE(500),
  /** One of several waits for the first message of a new worker. */
  SILENCE(500);

  private final int milliseconds;

  Timer(int milliseconds) {
    this.milliseconds = milliseconds;
  }

  public int milliseconds() {
    return milliseconds;
  }
}
