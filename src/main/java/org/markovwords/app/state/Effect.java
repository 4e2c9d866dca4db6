package org.markovwords.app.state;

import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Section;

/** Something that the browser must do after an event, besides showing the {@link Screen}. */
public sealed interface Effect {
  /** Starts a timer, or restarts it if it is running. */
  record StartTimer(Timer timer) implements Effect {}

  /** Posts a job to the worker of its lane, which is created if necessary. Replies carry the id. */
  record StartJob(int id, Job job) implements Effect {}

  /** Terminates a worker, even in the middle of a job. */
  record StopWorker(Lane lane) implements Effect {}

  /**
   * Writes a link into the address bar, as a new history entry or over the current one. The entry's
   * number comes back in {@link Event.Arrived}.
   */
  record WriteAddress(Link link, int entry, boolean newEntry) implements Effect {}

  /** Scrolls to a section, and focuses it. */
  record ScrollTo(Section section) implements Effect {}

  /** The effects that carry no data. */
  enum Request implements Effect {

    /** Measures the visible sections, and replies with {@link Event.Measured}. */
    MEASURE,
    /** Replies with {@link Event.Command#PAINTED} after the next paint. */
    AWAIT_PAINT,
    /** Scrolls to the top of the page, and focuses the tab of the current view. */
    ENTER_VIEW
  }
}
