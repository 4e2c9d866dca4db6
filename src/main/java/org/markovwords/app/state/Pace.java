package org.markovwords.app.state;

import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;

/** How far the drawing of a new input has come, and so which panels may be drawn now. */
enum Pace {
  KEY_NOT_PAINTED(Priority.FIRST),
  /** The reader is typing or dragging. */
  HURRIED(Priority.NEXT),
  /** The other panels are being drawn, one in each task. */
  CATCHING_UP(Priority.NEXT),
  /** A choice was made about the same query, and only the checks wait for a pause. */
  CHOSEN(Priority.LATER),
  SETTLED(Priority.LAST);

  private final Priority limit;

  Pace(Priority limit) {
    this.limit = limit;
  }

  boolean isHurried() {
    return this == KEY_NOT_PAINTED || this == HURRIED;
  }

  boolean allows(Panel panel) {
    return panel.priority().isWithin(limit);
  }
}
