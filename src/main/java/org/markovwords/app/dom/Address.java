package org.markovwords.app.dom;

import java.util.List;
import java.util.function.Consumer;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.support.Strings;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/** The address bar and the history. */
final class Address {
  /**
   * Browsers limit how often the address may change, so a failed write is retried after this delay.
   */
  private static final int RETRY_MILLISECONDS = 1500;

  /** A longer address is not retried, since it may have been refused for its length. */
  private static final int LONGEST_ADDRESS = 30_000;

  private final Delay retry = new Delay();
  private boolean wantsNewEntry;

  /** Reports the address now, and whenever the browser changes it. */
  void listen(Consumer<Event> listener) {
    for (String type : List.of("popstate", "hashchange")) {
      Dom.on(Window.current(), type, event -> listener.accept(read()));
    }
    listener.accept(read());
  }

  private Event read() {
    retry.cancel();
    wantsNewEntry = false;
    return new Event.Arrived(
        afterMark(Window.current().getLocation().getSearch()),
        afterMark(Window.current().getLocation().getHash()));
  }

  private static String afterMark(String part) {
    return part.isEmpty() ? "" : part.substring(1);
  }

  void write(Link link, boolean newEntry) {
    retry.cancel();
    wantsNewEntry |= newEntry;
    String address = page() + "#" + link;
    if (writeHistory(address, wantsNewEntry)) {
      wantsNewEntry = false;
      setDocumentTitle(link);
    } else if (address.length() < LONGEST_ADDRESS) {
      retry.start(RETRY_MILLISECONDS, () -> write(link, false));
    }
  }

  static void setDocumentTitle(Link link) {
    HTMLDocument.current().setTitle(link.get(Keys.SLOPE) + " · Markov Words");
  }

  /** The address of the page itself, with no link in it. */
  static String page() {
    return Strings.split(Window.current().getLocation().getFullURL(), "?#").get(0);
  }

  /** The address to share. A local file gives only its name, which hides the author's folders. */
  static String pageToShare() {
    String page = page();
    return page.startsWith("http") ? page : page.substring(page.lastIndexOf('/') + 1);
  }

  @JSBody(
      params = {"address", "push"},
      script =
          "try { history[push ? 'pushState' : 'replaceState'](null, '', address); return true; }"
              + " catch (e) { return false; }")
  private static native boolean writeHistory(String address, boolean push);
}
