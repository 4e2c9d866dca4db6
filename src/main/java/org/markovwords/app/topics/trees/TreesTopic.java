package org.markovwords.app.topics.trees;

import java.util.List;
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
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.text.notation.Markup;

/** The Trees view. */
public final class TreesTopic {
  static final Key<TreeKind> TREE = Key.choice("tree", TreeKind.values());

  private static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, TREE);

  private static final Panel TOOLS =
      new Panel("tree-tools", Priority.IMMEDIATE, List.of(Keys.SLOPE, TREE), TreePanels::tools);
  private static final Panel FIGURE =
      new Panel(
          "tree",
          Priority.IMMEDIATE,
          Cost.EXAMPLE,
          Keys.join(KEYS, InternalKeys.WIDTH),
          TreePanels::figure);
  private static final Panel VERTEX =
      new Panel("vertex", Priority.IMMEDIATE, Cost.EXAMPLE, KEYS, TreePanels::vertex);

  static final Exporter EXPORTER =
      new Exporter(
          "tree",
          "Tree",
          Cost.EXAMPLE,
          KEYS,
          FigureFiles.of(
              (link, calculator) -> TreePanels.scene(link, calculator, Scene.SLIDE_WIDTH)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              new Section(
                  "tree",
                  "Trees",
                  View.TREES,
                  true,
                  List.of(TOOLS, FIGURE, VERTEX),
                  TreesTopic::layout)),
          List.of(EXPORTER));

  private TreesTopic() {}

  private static Markup layout(Section section, Section.Region region) {
    if (region != Section.Region.CHAPTERS) {
      return new Markup();
    }
    Markup figure =
        FIGURE
            .start("diagram tree")
            .with("tabindex", -1)
            .with("role", "group")
            .with(
                "aria-label", "Tree. The arrows go to the parent and to the left and right child.")
            .end();
    Markup hint =
        new Markup()
            .start("p", "note on-screen if-keyboard")
            .text(
                "Click a vertex to choose it. The keys ↑ ← → then go to its parent and its"
                    + " children.")
            .end();
    return section
        .start("Trees")
        .add(TOOLS.slot("tools"))
        .add(figure)
        .add(hint)
        .add(VERTEX.slot(""))
        .end();
  }
}
