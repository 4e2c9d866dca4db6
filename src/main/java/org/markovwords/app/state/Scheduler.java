package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;

/** Runs the jobs that the page needs: light ones at once, and heavy ones in the workers. */
final class Scheduler {
  private static final Answer CANCELLED = Answer.of(Answer.Status.CANCELLED, "Cancelled.");

  private final Function<Job, Answer> onPageThread;
  private final List<Effect> effects;

  Scheduler(Function<Job, Answer> onPageThread, List<Effect> effects) {
    this.onPageThread = onPageThread;
    this.effects = effects;
  }

  /**
   * Called after every event. Renders the light panels, evicts old output and feeds the workers.
   */
  PageState schedule(PageState start) {
    PageState state = withQueryChecked(start);
    for (Job job : pending(state, PanelStatuses.of(state))) {
      if (state.cache().isCancelled(job)) {
        state = store(state, job, CANCELLED);
      } else if (runsOnPageThread(job, state) && isReady(job, state)) {
        state = store(state, job, onPageThread.apply(job));
      }
    }
    List<PanelStatus> statuses = PanelStatuses.of(state);
    List<Job> needed = forWorker(state, statuses);
    List<Job> ready = needed.stream().filter(job -> isReady(job, start)).toList();
    for (Lane lane : Lane.values()) {
      WorkerState worker = state.worker(lane);
      int id = state.workers().values().stream().mapToInt(WorkerState::started).max().orElse(0) + 1;
      state = state.with(worker.dispatch(worker.own(needed), worker.own(ready), id, effects));
    }
    return state.with(StaleResults.pruned(state.cache(), statuses));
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

  /** The job with this id, unless its worker has been terminated since. */
  private static Optional<Job> running(PageState state, int id) {
    return state.workers().values().stream().flatMap(worker -> worker.job(id).stream()).findFirst();
  }

  PageState progressed(PageState state, Event.Progressed event) {
    return running(state, event.job())
        .map(
            job ->
                withWorkerBack(state, job.lane())
                    .with(state.worker(job.lane()).progressed(event.stage())))
        .orElse(state);
  }

  PageState answered(PageState state, Event.Answered event) {
    return running(state, event.job())
        .map(
            job ->
                storeIfPending(withWorkerBack(state, job.lane()), job, event.answer())
                    .with(state.worker(job.lane()).answered()))
        .orElse(state);
  }

  PageState crashed(PageState state, Event.Crashed event) {
    Optional<Job> job = running(state, event.job());
    if (job.isEmpty()) {
      return state;
    }
    WorkerState terminated = state.worker(job.get().lane()).terminated(effects);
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
      state = store(state.with(state.cache().cancelling(job)), job, CANCELLED);
    }
    return state.withEachWorker(
        worker ->
            worker.isAvailable() && worker.running().isPresent()
                ? worker.terminated(effects)
                : worker);
  }

  /** When an overdue worker starts after all, the jobs that were refused without it are retried. */
  private static PageState withWorkerBack(PageState state, Lane lane) {
    return state.worker(lane).isAvailable()
        ? state
        : state
            .with(state.cache().evicting((task, status) -> status == Answer.Status.REFUSED))
            .withExport(
                state.export().map(open -> open.withAnswer(open.answer().filter(Answer::isDone))));
  }

  private static boolean runsOnPageThread(Job job, PageState state) {
    return !state.worker(job.lane()).isAvailable() || job.task().isLight(job.link());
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
