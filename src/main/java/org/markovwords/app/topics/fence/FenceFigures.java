package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Set;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.fence.SnakeDiagram;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/** The fence and its snake graph on the page, where each element and tile is a checkbox. */
public final class FenceFigures {
  /** The keys that {@link #figures} reads. */
  public static final List<Key<?>> KEYS = Keys.join(FenceTopic.KEYS, InternalKeys.WIDTH);

  /** The snake graph goes beside the fence if that leaves the fence this many pixels. */
  private static final int LEAST_ROOM = 400;

  /** The widest that the fence is drawn beside the snake graph. fence.css has the same number. */
  private static final int MOST_ROOM = 660;

  private static final int GAP = 24;

  private FenceFigures() {}

  /** The fence and the snake graph of s°(t). Every element's id begins with the prefix. */
  public static Markup figures(String idPrefix, Link link, Calculator calculator) {
    return pair(
        idPrefix, ChosenFence.plain(link, calculator), link.get(InternalKeys.WIDTH), new Markup());
  }

  /** The fence alone. */
  public static Markup fence(String idPrefix, ChosenFence chosen, double room) {
    return controls(idPrefix + "element-", "Element ", chosen, chosen.fence(room));
  }

  /** Both figures, with some text that goes under the fence if they stand side by side. */
  static Markup pair(String idPrefix, ChosenFence chosen, int width, Markup text) {
    Scene snake = chosen.snake(width);
    double rest = width - GAP - snake.width();
    boolean beside = rest >= LEAST_ROOM;
    return new Markup()
        .start("div", beside ? "fence-pair beside" : "fence-pair")
        .add(fence(idPrefix, chosen, beside ? Math.min(rest, MOST_ROOM) : width))
        .add(controls(idPrefix + "tile-", "Tile ", chosen, snake))
        .start("div")
        .add(text)
        .end()
        .end();
  }

  private static Markup controls(String id, String noun, ChosenFence chosen, Scene scene) {
    SnakeDiagram snake = SnakeDiagram.of(chosen.diagram());
    Set<Integer> tiles = snake.tilesOf(chosen.ideal());
    Markup figure =
        SvgWriter.controls(
            scene,
            (meaning, svg) -> {
              if (meaning instanceof Meaning.OfSign sign) {
                svg.standsFor(Stretch.at(sign.crossing()))
                    .with("data-signs", sign.place() + " " + (sign.place() + 1));
              } else if (meaning instanceof Meaning.OfElement element) {
                int place = element.place();
                boolean flips = snake.graph().fence().canToggle(tiles, snake.tiles().get(place));
                String number =
                    Abridged.of(chosen.diagram().elements().get(place).label(), 12, 4).toString();
                checkbox(chosen, place, svg.with("id", id + (place + 1)))
                    .with("aria-label", noun + number + (flips ? ", can flip" : ""));
              }
            });
    return new Markup()
        .start("div", "diagram fence")
        .with("data-roving", "")
        .add(figure)
        .add(Typeset.note(scene.note()))
        .end();
  }

  private static Markup checkbox(ChosenFence chosen, int place, Markup svg) {
    return svg.with("role", "checkbox")
        .with("aria-checked", chosen.ideal().contains(place))
        .with("tabindex", place == 0 ? 0 : -1)
        .standsFor(chosen.signs().around(place))
        .with("data-signs", place + " " + (place + 2))
        .with(
            "data-go", chosen.choosing(chosen.diagram().toggle(chosen.ideal(), place)).toString());
  }
}
