package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;

/**
 * The worker, which takes one job at a time. There is no queue: the next job is whatever the page
 * lacks when the worker is free.
 *
 * @param started how many jobs it has been given, which is the number of the latest
 * @param finished how many it has answered since it was last idle
 * @param announced whether the work has gone on long enough to be shown
 */
record WorkerState(
    Health health, Optional<Running> running, int started, int finished, boolean announced) {
  static final WorkerState NEW = new WorkerState(Health.UNTRIED, Optional.empty(), 0, 0, false);

  /** Several short waits, since a busy page delays the worker's message and one long wait alike. */
  private static final int WAITS_FOR_FIRST_MESSAGE = 8;

  enum Health {
    UNTRIED,
    WORKING,
    /** It has not spoken yet. The page does its work until it does. */
    SILENT,
    MISSING
  }

  /**
   * A job in the worker.
   *
   * @param silences how often the wait for its first message has run out
   * @param outdated whether the worker will be ended unless it answers soon
   */
  record Running(Job job, String stage, int silences, boolean outdated) {}

  boolean isAvailable() {
    return health == Health.UNTRIED || health == Health.WORKING;
  }

  /** The job of this number, unless it has ended. */
  Optional<Job> job(int number) {
    return running.filter(current -> number == started).map(Running::job);
  }

  /**
   * Starts the next job, or gives notice to one that is no longer wanted.
   *
   * @param lacking all the heavy jobs that the page needs
   * @param ready those of them that may start now, the most urgent first
   */
  WorkerState serving(List<Job> lacking, List<Job> ready, List<Effect> effects) {
    if (running.isPresent()) {
      Running current = running.get();
      boolean wanted = false;
      for (Job job : lacking) {
        wanted |= job.isLike(current.job());
      }
      boolean inTheWay = current.job().givesWay() && !ready.isEmpty() && !ready.get(0).givesWay();
      boolean outdated = health == Health.WORKING && (!wanted || inTheWay);
      if (outdated && !current.outdated()) {
        effects.add(new Effect.Wait(Timer.PATIENCE));
      }
      return with(new Running(current.job(), current.stage(), current.silences(), outdated));
    } else if (ready.isEmpty()) {
      return new WorkerState(health, running, started, 0, false);
    }
    effects.add(new Effect.Start(started + 1, ready.get(0)));
    if (finished == 0) {
      effects.add(new Effect.Wait(Timer.NOTICE));
    }
    if (health == Health.UNTRIED) {
      effects.add(new Effect.Wait(Timer.SILENCE));
    }
    return new WorkerState(
        health,
        Optional.of(new Running(ready.get(0), "", 0, false)),
        started + 1,
        finished,
        announced);
  }

  WorkerState progressed(String stage) {
    Running current = running.orElseThrow();
    return with(new Running(current.job(), stage, 0, current.outdated())).with(Health.WORKING);
  }

  WorkerState answered() {
    return new WorkerState(Health.WORKING, Optional.empty(), started, finished + 1, announced);
  }

  WorkerState stopped(List<Effect> effects) {
    effects.add(Effect.Request.STOP_WORKER);
    return new WorkerState(health, Optional.empty(), started, finished, announced);
  }

  WorkerState afterPatience(List<Effect> effects) {
    return running.filter(Running::outdated).isPresent() ? stopped(effects) : this;
  }

  WorkerState afterSilence(List<Effect> effects) {
    if (health != Health.UNTRIED || running.isEmpty()) {
      return this;
    }
    int silences = running.get().silences() + 1;
    if (silences == WAITS_FOR_FIRST_MESSAGE) {
      return with(Health.SILENT);
    }
    effects.add(new Effect.Wait(Timer.SILENCE));
    return with(new Running(running.get().job(), "", silences, false));
  }

  WorkerState afterNotice() {
    return new WorkerState(health, running, started, finished, running.isPresent());
  }

  WorkerState with(Health next) {
    return new WorkerState(next, running, started, finished, announced);
  }

  private WorkerState with(Running next) {
    return new WorkerState(health, Optional.of(next), started, finished, announced);
  }
}
