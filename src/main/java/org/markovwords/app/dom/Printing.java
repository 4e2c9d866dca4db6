package org.markovwords.app.dom;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;

/** Reports when printing starts (true) and ends (false). */
final class Printing {
  private final Consumer<Boolean> listener;

  /**
   * Whether we are between beforeprint and afterprint. During a print preview, the "print" media
   * query may switch on and off several times.
   */
  private boolean betweenPrintEvents;

  private boolean onPaper;

  Printing(Consumer<Boolean> listener) {
    this.listener = listener;
  }

  void listen() {
    Dom.on(Window.current(), "beforeprint", event -> changed(true));
    Dom.on(Window.current(), "afterprint", event -> changed(false));
    onChangeOfMedium(() -> changed(betweenPrintEvents));
  }

  private void changed(boolean betweenEvents) {
    betweenPrintEvents = betweenEvents;
    if (onPaper != (betweenPrintEvents || isPrintMedium())) {
      onPaper = !onPaper;
      listener.accept(onPaper);
    }
  }

  @JSBody(script = "return matchMedia('print').matches;")
  private static native boolean isPrintMedium();

  @JSBody(
      params = "callback",
      script = "matchMedia('print').addListener(function() { callback(); });")
  private static native void onChangeOfMedium(Dom.Callback callback);
}
