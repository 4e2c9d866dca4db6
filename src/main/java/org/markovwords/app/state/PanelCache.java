package org.markovwords.app.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;

/**
 * The latest output of each panel, and what else is needed to render them.
 *
 * @param rendered in the order of rendering, oldest first
 * @param widths the measured width of each visible section that has a figure, in pixels
 * @param lastWithinLimits the latest link whose t and k were not refused as too large
 * @param deferring whether debounced panels must wait, for a pause in typing or for the first paint
 */
record PanelCache(
    Map<Panel, Rendered> rendered,
    Map<Section, Integer> widths,
    Optional<Link> lastWithinLimits,
    boolean deferring) {
  static final PanelCache EMPTY = new PanelCache(Map.of(), Map.of(), Optional.empty(), false);

  /** A panel's output, and the link that it was rendered for. */
  record Rendered(Link link, Answer answer) {}

  PanelCache with(Panel panel, Rendered output) {
    Map<Panel, Rendered> changed = new LinkedHashMap<>(rendered);
    changed.remove(panel);
    changed.put(panel, output);
    return new PanelCache(changed, widths, lastWithinLimits, deferring);
  }

  PanelCache retaining(List<Panel> panels) {
    Map<Panel, Rendered> kept = new LinkedHashMap<>(rendered);
    kept.keySet().retainAll(panels);
    return new PanelCache(kept, widths, lastWithinLimits, deferring);
  }

  /** Evicts the outputs with some statuses, so that their panels are rendered again. */
  PanelCache evicting(Predicate<Answer.Status> evicted) {
    return retaining(
        rendered.entrySet().stream()
            .filter(entry -> !evicted.test(entry.getValue().answer().status()))
            .map(Map.Entry::getKey)
            .toList());
  }

  PanelCache withWidths(Map<Section, Integer> next) {
    return new PanelCache(rendered, next, lastWithinLimits, deferring);
  }

  PanelCache withLastWithinLimits(Optional<Link> next) {
    return new PanelCache(rendered, widths, next, deferring);
  }

  PanelCache withDeferring(boolean next) {
    return new PanelCache(rendered, widths, lastWithinLimits, next);
  }
}
