package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.Topics;

/**
 * What the address bar has yet to learn.
 *
 * @param unwritten the link that is waiting to be written
 * @param newEntry whether that link starts an entry, to which Back can return
 * @param inBurst whether a key was pressed just now, so that the next one adds to its entry
 */
record History(Optional<Link> unwritten, boolean newEntry, boolean inBurst) {
  static final History UP_TO_DATE = new History(Optional.empty(), false, false);

  private static final List<Key<?>> PLACES = Topics.keysWith(Key.Role.NAVIGATION);

  History afterTyping(Link before, Link link, List<Effect> effects) {
    effects.add(new Effect.Wait(Timer.BURST));
    effects.add(new Effect.Wait(Timer.ADDRESS));
    return new History(
        Optional.of(link), newEntry || (!inBurst && link.differs(before, PLACES)), true);
  }

  History afterMotion(Link before, Link link, List<Effect> effects) {
    effects.add(new Effect.Wait(Timer.ADDRESS));
    return new History(Optional.of(link), newEntry || link.differs(before, PLACES), false);
  }

  History afterChoice(Link before, Link link, List<Effect> effects) {
    written(effects);
    effects.add(new Effect.Address(Topics.shortest(link), link.differs(before, PLACES)));
    return UP_TO_DATE;
  }

  History written(List<Effect> effects) {
    unwritten.ifPresent(link -> effects.add(new Effect.Address(Topics.shortest(link), newEntry)));
    return new History(Optional.empty(), false, inBurst);
  }

  History afterBurst() {
    return new History(unwritten, newEntry, false);
  }
}
