package org.markovwords.app.topics.checks;

import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.checks.Check;

/**
 * The check marks that say the theorems hold for the current input: one summary in the Segment
 * view, and one for each result in the Paper view.
 */
public final class ChecksTopic {
  /** Whether the reader has asked for checks that are too slow to run by default. */
  static final Key<Boolean> CHECK_NOW =
      Key.flag("check-now", false).as(Key.Role.INTERNAL).resetBy(Keys.QUERY);

  private static final Panel CHECKS =
      new Panel(
          "checks",
          Priority.PREEMPTIBLE,
          ChecksPanel.COST,
          Keys.join(Keys.QUERY, CHECK_NOW, Keys.EMBED),
          ChecksPanel::summary);

  public static final Topic TOPIC =
      new Topic(Section.onFirstScreen(Section.Region.SEQUEL, "Checks", CHECKS));

  private ChecksTopic() {}

  /** A panel with the verdict on one statement. */
  public static Panel tick(Check check) {
    return new Panel(
        "tick-" + check.key(),
        Priority.PREEMPTIBLE,
        ChecksPanel.COST,
        Keys.join(Keys.QUERY, CHECK_NOW),
        (link, calculator) -> ChecksPanel.single(check, link, calculator));
  }
}
