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
record PanelCache(
    Map<Panel, Drawing> drawings, Map<Section, Integer> widths, Optional<Link> usable, Pace pace) {
  static final PanelCache EMPTY =
      new PanelCache(Map.of(), Map.of(), Optional.empty(), Pace.SETTLED);

  /** A panel's content, and the whole link for which it was made. */
  record Drawing(Link link, Answer answer) {}

  PanelCache with(Panel panel, Drawing drawing) {
    Map<Panel, Drawing> changed = new LinkedHashMap<>(drawings);
    changed.remove(panel);
    changed.put(panel, drawing);
    return new PanelCache(changed, widths, usable, pace);
  }

  PanelCache without(BiPredicate<Panel, Drawing> dropped) {
    Map<Panel, Drawing> kept = new LinkedHashMap<>();
    drawings.forEach(
        (panel, drawing) -> {
          if (!dropped.test(panel, drawing)) {
            kept.put(panel, drawing);
          }
        });
    return new PanelCache(kept, widths, usable, pace);
  }

  /** Forgets the answers that ended in this way, so that they are asked for again. */
  PanelCache without(Answer.Status status) {
    return without((panel, drawing) -> drawing.answer().status() == status);
  }

  PanelCache withWidths(Map<Section, Integer> measured) {
    return new PanelCache(drawings, measured, usable, pace);
  }

  PanelCache withUsable(Optional<Link> link) {
    return new PanelCache(drawings, widths, link, pace);
  }

  PanelCache at(Pace next) {
    return new PanelCache(drawings, widths, usable, next);
  }
}
