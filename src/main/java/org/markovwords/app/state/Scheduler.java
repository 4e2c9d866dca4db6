package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;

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
    PageState state = withQueryChecked(start);
    for (Job job : pending(state, PanelStatuses.of(state))) {
      if (runsOnPageThread(job, state) && isReady(job, state)) {
        state = store(state, job, onPageThread.apply(job));
      }
    }
    List<PanelStatus> statuses = PanelStatuses.of(state);
    List<Job> needed = forWorker(state, statuses);
    List<Job> ready = needed.stream().filter(job -> isReady(job, start)).toList();
    return state
        .with(StaleResults.pruned(state.cache(), statuses))
        .with(state.worker().dispatch(needed, ready, effects));
  }

  /** The query is checked first, since most panels wait for the answer. */
  private PageState withQueryChecked(PageState state) {
    return state
        .cache()
        .gate()
        .pendingJob(state.link())
        .filter(job -> runsOnPageThread(job, state))
        .map(job -> store(state, job, onPageThread.apply(job)))
        .orElse(state);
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
    for (Job job : forWorker(start, PanelStatuses.of(start))) {
      state = store(state, job, Answer.of(Answer.Status.CANCELLED, "Cancelled."));
    }
    return state.worker().isAvailable() ? state.with(state.worker().terminated(effects)) : state;
  }

  /** When an overdue worker starts after all, the jobs that were refused without it are retried. */
  private static PageState withWorkerBack(PageState state) {
    return state.worker().isAvailable()
        ? state
        : state
            .with(state.cache().evicting((task, status) -> status == Answer.Status.REFUSED))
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
  static List<Job> forWorker(PageState state, List<PanelStatus> statuses) {
    return pending(state, statuses).stream().filter(job -> !runsOnPageThread(job, state)).toList();
  }

  /** The jobs of the query's check, the open export and the panels, in order of priority. */
  private static List<Job> pending(PageState state, List<PanelStatus> statuses) {
    List<Job> jobs = new ArrayList<>();
    state.cache().gate().pendingJob(state.link()).ifPresent(jobs::add);
    state.export().flatMap(Export::pendingJob).ifPresent(jobs::add);
    for (PanelStatus status : statuses) {
      if (status.work() instanceof PanelStatus.Due due) {
        jobs.add(due.job());
      }
    }
    jobs.sort(Comparator.comparing(Job::priority));
    return jobs;
  }

  /** Drops the answer if the input has changed since the job was started. */
  private static PageState storeIfPending(PageState state, Job job, Answer answer) {
    boolean stillPending =
        pending(state, PanelStatuses.of(state)).stream().anyMatch(job::hasSameInput);
    return stillPending ? store(state, job, answer) : state;
  }

  private static PageState store(PageState state, Job job, Answer answer) {
    Rendered output = new Rendered(job.link(), answer);
    if (job.task() instanceof Panel panel) {
      return state.with(state.cache().with(panel, output));
    }
    return job.task() instanceof Exporter
        ? state.withExport(state.export().map(open -> open.withAnswer(Optional.of(answer))))
        : state.with(state.cache().with(state.cache().gate().with(output)));
  }
}
