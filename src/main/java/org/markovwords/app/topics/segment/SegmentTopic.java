package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.markovwords.app.html.Typeset;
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
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Markup;

/** The lattice figure with its tools, and the word and the signs that are read from it. */
public final class SegmentTopic {
  public static final Key<Boolean> SHIFTED = Key.flag("shifted", false);
  public static final Key<Set<Layer>> LAYERS =
      Key.choices("layers", Layer.values(), Set.of(Layer.LETTERS, Layer.SIGNS, Layer.GRID));
  public static final Key<Optional<Zoom>> ZOOM =
      Key.<Optional<Zoom>>of(
              "zoom",
              Optional.empty(),
              SegmentTopic::zoom,
              zoom -> zoom.map(Zoom::toString).orElse(""))
          .resetBy(List.of(Keys.SLOPE, SHIFTED));

  public static final Key<Arrangement> LAYOUT = Key.choice("layout", Arrangement.values());

  /** The crossing at which the ribbon's view begins, counted from 1, or 0 to follow the walk. */
  public static final Key<Integer> FROM =
      Key.number("from", 0, Key::integer).resetBy(List.of(Keys.SLOPE, SHIFTED));

  /** How many crossings a walk along the segment has passed, or 0 if none is under way. */
  public static final Key<Integer> STEP =
      Key.number("step", 0, Key::integer).resetBy(List.of(Keys.SLOPE, SHIFTED));

  /** What the figure depends on, apart from its width. */
  public static final List<Key<?>> FIGURE_KEYS =
      Keys.join(Keys.QUERY, SHIFTED, LAYERS, LAYOUT, ZOOM, FROM, STEP, Keys.EMBED, Keys.EDIT);

  static final List<Key<?>> ON_SCREEN =
      Keys.join(FIGURE_KEYS, InternalKeys.WIDTH, InternalKeys.PRINTED);
  private static final List<Key<?>> WALK_KEYS = Keys.join(Keys.QUERY, SHIFTED, STEP);

  private static final Panel FIGURE =
      new Panel("lattice", Priority.IMMEDIATE, Cost.NONE, ON_SCREEN, LatticePanels::figure);
  private static final Panel SWITCHES =
      new Panel("layers", Priority.DEBOUNCED, List.of(SHIFTED, LAYERS), LatticePanels::layers);
  private static final Panel STEPS =
      new Panel("steps", Priority.IMMEDIATE, Cost.NONE, ON_SCREEN, WalkPanels::buttons);
  private static final Panel ZOOMING =
      new Panel("zoom", Priority.IMMEDIATE, Cost.NONE, ON_SCREEN, ViewButtons::of);
  private static final Panel VIEWING =
      new Panel("viewing", Priority.DEBOUNCED, Cost.NONE, ON_SCREEN, ViewButtons::inOptionsMenu);
  private static final Panel WALK =
      new Panel(
          "walk",
          Priority.IMMEDIATE,
          link -> link.get(STEP) <= 0 || Cost.EXAMPLE.isLight(link),
          WALK_KEYS,
          WalkPanels::progress);
  private static final Panel LEGEND =
      new Panel(
          "legend", Priority.IMMEDIATE, Cost.NONE, Keys.join(Keys.PARAMETERS, LAYERS), Legend::of);
  private static final Panel WORD =
      new Panel("word", Priority.IMMEDIATE, Cost.NONE, WALK_KEYS, WordAndSigns::word);
  private static final Panel SIGNS =
      new Panel(
          "signs",
          Priority.IMMEDIATE,
          Cost.EXAMPLE,
          Keys.join(WALK_KEYS, Keys.EMBED),
          WordAndSigns::signs);

  public static final Section LATTICE =
      new Section(
          "lattice",
          "Lattice",
          View.SEGMENT,
          true,
          List.of(FIGURE, SWITCHES, STEPS, ZOOMING, VIEWING, WALK, LEGEND),
          SegmentTopic::layout);

  static final Exporter EXPORTER =
      new Exporter(
          "lattice",
          "Lattice figure",
          Cost.NONE,
          FIGURE_KEYS,
          FigureFiles.of(ChosenSegment::exported));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              LATTICE,
              Section.onFirstScreen(Section.Region.STORY, "Word", WORD).embeddedByDefault(),
              Section.onFirstScreen(Section.Region.SIGNS, "Signs", SIGNS)),
          List.of(EXPORTER));

  private SegmentTopic() {}

  private static Optional<Zoom> zoom(String text) {
    List<String> parts = Strings.pieces(text, ",");
    if (parts.isEmpty()) {
      return Optional.empty();
    } else if (parts.size() != 3) {
      throw new Refusal("A zoom has three numbers.");
    }
    return Optional.of(
        new Zoom(Key.integer(parts.get(0)), Key.integer(parts.get(1)), Key.integer(parts.get(2))));
  }

  private static Markup layout(Section section, Section.Region region) {
    return switch (region) {
      case FIGURE ->
          section
              .start("The segment in the lattice")
              .add(opening())
              .add(stage())
              .add(tools())
              .end();
      case LEGEND -> section.start("Legend").with("data-panel", LEGEND.id()).end();
      default -> new Markup();
    };
  }

  /** The first sentence of the story. */
  private static Markup opening() {
    return new Markup()
        .start("div", "result told")
        .add(Typeset.note("A line of slope $t$ crosses the edges of a grid."))
        .end();
  }

  private static Markup stage() {
    return new Markup()
        .start("div")
        .with("id", "lattice")
        .with("tabindex", 0)
        .with("role", "group")
        .with(
            "aria-label",
            "Lattice. The arrows move the view, plus and minus zoom the upright lattice, and the"
                + " full stop and comma step along the segment.")
        .start("div")
        .with("id", "ring")
        .with("hidden", "")
        .end()
        .add(FIGURE.slot(""))
        .end();
  }

  /** The collapsed "Options and export". */
  private static Markup options() {
    return new Markup()
        .start("details", "options")
        .start("summary")
        .with("id", "figure-options")
        .text("Options")
        .start("span", "if-wide")
        .text(" and export")
        .end()
        .end()
        .add(SWITCHES.slot("tools"))
        .add(VIEWING.slot("tools"))
        .end();
  }

  private static Markup tools() {
    return new Markup()
        .start("div", "figure-tools")
        .start("div", "tools walking")
        .start("button")
        .with("type", "button")
        .with("id", "play")
        .text("Walk along the line")
        .end()
        .add(STEPS.slot(""))
        .add(ZOOMING.slot("tools zooming"))
        .end()
        .add(options())
        .end()
        .add(WALK.start("").announced().end());
  }
}
