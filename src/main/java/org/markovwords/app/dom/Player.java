package org.markovwords.app.dom;

import java.util.Optional;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.teavm.jso.dom.html.HTMLElement;

/** The button that plays the walk, by pressing Step at a fixed interval. */
final class Player {
  private static final int INTERVAL_MILLISECONDS = 650;

  private final Page page;
  private final HTMLElement button = Dom.byId("play");
  private final String label = button.getTextContent();
  private final Delay next = new Delay();

  Player(Page page) {
    this.page = page;
  }

  void listen() {
    Dom.onClick("play", this::toggle);
  }

  private void toggle() {
    if (next.isPending()) {
      stop();
      return;
    }
    if (forward().isEmpty()) {
      page.send(new Event.Moved(Link.of(SegmentTopic.STEP, 0)));
    }
    button.setTextContent("Pause");
    step();
  }

  private static Optional<Link> forward() {
    return Optional.ofNullable(Dom.root().querySelector("#step-forward[data-go]"))
        .map(step -> Buttons.read(step, "data-go"));
  }

  /**
   * Takes one step. Playback stops at the end of the segment, or if something else changes the
   * step.
   */
  private void step() {
    Optional<Link> change = forward();
    if (change.isEmpty()) {
      stop();
      return;
    }
    page.send(new Event.Moved(change.get()));
    int reached = page.link().get(SegmentTopic.STEP);
    next.start(
        INTERVAL_MILLISECONDS,
        () -> {
          if (page.link().get(SegmentTopic.STEP) == reached) {
            step();
          } else {
            stop();
          }
        });
  }

  private void stop() {
    next.cancel();
    button.setTextContent(label);
  }
}
