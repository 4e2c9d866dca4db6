package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.Topics;

/**
 * Debounces the address bar, and groups a burst of keystrokes into one history entry.
 *
 * @param unwritten the link that is waiting to be written
 * @param newEntry whether writing that link pushes a history entry, or replaces the current one
 * @param inBurst whether the next keystroke belongs to the same entry as the last
 */
record History(Optional<Link> unwritten, boolean newEntry, boolean inBurst) {
  static final History UP_TO_DATE = new History(Optional.empty(), false, false);

  private static final List<Key<?>> NAVIGATION = Topics.keysWith(Key.Role.NAVIGATION);

  History afterTyping(Link before, Link after) {
    return new History(
        Optional.of(after), newEntry || (!inBurst && after.differs(before, NAVIGATION)), true);
  }

  History afterMotion(Link before, Link after) {
    return new History(Optional.of(after), newEntry || after.differs(before, NAVIGATION), false);
  }

  /** A click is written at once, so that the reader can copy the address straight after it. */
  History afterChoice(Link before, Link after, List<Effect> effects) {
    return flushed(effects).afterMotion(before, after).flushed(effects);
  }

  History flushed(List<Effect> effects) {
    unwritten.ifPresent(
        link -> effects.add(new Effect.WriteAddress(Topics.shortest(link), newEntry)));
    return new History(Optional.empty(), false, inBurst);
  }

  History afterBurst() {
    return new History(unwritten, newEntry, false);
  }
}
