package org.markovwords.app.dom;

/** An action that waits. Starting another one replaces it. */
final class Delay {
  private int generation;
  private boolean pending;

  void start(int milliseconds, Runnable action) {
    int own = ++generation;
    pending = true;
    Dom.later(
        milliseconds,
        () -> {
          if (own == generation) {
            pending = false;
            action.run();
          }
        });
  }

  void cancel() {
    generation++;
    pending = false;
  }

  boolean isPending() {
    return pending;
  }
}
