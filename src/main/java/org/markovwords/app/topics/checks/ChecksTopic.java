package org.markovwords.app.topics.checks;

import java.util.function.Function;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Task;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;

/** The tick, and the list of comparisons behind it. */
public final class ChecksTopic {
  /** Whether the reader has asked for checks that are slow. */
  static final Key<Boolean> CHECK_NOW =
      Key.flag("check-now", false).as(Key.Role.INTERNAL).resetBy(Keys.QUERY);

  private ChecksTopic() {}

  /**
   * The topic that checks the page's other panels, which it finds by their ids. It draws them all
   * again, which is too much for the page's thread at any size.
   */
  public static Topic reading(Function<String, Task> panels) {
    Display display = new Display(panels, ChosenSegment::figure);
    Panel checks =
        new Panel(
            "checks",
            Priority.LAST,
            link -> !ChecksPanel.runs(link),
            Keys.join(
                SegmentTopic.FIGURE_KEYS,
                SegmentTopic.FIGURE_WIDTH,
                FenceTopic.SHIFTED_FENCE,
                CHECK_NOW),
            (link, calculator) -> ChecksPanel.render(display, link, calculator));
    return new Topic(Section.near(Section.Region.VALUES, "Checks", checks));
  }
}
