package org.markovwords.app.topics.trees;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The place of the slope in the trees, as a chapter of the Segment view. */
public final class PositionTopic {
  private static final Panel POSITION =
      new Panel(
          "position",
          Priority.DEBOUNCED,
          Cost.EXAMPLE,
          Keys.join(Keys.QUERY, Keys.EMBED),
          PositionTopic::render);

  public static final Topic TOPIC =
      new Topic(
          Section.chapter(
              "position",
              "Place in the trees",
              View.SEGMENT,
              "Place in the trees",
              List.of(POSITION),
              () -> POSITION.slot("row")));

  private PositionTopic() {}

  private static Markup render(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Markup label =
        ResultBlock.line(ResultField.LABEL, PageNotation.INSTANCE.label(example.label()))
            .add(ResultBlock.line("k_t", PageNotation.INSTANCE.integer(example.coefficient())));
    Markup html =
        example.slope().isBoundary()
            ? ResultBlock.all(example, ResultField.FAREY_TRIPLE)
            : ResultBlock.all(
                example, ResultField.FAREY_TRIPLE, ResultField.PATH, ResultField.TRIPLE);
    // An embed has u_t among its numbers.
    if (!example.slope().isBoundary() && !link.get(Keys.EMBED)) {
      html.add(ResultBlock.of(ResultField.CHARACTERISTIC_NUMBER, example));
    }
    return html.add(ResultBlock.block(ResultBlock.row(label), ResultField.LABEL));
  }
}
