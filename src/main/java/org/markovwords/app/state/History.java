package org.markovwords.app.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.Topics;

/**
 * The browser's history as the page has made it. Each entry keeps its whole link, with the keys
 * that are in no address, such as the answers to an exercise. So Back returns to the same work.
 *
 * @param entries by their numbers, which the browser stores with them
 * @param inBurst whether keystrokes have made the current entry, so that the next belongs to it too
 */
record History(Map<Integer, Link> entries, int current, boolean inBurst) {
  static final History EMPTY = new History(Map.of(), 0, false);

  /** No browser keeps more entries. */
  private static final int MOST_ENTRIES = 100;

  private static final List<Key<?>> NAVIGATION = Topics.keysWith(Key.Role.NAVIGATION);

  /** The link of the current entry. */
  Link link() {
    return entries.getOrDefault(current, Link.EMPTY);
  }

  /**
   * Goes to the entry with this number, or to a new one if there is no number. The address decides
   * where the two disagree, as they may after a reload.
   */
  History arrivedAt(Link address, OptionalInt entry) {
    int number = entry.orElse(current + 1);
    Link link =
        Optional.ofNullable(entries.get(number))
            .filter(
                known ->
                    entry.isPresent()
                        && !Topics.shortest(known)
                            .differs(Topics.shortest(address), Topics.PUBLIC_KEYS))
            .orElse(address);
    return at(number, link, false);
  }

  /** Brings the history up to date with the page's link, in a new entry if it has navigated. */
  History following(Link link, boolean typed, List<Effect> effects) {
    if (inBurst || !link.differs(link(), NAVIGATION)) {
      return replacedBy(link, effects);
    }
    write(link, current + 1, effects);
    return at(current + 1, link, typed);
  }

  History replacedBy(Link link, List<Effect> effects) {
    if (link.differs(link(), Topics.PUBLIC_KEYS)) {
      write(link, current, effects);
    }
    return at(current, link, inBurst);
  }

  /** An embed leaves the address alone, since its history is that of its host. */
  private void write(Link link, int entry, List<Effect> effects) {
    if (!link.get(Keys.EMBED)) {
      effects.add(new Effect.WriteAddress(Topics.shortest(link), entry, entry != current));
    }
  }

  private History at(int number, Link link, boolean burst) {
    Map<Integer, Link> changed = new HashMap<>(entries);
    changed.put(number, link);
    changed.remove(number - MOST_ENTRIES);
    return new History(changed, number, burst);
  }

  History afterBurst() {
    return new History(entries, current, false);
  }

  /** The link of the latest entry, up to the current one, that passes a test. */
  Optional<Link> latest(Predicate<Link> test) {
    for (int number = current; entries.containsKey(number); number--) {
      if (test.test(entries.get(number))) {
        return Optional.of(entries.get(number));
      }
    }
    return Optional.empty();
  }
}
