package org.markovwords.app.dom;

import java.util.OptionalInt;
import org.teavm.jso.browser.Window;

/** A restartable timer. Starting it again cancels the pending action. */
final class Delay {
  private OptionalInt timeout = OptionalInt.empty();

  void start(int milliseconds, Runnable action) {
    cancel();
    timeout =
        OptionalInt.of(
            Window.setTimeout(
                () -> {
                  timeout = OptionalInt.empty();
                  action.run();
                },
                milliseconds));
  }

  void cancel() {
    timeout.ifPresent(Window::clearTimeout);
    timeout = OptionalInt.empty();
  }

  boolean isPending() {
    return timeout.isPresent();
  }
}
