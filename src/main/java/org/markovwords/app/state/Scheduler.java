package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.topics.Masthead;

/** Gets the page the answers that it lacks: light ones at once, and heavy ones from the worker. */
final class Scheduler {
  private final Function<Job, Answer> here;
  private final List<Effect> effects;

  Scheduler(Function<Job, Answer> here, List<Effect> effects) {
    this.here = here;
    this.effects = effects;
  }

  /**
   * Follows every event. It draws what it may, drops what is too old, and keeps the worker busy.
   */
  PageState advance(PageState start) {
    PageState state = judged(start);
    PanelStatuses survey = new PanelStatuses(state);
    List<Job> light = lacking(state, survey, state.board().pace());
    light.removeIf(job -> !runsHere(job, start));
    for (Job job : light) {
      state = receive(state, job, here.apply(job));
    }
    survey = light.isEmpty() ? survey : new PanelStatuses(state);
    List<Job> heavy = heavy(state, survey);
    List<Panel> kept = survey.keptPanels();
    if (kept.size() < state.board().drawings().size()) {
      state = state.with(state.board().without((panel, drawing) -> !kept.contains(panel)));
    }
    List<Job> ready = new ArrayList<>(heavy);
    Pace pace = state.board().pace();
    ready.removeIf(job -> job.task() instanceof Panel panel && !pace.allows(panel));
    return state.with(state.background().serving(heavy, ready, effects));
  }

  /**
   * Finds out first whether the query is within the limits, since the other panels wait for that.
   */
  private PageState judged(PageState start) {
    Job job = new Job(Masthead.LIMITS, start.link());
    PageState state =
        PanelStatuses.verdict(start.link(), start.board()).isEmpty() && runsHere(job, start)
            ? receive(start, job, here.apply(job))
            : start;
    boolean usable =
        PanelStatuses.verdict(state.link(), state.board()).equals(Optional.of(Answer.Status.DONE));
    return usable ? state.with(state.board().withUsable(Optional.of(state.link()))) : state;
  }

  /** Draws one more light panel, and asks to be called again. */
  PageState catchUp(PageState state) {
    if (state.board().pace() != Pace.CATCHING_UP) {
      return state;
    }
    for (Job job : lacking(state, new PanelStatuses(state), Pace.SETTLED)) {
      if (runsHere(job, state)) {
        effects.add(new Effect.Wait(Timer.YIELD));
        return receive(state, job, here.apply(job));
      }
    }
    return state.with(state.board().at(Pace.SETTLED));
  }

  PageState progressed(PageState state, Event.Progressed event) {
    return state.background().job(event.job()).isEmpty()
        ? state
        : withFullLimits(state).with(state.background().progressed(event.stage()));
  }

  PageState answered(PageState state, Event.Answered event) {
    return state
        .background()
        .job(event.job())
        .map(
            job ->
                receiveIfLacking(withFullLimits(state), job, event.answer())
                    .with(state.background().answered()))
        .orElse(state);
  }

  PageState crashed(PageState state, Event.Crashed event) {
    Optional<Job> job = state.background().job(event.job());
    if (job.isEmpty()) {
      return state;
    }
    WorkerState stopped = state.background().stopped(effects);
    if (stopped.health() != WorkerState.Health.WORKING) {
      return state.with(stopped.with(WorkerState.Health.MISSING));
    }
    Answer failure =
        Answer.of(
            Answer.Status.UNFINISHED, "The browser ended this work, perhaps for lack of memory.");
    return receiveIfLacking(state, job.get(), failure).with(stopped);
  }

  PageState cancelled(PageState start) {
    PageState state = start;
    for (Job job : heavy(start, new PanelStatuses(start))) {
      state = receive(state, job, Answer.of(Answer.Status.UNFINISHED, "Cancelled."));
    }
    return state.background().isAvailable()
        ? state.with(state.background().stopped(effects))
        : state;
  }

  /** When a silent worker speaks after all, what was refused for lack of it is asked for again. */
  private static PageState withFullLimits(PageState state) {
    return state.background().isAvailable()
        ? state
        : state
            .with(state.board().without(Answer.Status.REFUSED))
            .withExport(state.export().map(open -> open.answered(Optional.empty())));
  }

  private static boolean runsHere(Job job, PageState state) {
    return !state.background().isAvailable() || job.task().isLight(job.link());
  }

  /** The jobs that the page needs from the worker, the most urgent first. */
  static List<Job> heavy(PageState state, PanelStatuses survey) {
    List<Job> jobs = lacking(state, survey, Pace.SETTLED);
    jobs.removeIf(job -> runsHere(job, state));
    return jobs;
  }

  private static List<Job> lacking(PageState state, PanelStatuses survey, Pace pace) {
    List<Job> jobs = new ArrayList<>();
    state.export().flatMap(Export::lacking).ifPresent(jobs::add);
    List<PanelStatuses.PanelStatus> standings = survey.standings();
    for (Priority priority : Priority.values()) {
      for (PanelStatuses.PanelStatus standing : standings) {
        if (standing.due()
            && standing.panel().priority() == priority
            && pace.allows(standing.panel())) {
          jobs.add(standing.wanted().orElseThrow());
        }
      }
    }
    return jobs;
  }

  /** An answer about an input that has been left is dropped. */
  private static PageState receiveIfLacking(PageState state, Job job, Answer answer) {
    for (Job lacking : lacking(state, new PanelStatuses(state), Pace.SETTLED)) {
      if (lacking.isLike(job)) {
        return receive(state, job, answer);
      }
    }
    return state;
  }

  private static PageState receive(PageState state, Job job, Answer answer) {
    return job.task() instanceof Panel panel
        ? state.with(state.board().with(panel, new PanelCache.Drawing(job.link(), answer)))
        : state.withExport(state.export().map(open -> open.answered(Optional.of(answer))));
  }
}
