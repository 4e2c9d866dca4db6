package org.markovwords.app.dom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Effect;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Timer;
import org.markovwords.support.Strings;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/**
 * The address bar and the history. With each entry the browser stores its number and the reader's
 * {@link ReadingPlace.Place} in it, so that Back, Forward and a reload return there.
 */
final class Address {
  /**
   * Browsers limit how often the address may change, so a failed write is retried after this delay.
   */
  private static final int RETRY_MILLISECONDS = 1500;

  /** A longer address is not retried, since it may have been refused for its length. */
  private static final int LONGEST_ADDRESS = 30_000;

  private final ReadingPlace reading;
  private final Delay retry = new Delay();
  private final Delay pause = new Delay();
  private boolean wantsNewEntry;
  private Effect.@Nullable WriteAddress unwritten;

  /** The places by entry. Back leaves an entry before the page can store its place there. */
  private final Map<Integer, ReadingPlace.Place> places = new HashMap<>();

  /** The number of the entry that the browser is at, counted from 1. */
  private int entry;

  Address(ReadingPlace reading) {
    this.reading = reading;
  }

  /** Reports the address now, and whenever the browser changes it. */
  void listen(Page page) {
    for (String type : List.of("popstate", "hashchange")) {
      Dom.on(Window.current(), type, event -> arrive(page));
    }
    arrive(page);
    if (!page.isEmbedded()) {
      // The browser would restore the place before the panels above it are rendered.
      takeOverScrolling();
      Dom.on(Window.current(), "scroll", event -> storePlaceSoon());
    }
  }

  private void arrive(Page page) {
    retry.cancel();
    unwritten = null;
    wantsNewEntry = false;
    int stored = storedEntry();
    if (entry > 0) {
      places.put(entry, reading.current());
    }
    reading.returnTo(stored == 0 ? null : places.getOrDefault(stored, storedPlace()));
    page.send(
        new Event.Arrived(
            afterMark(Window.current().getLocation().getSearch()),
            afterMark(Window.current().getLocation().getHash()),
            stored == 0 ? OptionalInt.empty() : OptionalInt.of(stored)));
    entry = page.state().entry();
    setDocumentTitle(page.link());
    if (!page.isEmbedded()) {
      storePlaceSoon();
    }
  }

  private static String afterMark(String part) {
    return part.isEmpty() ? "" : part.substring(1);
  }

  /** Stores the reader's place with the current entry. Call it before a jump changes the page. */
  void storePlace() {
    if (!wantsNewEntry) {
      ReadingPlace.Place place = reading.current();
      places.put(entry, place);
      store(entry, place);
    }
  }

  private void storePlaceSoon() {
    pause.start(Timer.DEBOUNCE.milliseconds(), this::storePlace);
  }

  /**
   * Writing the address can take as long as drawing a key's results, so those are painted first.
   */
  void writeAfterPaint(Effect.WriteAddress written) {
    retry.cancel();
    wantsNewEntry |= written.newEntry();
    unwritten = written;
    Dom.afterPaint(
        () -> {
          if (unwritten != null) {
            write(unwritten);
          }
        });
  }

  void write(Effect.WriteAddress written) {
    retry.cancel();
    unwritten = null;
    wantsNewEntry |= written.newEntry();
    String address = page() + "#" + written.link();
    if (writeHistory(address, written.entry(), wantsNewEntry)) {
      wantsNewEntry = false;
      entry = written.entry();
      setDocumentTitle(written.link());
      storePlaceSoon();
    } else if (address.length() < LONGEST_ADDRESS) {
      retry.start(RETRY_MILLISECONDS, () -> write(written));
    }
  }

  private static void setDocumentTitle(Link link) {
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

  /**
   * Whether the address was written. Past their limits some browsers throw, and some do nothing.
   */
  @JSBody(
      params = {"address", "entry", "push"},
      script =
          """
          var state = {entry: entry, place: !push && history.state && history.state.place || null};
          try { history[push ? 'pushState' : 'replaceState'](state, '', address); } catch (e) { return false; }
          return location.href === address;\
          """)
  private static native boolean writeHistory(String address, int entry, boolean push);

  @JSBody(
      params = {"entry", "place"},
      script = "try { history.replaceState({entry: entry, place: place}, ''); } catch (e) {}")
  private static native void store(int entry, ReadingPlace.Place place);

  /** The current entry's number, or 0 if the page has not been here before. */
  @JSBody(script = "return history.state && history.state.entry || 0;")
  private static native int storedEntry();

  @JSBody(script = "return history.state && history.state.place || null;")
  private static native ReadingPlace.@Nullable Place storedPlace();

  @JSBody(script = "history.scrollRestoration = 'manual';")
  private static native void takeOverScrolling();
}
