package org.markovwords.app.dom;

import java.util.Optional;
import org.teavm.jso.dom.html.HTMLElement;

/** The bar that tells what the worker is doing, with Cancel. Short work never shows it. */
final class Status {
  private static final int UNNOTICED_MILLISECONDS = 200;

  private final HTMLElement bar = Dom.byId("status");
  private final Delay appearance = new Delay();

  void listen(Runnable cancel, Runnable resume) {
    Dom.onClick(
        "cancel",
        () -> {
          cancel.run();
          Dom.flag(Dom.byId("cancelled"), "hidden", false);
        });
    Dom.onClick("resume", resume);
  }

  void show(Optional<String> work) {
    Dom.flag(Dom.byId("cancelled"), "hidden", true);
    if (work.isEmpty()) {
      appearance.cancel();
      reveal(false);
      return;
    }
    Dom.byId("status-text").setTextContent(work.get());
    if (!appearance.isPending() && bar.hasAttribute("hidden")) {
      appearance.start(UNNOTICED_MILLISECONDS, () -> reveal(true));
    }
  }

  private void reveal(boolean working) {
    Dom.flag(bar, "hidden", !working);
    Dom.flag(Dom.root(), "data-working", working);
  }
}
