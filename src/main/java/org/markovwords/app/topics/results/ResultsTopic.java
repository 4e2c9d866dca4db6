package org.markovwords.app.topics.results;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Notation;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.notation.ResultField;

/** The numbers and the matrices beside the figure, and the export of any one result. */
public final class ResultsTopic {
  public static final Exporter EXPORTER =
      new Exporter(
          InternalKeys.RESULT,
          link ->
              new Exporter.Naming(
                  link.get(InternalKeys.FIELD).title(), Names.of(link.get(InternalKeys.FIELD))),
          Cost.EXAMPLE,
          Keys.join(Keys.QUERY, InternalKeys.FIELD),
          List.of(offer(Format.TEXT, PlainText::new), offer(Format.LATEX, Latex::forText)));

  private static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, Keys.EMBED);

  private static final Panel NUMBERS =
      new Panel("numbers", Priority.IMMEDIATE, Cost.EXAMPLE, KEYS, StoryPanels::numbers);

  private static final Panel MONODROMY =
      new Panel("monodromy", Priority.IMMEDIATE, Cost.EXAMPLE, KEYS, StoryPanels::monodromy);

  private static final Panel COHN_MATRIX =
      new Panel("cohn-matrix", Priority.IMMEDIATE, Cost.EXAMPLE, KEYS, StoryPanels::cohnMatrix);

  public static final Topic TOPIC =
      new Topic(
          List.of(
              new Section(
                  "matrices",
                  "Matrices",
                  View.SEGMENT,
                  true,
                  List.of(MONODROMY, COHN_MATRIX),
                  ResultsTopic::matrices),
              Section.onFirstScreen(Section.Region.STORY, "Numbers", NUMBERS).embeddedByDefault()),
          List.of(EXPORTER));

  private ResultsTopic() {}

  /**
   * The settings that export a subject, which is the key of a result or else the name of an
   * exporter.
   */
  public static Link exporting(String subject) {
    return Stream.of(ResultField.values())
        .filter(field -> field.key().equals(subject))
        .findFirst()
        .map(InternalKeys::exporting)
        .orElse(Link.of(InternalKeys.SUBJECT, subject));
  }

  /** The numbers stand between the two matrices. */
  private static Markup matrices(Section section, Section.Region region) {
    return switch (region) {
      case STORY -> section.start("Matrix of the word").with("data-panel", MONODROMY.id()).end();
      case SEQUEL -> section.start("Cohn matrix").with("data-panel", COHN_MATRIX.id()).end();
      default -> new Markup();
    };
  }

  private static Exporter.Offer offer(Format format, Supplier<Notation<String>> notation) {
    return Exporter.Offer.text(
        format,
        (link, calculator) ->
            link.get(InternalKeys.FIELD)
                .write(calculator.example(link), notation.get())
                .orElseThrow(
                    () -> new Refusal("This is not defined at " + link.get(Keys.SLOPE) + ".")));
  }
}
