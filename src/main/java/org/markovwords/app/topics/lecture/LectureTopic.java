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
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.segment.Content;

/** The two ways to show a storyboard: the stage, which fills the window, and slides for beamer. */
public final class LectureTopic {
  /** What a storyboard depends on. */
  static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, SegmentTopic.SHIFTED, SegmentTopic.LAYERS);

  private static final Exporter SLIDES =
      new Exporter(
          "slides",
          "Slides",
          Cost.exampleUpTo(8),
          KEYS,
          List.of(new Exporter.Offer(Format.BEAMER, true, LectureTopic::slides)));

  public static final Topic TOPIC = new Topic(List.of(), List.of(SLIDES));

  private LectureTopic() {}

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
