package org.markovwords.app.state;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Task;

/**
 * The latest output of each panel, and what else is needed to render them.
 *
 * @param rendered in the order of rendering, oldest first
 * @param cancelled the job of each panel that was last cancelled. It outlasts the panel's output,
 *     so that the work does not start again on a return to its view.
 * @param measured the width of each visible section that has a figure
 * @param deferring whether debounced panels must wait, for a pause in typing or for the first paint
 */
record PanelCache(
    Map<Panel, Rendered> rendered,
    Map<Panel, Job> cancelled,
    Event.Measured measured,
    QueryGate gate,
    boolean deferring) {
  static final PanelCache EMPTY =
      new PanelCache(Map.of(), Map.of(), Event.Measured.NOTHING, QueryGate.NEW, false);

  PanelCache with(Panel panel, Rendered output) {
    Map<Panel, Rendered> changed = new LinkedHashMap<>(rendered);
    changed.remove(panel);
    changed.put(panel, output);
    return new PanelCache(changed, cancelled, measured, gate, deferring);
  }

  PanelCache retaining(List<Panel> panels) {
    Map<Panel, Rendered> kept = new LinkedHashMap<>(rendered);
    kept.keySet().retainAll(panels);
    return new PanelCache(kept, cancelled, measured, gate, deferring);
  }

  /** Evicts the answers that pass a test, so that their tasks are run again. */
  PanelCache evicting(BiPredicate<Task, Answer.Status> evicted) {
    Map<Panel, Rendered> kept = new LinkedHashMap<>(rendered);
    kept.entrySet()
        .removeIf(entry -> evicted.test(entry.getKey(), entry.getValue().answer().status()));
    Map<Panel, Job> stillCancelled = new HashMap<>(cancelled);
    stillCancelled.keySet().removeIf(panel -> evicted.test(panel, Answer.Status.CANCELLED));
    return new PanelCache(kept, stillCancelled, measured, gate.evicting(evicted), deferring);
  }

  PanelCache cancelling(Job job) {
    Map<Panel, Job> more = new HashMap<>(cancelled);
    if (job.task() instanceof Panel panel) {
      more.put(panel, job);
    }
    return new PanelCache(rendered, more, measured, gate, deferring);
  }

  boolean isCancelled(Job job) {
    return cancelled.values().stream().anyMatch(job::hasSameInput);
  }

  PanelCache with(Event.Measured next) {
    return new PanelCache(rendered, cancelled, next, gate, deferring);
  }

  PanelCache with(QueryGate next) {
    return new PanelCache(rendered, cancelled, measured, next, deferring);
  }

  PanelCache withDeferring(boolean next) {
    return new PanelCache(rendered, cancelled, measured, gate, next);
  }
}
