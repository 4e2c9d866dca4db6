package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.topics.Masthead;

/** Runs the jobs that the page needs: light ones at once, and heavy ones in the worker. */
final class Scheduler {
  private final Function<Job, Answer> onPageThread;
  private final List<Effect> effects;

  Scheduler(Function<Job, Answer> onPageThread, List<Effect> effects) {
    this.onPageThread = onPageThread;
    this.effects = effects;
  }

  /** Called after every event. Renders the light panels, evicts old output and feeds the worker. */
  PageState schedule(PageState start) {
    PageState state = withLimitsTested(start);
    for (Job job : pending(state, new PanelStatuses(state))) {
      if (runsOnPageThread(job, state) && isReady(job, state)) {
        state = store(state, job, onPageThread.apply(job));
      }
    }
    PanelStatuses statuses = new PanelStatuses(state);
    List<Job> needed = forWorker(state, statuses);
    List<Job> ready = needed.stream().filter(job -> isReady(job, start)).toList();
    return state
        .with(state.cache().retaining(statuses.panelsToKeep()))
        .with(state.worker().dispatch(needed, ready, effects));
  }

  /** The limits are tested first, since most other panels wait for the answer. */
  private PageState withLimitsTested(PageState start) {
    Job job = new Job(Masthead.LIMITS, start.link());
    PageState state =
        PanelStatuses.limits(start).isEmpty() && runsOnPageThread(job, start)
            ? store(start, job, onPageThread.apply(job))
            : start;
    boolean within = PanelStatuses.limits(state).equals(Optional.of(Answer.Status.DONE));
    return within
        ? state.with(state.cache().withLastWithinLimits(Optional.of(state.link())))
        : state;
  }

  PageState progressed(PageState state, Event.Progressed event) {
    return state.worker().job(event.job()).isEmpty()
        ? state
        : withWorkerBack(state).with(state.worker().progressed(event.stage()));
  }

  PageState answered(PageState state, Event.Answered event) {
    return state
        .worker()
        .job(event.job())
        .map(
            job ->
                storeIfPending(withWorkerBack(state), job, event.answer())
                    .with(state.worker().answered()))
        .orElse(state);
  }

  PageState crashed(PageState state, Event.Crashed event) {
    Optional<Job> job = state.worker().job(event.job());
    if (job.isEmpty()) {
      return state;
    }
    WorkerState terminated = state.worker().terminated(effects);
    if (terminated.health() != WorkerState.Health.WORKING) {
      return state.with(terminated.with(WorkerState.Health.MISSING));
    }
    Answer failure =
        Answer.of(Answer.Status.FAILED, "The browser ended this work, perhaps for lack of memory.");
    return storeIfPending(state, job.get(), failure).with(terminated);
  }

  PageState cancelled(PageState start) {
    PageState state = start;
    for (Job job : forWorker(start, new PanelStatuses(start))) {
      state = store(state, job, Answer.of(Answer.Status.CANCELLED, "Cancelled."));
    }
    return state.worker().isAvailable() ? state.with(state.worker().terminated(effects)) : state;
  }

  /** When an overdue worker starts after all, the jobs that were refused without it are retried. */
  private static PageState withWorkerBack(PageState state) {
    return state.worker().isAvailable()
        ? state
        : state
            .with(state.cache().evicting(Answer.Status.REFUSED::equals))
            .withExport(
                state.export().map(open -> open.withAnswer(open.answer().filter(Answer::isDone))));
  }

  private static boolean runsOnPageThread(Job job, PageState state) {
    return !state.worker().isAvailable() || job.task().isLight(job.link());
  }

  private static boolean isReady(Job job, PageState state) {
    return job.priority() == Priority.IMMEDIATE || !state.cache().deferring();
  }

  /** The pending jobs that are too heavy for the page's thread, in order of priority. */
  static List<Job> forWorker(PageState state, PanelStatuses statuses) {
    return pending(state, statuses).stream().filter(job -> !runsOnPageThread(job, state)).toList();
  }

  /** The jobs of the open export and of the dirty panels, in order of priority. */
  private static List<Job> pending(PageState state, PanelStatuses statuses) {
    List<Job> jobs = new ArrayList<>();
    state.export().flatMap(Export::pendingJob).ifPresent(jobs::add);
    for (PanelStatus status : statuses.all()) {
      if (status.dirty()) {
        jobs.add(status.wanted().orElseThrow());
      }
    }
    jobs.sort(Comparator.comparing(Job::priority));
    return jobs;
  }

  /** Drops the answer if the input has changed since the job was started. */
  private static PageState storeIfPending(PageState state, Job job, Answer answer) {
    boolean stillPending =
        pending(state, new PanelStatuses(state)).stream().anyMatch(job::hasSameInput);
    return stillPending ? store(state, job, answer) : state;
  }

  private static PageState store(PageState state, Job job, Answer answer) {
    return job.task() instanceof Panel panel
        ? state.with(state.cache().with(panel, new PanelCache.Rendered(job.link(), answer)))
        : state.withExport(state.export().map(open -> open.withAnswer(Optional.of(answer))));
  }
}
