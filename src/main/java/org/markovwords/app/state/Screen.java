package org.markovwords.app.state;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Topics;

/**
 * What the panels and the status bar show in a state. The fields show the state's {@link Form}.
 *
 * @param panels the visible panels
 * @param queryProblem why the query cannot be used although its fields can be read, or ""
 * @param staleNotice names the input of the stale panels if the current one cannot be used, or ""
 * @param work the text of the status bar while the worker is busy, or ""
 * @param resumable whether to offer Resume, because some work was cancelled or has failed
 * @param faulty whether an event or a panel has failed. The page then hides its check marks.
 */
public record Screen(
    Map<Panel, Appearance> panels,
    String queryProblem,
    String staleNotice,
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
    List<PanelStatus> statuses = PanelStatuses.of(state);
    Optional<Answer> verdict = state.cache().gate().verdict(state.link());
    Set<Answer.Status> endings = EnumSet.noneOf(Answer.Status.class);
    verdict.ifPresent(answer -> endings.add(answer.status()));
    String queryProblem = verdict.map(Answer::text).orElse("");
    Set<String> said = new HashSet<>(List.of(queryProblem));
    Map<Panel, Appearance> panels = new LinkedHashMap<>();
    for (PanelStatus status : statuses) {
      Optional<Answer> answer = status.output().map(Rendered::answer);
      String markup = answer.map(found -> markup(status.panel(), found, said)).orElse("");
      panels.put(status.panel(), new Appearance(markup, status.freshness(), status.isBusy()));
      if (status.work() instanceof PanelStatus.Settled) {
        endings.add(answer.orElseThrow().status());
      }
    }
    boolean unusable =
        state.cache().gate().refuses(state.link())
            || !state.form().invalidKeys(state.link()).isEmpty();
    boolean faulty = !state.fault().isEmpty() || endings.contains(Answer.Status.FAILED);
    String work =
        Stream.of(Lane.values())
            .map(lane -> work(state.worker(lane), state, statuses))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new Screen(
        panels,
        queryProblem,
        unusable ? StaleResults.notice(statuses) : "",
        work,
        (faulty || endings.contains(Answer.Status.CANCELLED)) && work.isEmpty(),
        faulty);
  }

  /** Whether some panel is stale because the current input cannot be used. */
  public boolean showsLastUsable() {
    return !staleNotice.isEmpty();
  }

  /**
   * A panel's markup. A message that several panels have is said only by the first. A refusal
   * explains why a result is missing, so each section says it.
   */
  private static String markup(Panel panel, Answer answer, Set<String> said) {
    if (answer.isDone()) {
      return answer.text();
    }
    String scope =
        answer.status().isRetryable() ? "" : Topics.sectionOf(panel).map(Section::name).orElse("");
    boolean repeated = said.contains(answer.text()) || !said.add(scope + answer.text());
    return repeated ? "" : Typeset.absent(answer.text()).toString();
  }

  private static String work(WorkerState worker, PageState state, List<PanelStatus> statuses) {
    List<Job> jobs = worker.slow() ? worker.own(Scheduler.forWorker(state, statuses)) : List.of();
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
