package org.markovwords.app.topics.checks;

import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;

/** The tick on the first screen, and the list of the theorems that were tested for it. */
public final class ChecksTopic {
  /** Whether the reader has asked for checks that are too slow to run by default. */
  static final Key<Boolean> CHECK_NOW =
      Key.flag("check-now", false).as(Key.Role.INTERNAL).resetBy(Keys.QUERY);

  private static final Panel CHECKS =
      new Panel(
          "checks",
          Priority.PREEMPTIBLE,
          ChecksPanel.COST,
          Keys.join(Keys.QUERY, CHECK_NOW),
          ChecksPanel::render);

  public static final Topic TOPIC =
      new Topic(Section.near(Section.Region.VALUES, "Checks", CHECKS));

  private ChecksTopic() {}
}
