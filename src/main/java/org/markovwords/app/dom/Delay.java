package org.markovwords.app.dom;

/** An action that waits. Starting another one replaces it. */
final class Delay {
  private int generation;
  private boolean pending;

  /** Returns a way to end the wait early. The action runs at most once. */
  Runnable start(int milliseconds, Runnable action) {
    int own = ++generation;
    pending = true;
    Runnable end =
        () -> {
          if (own == generation) {
            cancel();
            action.run();
          }
        };
    Dom.later(milliseconds, end);
    return end;
  }

  void cancel() {
    generation++;
    pending = false;
  }

  boolean isPending() {
    return pending;
  }
}
