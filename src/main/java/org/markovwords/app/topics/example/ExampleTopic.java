package org.markovwords.app.topics.example;

import java.util.List;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.text.notation.AlgebraSystem;
import org.markovwords.text.notation.JsonText;

/** The export of a whole example. Its button is in the page's header. */
public final class ExampleTopic {
  private static final Exporter EXPORTER =
      new Exporter(
          "example",
          "The whole example",
          Cost.EXAMPLE,
          Keys.join(SegmentTopic.FIGURE_KEYS, FenceTopic.SHIFTED_FENCE, FenceTopic.IDEAL),
          List.of(
              new Exporter.Offer(
                  Format.LATEX,
                  true,
                  (link, calculator) ->
                      Answer.of(
                          LatexDocument.write(link, calculator, link.get(InternalKeys.ADDRESS)))),
              Exporter.Offer.text(
                  Format.JSON,
                  (link, calculator) ->
                      JsonText.file(calculator.example(link), link.get(InternalKeys.ADDRESS))),
              script(Format.SAGE, AlgebraSystem.SAGE),
              script(Format.GP, AlgebraSystem.GP),
              script(Format.GAP, AlgebraSystem.GAP),
              script(Format.MATHEMATICA, AlgebraSystem.MATHEMATICA)));

  public static final Topic TOPIC = new Topic(List.of(), List.of(EXPORTER));

  private ExampleTopic() {}

  private static Exporter.Offer script(Format format, AlgebraSystem system) {
    return Exporter.Offer.text(
        format,
        (link, calculator) ->
            system.script(calculator.example(link), link.get(InternalKeys.ADDRESS)));
  }
}
