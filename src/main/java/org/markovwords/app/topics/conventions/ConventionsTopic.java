package org.markovwords.app.topics.conventions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.markov.Conventions;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Notation;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.reading.SmallIntegers;

/** C_t as other authors write it. */
public final class ConventionsTopic {
  /** Aigner's n, and Gyoda and Maruyama's ℓ. */
  static final Key<Integer> N = Key.number("n", 0, SmallIntegers::parameterOfConventions);

  private static final List<Key<?>> KEYS = Keys.join(Keys.QUERY, N);
  private static final Input PARAMETER =
      Input.of(
          N, link -> link.get(Keys.K).shortEquation().map(Conventions::hasEqualK).orElse(true));
  private static final Panel CONVENTIONS =
      new Panel("conventions", Priority.IMMEDIATE, Cost.EXAMPLE, KEYS, ConventionsPanel::render);

  static final Exporter EXPORTER =
      new Exporter(
          "conventions",
          "Other conventions",
          Cost.EXAMPLE,
          KEYS,
          List.of(offer(Format.TEXT), offer(Format.LATEX)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                      "conventions",
                      "Other conventions",
                      View.BEYOND,
                      "$C_t$ in other conventions",
                      List.of(CONVENTIONS),
                      ConventionsTopic::body)
                  .embeddedByDefault()),
          List.of(EXPORTER),
          List.of(PARAMETER));

  private ConventionsTopic() {}

  private static Markup body() {
    return new Markup()
        .start("div", "tools")
        .add(PARAMETER.field("bound", Typeset.prose("The parameter $n =$")))
        .end()
        .add(PARAMETER.alert())
        .add(CONVENTIONS.slot(""));
  }

  private static Exporter.Offer offer(Format format) {
    return Exporter.Offer.text(
        format,
        (link, calculator) ->
            write(
                Conventions.of(calculator.example(link), link.get(N)),
                link.get(N),
                format == Format.LATEX));
  }

  private static String write(Conventions found, int n, boolean latex) {
    Notation<String> out = latex ? Latex.forText() : new PlainText();
    String parameter = " with the parameter " + (latex ? "$" + n + "$" : Integer.toString(n));
    List<String> lines = new ArrayList<>();
    BiConsumer<String, String> line =
        (name, value) -> lines.add(latex ? "\\mbox{" + name + ": }" + value : name + ": " + value);
    found.aigner().ifPresent(matrix -> line.accept("Aigner" + parameter, out.matrix(matrix)));
    found.reutenauer().ifPresent(matrix -> line.accept("Reutenauer", out.matrix(matrix)));
    found
        .gyodaMaruyama()
        .ifPresent(matrix -> line.accept("Gyoda and Maruyama" + parameter, out.matrix(matrix)));
    found
        .markovFraction()
        .ifPresent(
            value ->
                line.accept(
                    "Markov fraction",
                    out.integer(value.numerator()) + "/" + out.integer(value.denominator())));
    if (lines.isEmpty()) {
      throw new Refusal(ConventionsPanel.NONE_APPLIES);
    }
    return String.join(latex ? ",\\allowbreak\\quad\n" : "\n", lines);
  }
}
