package org.markovwords.app.state;

import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Urgency;

/** How far the drawing of a new input has come, and so which panels may be drawn now. */
enum Pace {
  KEY_NOT_PAINTED(Urgency.FIRST),
  /** The reader is typing or dragging. */
  HURRIED(Urgency.NEXT),
  /** The other panels are being drawn, one in each task. */
  CATCHING_UP(Urgency.NEXT),
  /** A choice was made about the same query, and only the checks wait for a pause. */
  CHOSEN(Urgency.LATER),
  SETTLED(Urgency.LAST);

  private final Urgency limit;

  Pace(Urgency limit) {
    this.limit = limit;
  }

  boolean isHurried() {
    return this == KEY_NOT_PAINTED || this == HURRIED;
  }

  boolean allows(Panel panel) {
    return panel.urgency().isWithin(limit);
  }
}
