package org.markovwords.app.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;

/**
 * What the panels and the status bar show in a state. The inputs show its {@link Form}.
 *
 * @param panels those that are shown
 * @param showsLastUsable whether some panel is stale because what was entered cannot be used
 * @param work what the worker is doing, or nothing
 * @param resumable whether there is unfinished work, and no other under way
 */
public record Screen(
    Map<Panel, Appearance> panels, boolean showsLastUsable, String work, boolean resumable) {
  /** Which input a panel belongs to, and so in what freshness it is shown. */
  public enum Freshness {
    /** It belongs to the current input. */
    CURRENT,
    /** It belongs to an earlier input, the same for all stale panels. */
    STALE,
    HIDDEN
  }

  /** One panel. A busy one is about to be drawn again. */
  public record Appearance(String markup, Freshness freshness, boolean busy) {}

  public static Screen of(PageState state) {
    PanelStatuses survey = new PanelStatuses(state);
    Map<Panel, Appearance> panels = new LinkedHashMap<>();
    boolean stale = false;
    boolean unfinished = false;
    for (PanelStatuses.PanelStatus standing : survey.standings()) {
      String markup = standing.held().map(drawing -> markup(drawing.answer())).orElse("");
      boolean busy = standing.due() || (standing.wanted().isEmpty() && survey.awaitsVerdict());
      panels.put(standing.panel(), new Appearance(markup, standing.freshness(), busy));
      stale |= standing.freshness() == Freshness.STALE;
      unfinished |= standing.isUnfinished();
    }
    String work = work(state, survey);
    return new Screen(
        panels, stale && survey.hasUnusableInput(), work, unfinished && work.isEmpty());
  }

  private static String markup(Answer answer) {
    return answer.isDone() ? answer.text() : Typeset.absent(answer.text()).toString();
  }

  private static String work(PageState state, PanelStatuses survey) {
    WorkerState background = state.background();
    List<Job> jobs = background.announced() ? Scheduler.heavy(state, survey) : List.of();
    if (jobs.isEmpty() || background.running().isEmpty()) {
      return "";
    }
    WorkerState.Running running = background.running().get();
    int total = background.finished() + jobs.size();
    return (running.outdated() ? jobs.get(0) : running.job()).title()
        + (total > 1 ? " (" + (background.finished() + 1) + " of " + total + ")" : "")
        + (running.outdated() || running.stage().isEmpty() ? "" : ": " + running.stage());
  }
}
