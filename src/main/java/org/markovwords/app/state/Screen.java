package org.markovwords.app.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;

/**
 * What the panels and the status bar show in a state. The fields show the state's {@link Form}.
 *
 * @param panels the visible panels
 * @param showsLastUsable whether some panel is stale because the current input cannot be used
 * @param work the text of the status bar while the worker is busy, or ""
 * @param resumable whether to offer Resume, because some work was cancelled or has failed
 * @param faulty whether an event or a panel has failed. The page then hides its check marks.
 */
public record Screen(
    Map<Panel, Appearance> panels,
    boolean showsLastUsable,
    String work,
    boolean resumable,
    boolean faulty) {
  /** Which input a panel's content belongs to. */
  public enum Freshness {
    CURRENT,
    /** An earlier input, the same for all stale panels. They are faded. */
    STALE,
    /** The panel has no content to show. */
    HIDDEN
  }

  /** One panel. A busy panel is waiting to be rendered again. */
  public record Appearance(String markup, Freshness freshness, boolean busy) {}

  public static Screen of(PageState state) {
    PanelStatuses statuses = new PanelStatuses(state);
    Map<Panel, Appearance> panels = new LinkedHashMap<>();
    boolean stale = false;
    boolean retryable = false;
    boolean faulty = !state.fault().isEmpty();
    for (PanelStatus status : statuses.all()) {
      String markup = status.cached().map(cached -> markup(cached.answer())).orElse("");
      boolean busy = status.dirty() || (status.wanted().isEmpty() && statuses.awaitsLimits());
      panels.put(status.panel(), new Appearance(markup, status.freshness(), busy));
      stale |= status.freshness() == Freshness.STALE;
      retryable |= status.ended(Answer.Status::isRetryable);
      faulty |= status.ended(Answer.Status.FAILED::equals);
    }
    String work = work(state, statuses);
    return new Screen(
        panels,
        stale && statuses.hasUnusableInput(),
        work,
        (retryable || faulty) && work.isEmpty(),
        faulty);
  }

  private static String markup(Answer answer) {
    return answer.isDone() ? answer.text() : Typeset.absent(answer.text()).toString();
  }

  private static String work(PageState state, PanelStatuses statuses) {
    WorkerState worker = state.worker();
    List<Job> jobs = worker.slow() ? Scheduler.forWorker(state, statuses) : List.of();
    if (jobs.isEmpty() || worker.running().isEmpty()) {
      return "";
    }
    WorkerState.Running running = worker.running().get();
    int total = worker.finished() + jobs.size();
    return (running.unwanted() ? jobs.get(0) : running.job()).title()
        + (total > 1 ? " (" + (worker.finished() + 1) + " of " + total + ")" : "")
        + (running.unwanted() || running.stage().isEmpty() ? "" : ": " + running.stage());
  }
}
