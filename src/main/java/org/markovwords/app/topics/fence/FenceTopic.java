package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Set;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.panel.Urgency;

/** The fence poset of s°(t) or s(t), with an order ideal that the reader chooses. */
public final class FenceTopic {
  public static final Key<Boolean> SHIFTED_FENCE = Key.flag("shifted-fence", false);

  /** The places of the drawn elements that are in the order ideal, counted from 1. */
  public static final Key<Set<Integer>> IDEAL =
      Key.<Integer>set(
              "ideal",
              Set.of(),
              text -> Key.integer(text) - 1,
              place -> Integer.toString(place + 1))
          .endedBy(Keys.join(Keys.QUERY, SHIFTED_FENCE));

  private static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, SHIFTED_FENCE, IDEAL);

  private static final Panel FENCE =
      new Panel(
          "fence",
          Urgency.LATER,
          Cost.EXAMPLE,
          Keys.join(KEYS, InnerKeys.WIDTH),
          FencePanel::render);

  static final Exporter EXPORTER =
      new Exporter(
          "fence",
          "Fence poset",
          Cost.EXAMPLE,
          KEYS,
          FigureFiles.of(
              (link, calculator) -> FencePanel.scene(link, calculator, InnerKeys.DEFAULT_WIDTH)));

  public static final Topic TOPIC =
      new Topic(
          List.of(Section.chapter("fence", "Fence poset", View.SEGMENT, "The fence poset", FENCE)),
          List.of(EXPORTER));

  private FenceTopic() {}
}
