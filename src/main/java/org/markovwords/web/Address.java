package org.markovwords.web;

import java.util.List;
import java.util.function.Consumer;
import org.markovwords.link.Arrival;
import org.markovwords.link.Key;
import org.markovwords.link.Keys;
import org.markovwords.link.Link;
import org.markovwords.reading.Typed;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;

/** Keeps the address bar and the history in step with the link. */
final class Address {
  /** Keystrokes closer together than this make one entry in the history. */
  private static final int BURST_MILLISECONDS = 1500;

  /** Safari allows 100 changes of address in 30 seconds. */
  private static final int SPACING_MILLISECONDS = 400;

  /** Back returns to an earlier value of one of these. The other keys replace the entry. */
  private static final List<Key<?>> PLACES =
      List.of(
          Keys.SLOPE, Keys.K, Keys.SIGMA, Keys.VIEW, Keys.FIND, Keys.TABLE, Keys.MAX, Keys.HEIGHT);

  private final Delay burst = new Delay();
  private final Delay postponed = new Delay();

  Arrival read() {
    postponed.cancel();
    burst.cancel();
    return Arrival.read(
        afterMark(Window.current().getLocation().getSearch()),
        afterMark(Window.current().getLocation().getHash()));
  }

  private static String afterMark(String part) {
    return part.isEmpty() ? "" : part.substring(1);
  }

  void onArrival(Consumer<Arrival> listener) {
    for (String type : List.of("popstate", "hashchange")) {
      Dom.on(Window.current(), type, event -> listener.accept(read()));
    }
  }

  void write(Link before, Link link, Page.Cause cause) {
    boolean newEntry =
        link.differs(before, PLACES) && !(cause == Page.Cause.TYPING && burst.isPending());
    if (cause == Page.Cause.TYPING) {
      burst.start(BURST_MILLISECONDS, () -> {});
    } else {
      burst.cancel();
    }
    String address = page() + "#" + link.shortest();
    postponed.cancel();
    if (cause == Page.Cause.MOTION || !record(address, newEntry)) {
      postponed.start(SPACING_MILLISECONDS, () -> record(address, newEntry));
    }
  }

  /** The address of the page itself, with no link in it. */
  static String page() {
    return Typed.split(Window.current().getLocation().getFullURL(), "?#").get(0);
  }

  /**
   * The same, but a file goes by its name alone, so that what is shared tells nothing of a disk.
   */
  static String pageToShare() {
    String page = page();
    return page.startsWith("http") ? page : page.substring(page.lastIndexOf('/') + 1);
  }

  @JSBody(
      params = {"address", "push"},
      script =
          "try { history[push ? 'pushState' : 'replaceState'](null, '', address); return true; }"
              + " catch (e) { return false; }")
  private static native boolean record(String address, boolean push);
}
