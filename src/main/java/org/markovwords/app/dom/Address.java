package org.markovwords.app.dom;

import java.util.List;
import java.util.function.Consumer;
import org.markovwords.app.link.Arrival;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.support.Strings;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/** Keeps the address bar and the history in step with the link. */
final class Address {
  /** Keystrokes closer together than this make one entry in the history. */
  private static final int BURST_MILLISECONDS = 1500;

  /** Safari allows 100 changes of address in 30 seconds. */
  private static final int SPACING_MILLISECONDS = 400;

  private static final int PAINT_MILLISECONDS = 30;

  /** A browser that refuses a longer address will not take it later either. */
  private static final int LONGEST_ADDRESS = 30_000;

  /** Back returns to an earlier value of one of these. The other keys replace the entry. */
  private static final List<Key<?>> PLACES =
      List.of(
          Keys.SLOPE, Keys.K, Keys.SIGMA, Keys.VIEW, Keys.FIND, Keys.TABLE, Keys.MAX, Keys.HEIGHT);

  private final Delay burst = new Delay();
  private final Delay postponed = new Delay();
  private boolean wantsNewEntry;

  Arrival read() {
    postponed.cancel();
    burst.cancel();
    wantsNewEntry = false;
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
    // Changing the address is slow, so a keystroke has its result painted first.
    wantsNewEntry |= newEntry;
    if (cause == Page.Cause.CHOICE) {
      record(link);
    } else {
      postponed.start(
          cause == Page.Cause.TYPING ? PAINT_MILLISECONDS : SPACING_MILLISECONDS,
          () -> record(link));
    }
  }

  private void record(Link link) {
    postponed.cancel();
    if (record(page() + "#" + link.shortest(), wantsNewEntry)) {
      wantsNewEntry = false;
      entitle(link);
    } else if (link.toString().length() < LONGEST_ADDRESS) {
      postponed.start(BURST_MILLISECONDS, () -> record(link));
    }
  }

  static void entitle(Link link) {
    HTMLDocument.current().setTitle(link.query().slope() + " · Markov Words");
  }

  /** The address of the page itself, with no link in it. */
  static String page() {
    return Strings.split(Window.current().getLocation().getFullURL(), "?#").get(0);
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
