package org.markovwords.app.work;

import org.markovwords.app.state.Job;

/** A thread that takes one job at a time. In a browser it is a worker. */
public interface Background {
  /** Hears from the thread. A thread that was stopped says nothing more. */
  interface Listener {
    void progressed(String stage);

    void answered(Job.Answer answer);

    /** The thread could not be started, and never will be. */
    void unavailable();
  }

  /** Starts the thread if there is none, and hands it the job. */
  void run(Job job, Listener listener);

  /** Ends the thread, with whatever it is doing. */
  void stop();

  /** Runs an action on the page's thread after a while. */
  void later(int milliseconds, Runnable action);
}
