package org.markovwords.app.topics.results;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.markov.Example;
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

  private static final Panel NUMBERS =
      new Panel(
          "numbers",
          Priority.IMMEDIATE,
          Cost.EXAMPLE,
          Keys.QUERY,
          (link, calculator) ->
              ResultBlock.all(
                  calculator.example(link),
                  ResultField.MARKOV_NUMBER,
                  ResultField.CHARACTERISTIC_NUMBER,
                  ResultField.SOLUTION));

  private static final Panel MATRICES =
      new Panel("matrices", Priority.IMMEDIATE, Cost.EXAMPLE, Keys.QUERY, ResultsTopic::matrices);

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.onFirstScreen(Section.Region.VALUES, "Numbers", NUMBERS).embeddedByDefault(),
              Section.onFirstScreen(Section.Region.VALUES, "Matrices", MATRICES)
                  .embeddedByDefault()),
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

  /** M_t and C_t. If either needs the small font, both get it. */
  private static Markup matrices(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    boolean wide =
        example.fitsPlatform()
            && (PageNotation.isWide(example.monodromy())
                || PageNotation.isWide(example.cohnMatrix()));
    return new Markup()
        .start("div", wide ? "matrices tight" : "matrices")
        .add(ResultBlock.all(example, ResultField.MONODROMY, ResultField.COHN_MATRIX))
        .end();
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
