package org.markovwords.app.topics.lecture;

import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.text.notation.Markup;

/** The buttons that move through a storyboard. The stage's keys and gestures press them. */
final class StageButtons {
  private StageButtons() {}

  static Markup render(Link link, Calculator calculator) {
    if (link.get(Keys.SLOPE).isBoundary()) {
      return new Markup();
    }
    Outline outline = LectureTopic.outline(link, calculator);
    Cue cue = outline.upTo(link.get(LectureTopic.FRAME));
    Optional<Cue> previous = outline.previous(cue);
    Optional<Cue> next = outline.next(cue);
    return Controls.group("Move through the lecture", "buttons")
        .add(button("first", "|‹", "To the start (Home)", "Home", previous.map(any -> Cue.FIRST)))
        .add(button("back", "‹", "Back (Page Up)", "PageUp ArrowLeft ArrowUp Backspace", previous))
        .add(button("next", "›", "Next (Page Down)", "PageDown ArrowRight ArrowDown Space", next))
        .add(button("last", "›|", "To the end (End)", "End", next.map(any -> outline.last())))
        .add(button("skip", "Next part", "Next part (N)", "n N", outline.nextPart(cue)))
        .end();
  }

  private static Markup button(
      String id, String label, String name, String keys, Optional<Cue> to) {
    return Controls.action(
        "frame-" + id, label, name, keys, to.map(cue -> Link.of(LectureTopic.FRAME, cue)));
  }
}
