package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.figure.scene.Scene;

/**
 * The fence poset of s°(t) or s(t) and its snake graph, with an order ideal that the reader
 * chooses.
 */
public final class FenceTopic {
  public static final Key<Boolean> SHIFTED_FENCE = Key.flag("shifted-fence", false);

  /**
   * The indices of the drawn elements in the order ideal: from 0 here, and from 1 in the address.
   */
  public static final Key<Set<Integer>> IDEAL =
      Key.<Integer>set(
              "ideal",
              Set.of(),
              text -> Key.integer(text) - 1,
              place -> Integer.toString(place + 1))
          .resetBy(Keys.join(Keys.QUERY, SHIFTED_FENCE));

  /** What a {@link ChosenFence} depends on. */
  public static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, SHIFTED_FENCE, IDEAL);

  private static final Panel FENCE =
      new Panel(
          "fence",
          Priority.DEBOUNCED,
          Cost.EXAMPLE,
          Keys.join(KEYS, InternalKeys.WIDTH),
          FencePanel::render);

  static final Exporter EXPORTER = exporter("fence", "Fence poset", ChosenFence::fence);
  static final Exporter SNAKE_EXPORTER = exporter("snake", "Snake graph", ChosenFence::snake);

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                  "fence",
                  "Fence and snake graph",
                  View.SEGMENT,
                  "The fence poset and its snake graph",
                  FENCE)),
          List.of(EXPORTER, SNAKE_EXPORTER));

  private FenceTopic() {}

  private static Exporter exporter(
      String name, String title, BiFunction<ChosenFence, Integer, Scene> figure) {
    return new Exporter(
        name,
        title,
        Cost.EXAMPLE,
        KEYS,
        FigureFiles.of(
            (link, calculator) ->
                figure.apply(ChosenFence.of(link, calculator), Scene.PAPER_WIDTH)));
  }
}
