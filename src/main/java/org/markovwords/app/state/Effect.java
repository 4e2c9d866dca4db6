package org.markovwords.app.state;

import org.markovwords.app.link.Link;

/** Something that the browser is asked to do, apart from showing the {@link Screen}. */
public sealed interface Effect {
  /** Starts a timer, in place of any earlier start of the same one. */
  record Wait(Timer timer) implements Effect {}

  /** Hands a job to the worker, and starts the worker if there is none. */
  record Start(int number, Job job) implements Effect {}

  /** Writes a link into the address bar, as a new entry of the history or over the current one. */
  record Address(Link link, boolean newEntry) implements Effect {}

  /** The effects that carry no data. */
  enum Request implements Effect {
    /** Ends the worker, with whatever it is doing. */
    STOP_WORKER,
    /** Asks for the event {@link Event.Measured}. */
    MEASURE,
    /** Scrolls to the top of a new view, and puts the focus on its tab. */
    ENTER_VIEW,
    /** Scrolls to the step of the guide that the link names, and puts the focus on it. */
    ENTER_STEP
  }
}
