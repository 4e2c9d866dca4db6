package org.markovwords.app.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;

/**
 * What the panels hold.
 *
 * @param drawings the oldest first
 * @param widths the pixels for the figures of each section that is shown
 * @param usable the last link whose query was within the limits
 */
record Board(
    Map<Panel, Drawing> drawings, Map<Section, Integer> widths, Optional<Link> usable, Pace pace) {
  static final Board EMPTY = new Board(Map.of(), Map.of(), Optional.empty(), Pace.SETTLED);

  /** A panel's content, and the whole link for which it was made. */
  record Drawing(Link link, Answer answer) {}

  Board with(Panel panel, Drawing drawing) {
    Map<Panel, Drawing> changed = new LinkedHashMap<>(drawings);
    changed.remove(panel);
    changed.put(panel, drawing);
    return new Board(changed, widths, usable, pace);
  }

  Board without(BiPredicate<Panel, Drawing> dropped) {
    Map<Panel, Drawing> kept = new LinkedHashMap<>();
    drawings.forEach(
        (panel, drawing) -> {
          if (!dropped.test(panel, drawing)) {
            kept.put(panel, drawing);
          }
        });
    return new Board(kept, widths, usable, pace);
  }

  /** Forgets the answers that ended in this way, so that they are asked for again. */
  Board without(Answer.Outcome outcome) {
    return without((panel, drawing) -> drawing.answer().outcome() == outcome);
  }

  Board withWidths(Map<Section, Integer> measured) {
    return new Board(drawings, measured, usable, pace);
  }

  Board withUsable(Optional<Link> link) {
    return new Board(drawings, widths, link, pace);
  }

  Board at(Pace next) {
    return new Board(drawings, widths, usable, next);
  }
}
