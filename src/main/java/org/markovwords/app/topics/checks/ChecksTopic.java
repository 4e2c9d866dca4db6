package org.markovwords.app.topics.checks;

import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.panel.Urgency;

/** The tick, and the list of comparisons behind it. */
public final class ChecksTopic {
  /** Whether the reader has asked for checks that are slow. */
  static final Key<Boolean> CHECK_NOW =
      Key.flag("check-now", false).as(Key.Role.INNER).endedBy(Keys.QUERY);

  private static final Cost FEW_CROSSINGS = Cost.exampleUpTo(24);

  private static final Panel CHECKS =
      new Panel(
          "checks",
          Urgency.LAST,
          link -> FEW_CROSSINGS.isLight(link) || !ChecksPanel.runs(link),
          Keys.join(Keys.QUERY, CHECK_NOW),
          ChecksPanel::render);

  public static final Topic TOPIC =
      new Topic(Section.near(Section.Region.VALUES, "Checks", CHECKS));

  private ChecksTopic() {}
}
