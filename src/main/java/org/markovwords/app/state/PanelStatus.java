package org.markovwords.app.state;

import java.util.Optional;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Panel;

/**
 * Two independent facts about a visible panel: what it shows now, and what is to be done for it.
 *
 * @param output what it shows, which is empty just when it is hidden
 */
record PanelStatus(Panel panel, Optional<Rendered> output, Screen.Freshness freshness, Work work) {
  /** What is to be done for a panel. */
  sealed interface Work {}

  /** The panel must be rendered. */
  record Due(Job job) implements Work {}

  /** The panel has its output for this input: the page's own, or the last that could be used. */
  record Settled(Link input) implements Work {}

  /** The reasons why a panel cannot be rendered. */
  enum Blocked implements Work {
    /** Its width is yet to be measured, or the query to be checked. */
    WAITING,

    /** It has no usable query, not even an earlier one. */
    BARRED
  }

  boolean isBusy() {
    return work instanceof Due || work == Blocked.WAITING;
  }
}
