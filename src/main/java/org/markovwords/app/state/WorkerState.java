package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.panel.Lane;

/**
 * What the page knows of one of its web workers, which runs one job at a time. There is no queue:
 * whenever the worker is free, it gets the first of the jobs that the page still needs.
 *
 * @param started the id of the latest job that was given to the worker
 * @param finished the number of jobs answered since the worker was last idle
 * @param slow whether the work has lasted long enough for the status bar to show
 */
record WorkerState(
    Lane lane, Health health, Optional<Running> running, int started, int finished, boolean slow) {

  /**
   * How long a new worker may take to send its first message. Ticks are counted, and not seconds,
   * since a blocked page delays the message as much as the timer.
   */
  static final int TICKS_TO_START = 16;

  /** How long an unwanted job may go on. Terminating the worker loses what it has cached. */
  static final int TICKS_OF_GRACE = 2;

  enum Health {
    /** No message has come from a worker yet. */
    UNTRIED,
    WORKING,
    /** The first message is overdue. Jobs run on the page's thread until it arrives. */
    SILENT,
    /** The browser could not start a worker. */
    MISSING
  }

  /**
   * The job in the worker.
   *
   * @param stage its latest progress report
   * @param unwanted whether the job is for an old input, or is preempted by another
   * @param ticks the watchdog's ticks since the job started or became unwanted
   */
  record Running(Job job, String stage, boolean unwanted, int ticks) {}

  static WorkerState untried(Lane lane) {
    return new WorkerState(lane, Health.UNTRIED, Optional.empty(), 0, 0, false);
  }

  boolean isAvailable() {
    return health == Health.UNTRIED || health == Health.WORKING;
  }

  /** Those of the jobs that are for this worker. */
  List<Job> own(List<Job> jobs) {
    return jobs.stream().filter(job -> job.lane() == lane).toList();
  }

  /** The running job if it has this id. A message with any other id is from a terminated worker. */
  Optional<Job> job(int id) {
    return running.filter(current -> id == started).map(Running::job);
  }

  /**
   * Gives a free worker its next job, or notes whether the running job is still wanted.
   *
   * @param needed all the jobs that the page needs from the worker
   * @param ready those that may start now, in order of priority
   * @param id one that no job of any worker has had
   */
  WorkerState dispatch(List<Job> needed, List<Job> ready, int id, List<Effect> effects) {
    if (running.isPresent()) {
      return reviewed(running.get(), needed, ready, effects);
    } else if (ready.isEmpty()) {
      return new WorkerState(lane, health, running, started, 0, false);
    }
    effects.add(new Effect.StartJob(id, ready.get(0)));
    if (finished == 0) {
      effects.add(new Effect.StartTimer(Timer.WATCHDOG));
    }
    return new WorkerState(
        lane, health, Optional.of(new Running(ready.get(0), "", false, 0)), id, finished, slow);
  }

  private WorkerState reviewed(
      Running current, List<Job> needed, List<Job> ready, List<Effect> effects) {
    boolean obsolete = needed.stream().noneMatch(current.job()::hasSameInput);
    boolean preempted =
        current.job().isPreemptible() && !ready.isEmpty() && !ready.get(0).isPreemptible();
    boolean unwanted = health == Health.WORKING && (obsolete || preempted);
    if (unwanted == current.unwanted()) {
      return this;
    }
    effects.add(new Effect.StartTimer(Timer.WATCHDOG));
    return with(new Running(current.job(), current.stage(), unwanted, 0));
  }

  /**
   * Handles a tick of the watchdog. The first tick shows the status bar. Later ones give up on a
   * worker that does not start, or terminate one whose job is unwanted.
   */
  WorkerState afterTick(List<Effect> effects) {
    if (running.isEmpty()) {
      return this;
    }
    Running current = running.get();
    int ticks = current.ticks() + 1;
    Running older = new Running(current.job(), current.stage(), current.unwanted(), ticks);
    WorkerState next = new WorkerState(lane, health, Optional.of(older), started, finished, true);
    if (health == Health.UNTRIED && ticks >= TICKS_TO_START) {
      return next.with(Health.SILENT);
    } else if (current.unwanted() && ticks >= TICKS_OF_GRACE) {
      return next.terminated(effects);
    } else if (health == Health.UNTRIED || current.unwanted()) {
      effects.add(new Effect.StartTimer(Timer.WATCHDOG));
    }
    return next;
  }

  WorkerState progressed(String stage) {
    Running current = running.orElseThrow();
    return with(new Running(current.job(), stage, current.unwanted(), current.ticks()))
        .with(Health.WORKING);
  }

  WorkerState answered() {
    return new WorkerState(lane, Health.WORKING, Optional.empty(), started, finished + 1, slow);
  }

  WorkerState terminated(List<Effect> effects) {
    effects.add(new Effect.StopWorker(lane));
    return new WorkerState(lane, health, Optional.empty(), started, finished, slow);
  }

  /**
   * Terminates the worker and forgets its health. Job ids are not reset, so that late messages are
   * ignored.
   */
  WorkerState reset(List<Effect> effects) {
    effects.add(new Effect.StopWorker(lane));
    return new WorkerState(lane, Health.UNTRIED, Optional.empty(), started, 0, false);
  }

  WorkerState with(Health next) {
    return new WorkerState(lane, next, running, started, finished, slow);
  }

  private WorkerState with(Running next) {
    return new WorkerState(lane, health, Optional.of(next), started, finished, slow);
  }
}
