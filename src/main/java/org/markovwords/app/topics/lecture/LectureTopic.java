package org.markovwords.app.topics.lecture;

import java.util.List;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.segment.Content;
import org.markovwords.text.notation.Markup;

/**
 * The link keys, panels and exporter of a lecture. Its {@link Storyboard} is shown in two ways: on
 * the stage, which fills the browser window, and as beamer slides.
 */
public final class LectureTopic {
  public static final Key<Boolean> PRESENT = Key.flag("present", false).as(Key.Role.NAVIGATION);

  static final Key<Cue> FRAME =
      Key.of("frame", Cue.FIRST, Cue::read, Cue::toString)
          .resetBy(List.of(Keys.SLOPE, SegmentTopic.SHIFTED, PRESENT));

  /** The size of the stage in pixels, which is the window less the stage's controls. */
  public static final Key<Integer> STAGE_WIDTH =
      Key.number("stage-width", 1280, Key::integer).as(Key.Role.VIEWPORT);

  public static final Key<Integer> STAGE_HEIGHT =
      Key.number("stage-height", 680, Key::integer).as(Key.Role.VIEWPORT);

  /** What a storyboard depends on. */
  static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, SegmentTopic.SHIFTED, SegmentTopic.LAYERS);

  /** The panels of the stage. They belong to no view, and are empty until it is opened. */
  public static final Panel STAGE =
      onStage("stage", Cost.EXAMPLE, StagePanel::render, STAGE_WIDTH, STAGE_HEIGHT);

  public static final Panel BUTTONS = onStage("stage-buttons", Cost.NONE, StageButtons::render);

  private static final Exporter SLIDES =
      new Exporter(
          "slides",
          "Slides",
          Cost.exampleUpTo(8),
          KEYS,
          List.of(new Exporter.Offer(Format.BEAMER, true, LectureTopic::slides)));

  public static final Topic TOPIC = new Topic(List.of(), List.of(SLIDES));

  private LectureTopic() {}

  private static Panel onStage(String id, Cost cost, Panel.Renderer renderer, Key<?>... more) {
    return new Panel(
        id,
        Priority.IMMEDIATE,
        link -> !link.get(PRESENT) || cost.isLight(link),
        Keys.join(Keys.join(KEYS, PRESENT, FRAME), more),
        (link, calculator) -> link.get(PRESENT) ? renderer.render(link, calculator) : new Markup());
  }

  /** The change that brings a lecture back to the query and the frame of this link. */
  public static Link place(Link link) {
    return Link.of(Keys.SLOPE, link.get(Keys.SLOPE))
        .with(Keys.K, link.get(Keys.K))
        .with(Keys.SIGMA, link.get(Keys.SIGMA))
        .with(FRAME, link.get(FRAME));
  }

  static Outline outline(Link link, Calculator calculator) {
    return new Outline(
        new Content(
            ChosenSegment.segment(link),
            calculator.parameters(link),
            link.get(SegmentTopic.LAYERS)));
  }

  static Storyboard storyboard(Link link, Calculator calculator) {
    return new Storyboard(outline(link, calculator), calculator.example(link));
  }

  private static Answer slides(Link link, Calculator calculator) {
    Slides.requireShort(link.get(Keys.SLOPE));
    return Answer.of(
        Slides.write(
            storyboard(link, calculator),
            link.get(InternalKeys.BLACK_AND_WHITE),
            link.get(InternalKeys.ADDRESS)));
  }
}
