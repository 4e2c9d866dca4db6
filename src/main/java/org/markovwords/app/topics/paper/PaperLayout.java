package org.markovwords.app.topics.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.ReadingLayout;
import org.markovwords.app.panel.Section;
import org.markovwords.math.checks.Check;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The static markup of the Paper view, which the build writes into index.html. */
final class PaperLayout {
  /** The part of the contents that begins with a result. */
  private static final Map<Check, String> HEADINGS =
      Map.of(
          Check.FAREY_TRIPLE, "Numbers and fences",
          Check.CANCELLATION, "Words and their matrices",
          Check.COHN_PATH, "Cohn words",
          Check.RECURSION, "Cohn matrices",
          Check.SPECTRUM, "Not in the paper");

  /**
   * One of the paper's examples: the result that it goes with, and the link that sets its input.
   */
  private record Sample(Check result, String name, String link) {}

  private static final String RUNNING = "t=2/5&k=1,2,0&sigma=123";
  private static final List<Sample> EXAMPLES =
      List.of(
          new Sample(Check.SOLUTIONS, "2.2", "t=1/1&k=1,2,0&sigma=123&view=trees&tree=gm"),
          new Sample(Check.ORDER_IDEALS, "2.5", RUNNING),
          new Sample(Check.ORDER_IDEALS, "2.8", "t=1/2&k=0,0,0&sigma=123"),
          new Sample(Check.ORDER_IDEALS, "2.10", RUNNING),
          new Sample(Check.REDUCED, "3.2", "t=2/5"),
          new Sample(Check.MONODROMY_ENTRIES, "3.13", RUNNING),
          new Sample(Check.COHN_PATH, "4.3, left", "t=2/5"),
          new Sample(Check.COHN_PATH, "4.3, right", "t=5/2"),
          new Sample(Check.COHN_SUBSTITUTION, "4.8", "t=2/5"),
          new Sample(Check.COHN_FRACTION, "5.3", RUNNING),
          new Sample(Check.COMPLETED_WORD, "5.5", "t=2/5"),
          new Sample(Check.SIGN_CORRECTION, "5.7", RUNNING));

  private PaperLayout() {}

  /** A result's section. The title and the contents stand before the first. */
  static Markup of(Check result, Section section) {
    Markup heading =
        ReadingLayout.linkTo(View.PAPER, result.key(), result.source(), result.title());
    Markup text =
        ReadingLayout.text(View.PAPER, Names.of(result))
            .add(examples(result))
            .add(section.panels().get(1).slot(""));
    Markup html =
        result == Check.FAREY_TRIPLE
            ? ReadingLayout.opening(View.PAPER, "The paper, on your slope", contents())
            : new Markup();
    return html.add(ReadingLayout.step(section, heading, text));
  }

  private static Markup contents() {
    Markup html = new Markup();
    for (Check result : Check.values()) {
      if (HEADINGS.containsKey(result)) {
        html.start("h3").text(Objects.requireNonNull(HEADINGS.get(result))).end();
      }
      html.add(
          ReadingLayout.linkTo(
              View.PAPER, result.key(), result.isNumbered() ? result.key() : "", result.title()));
    }
    return html;
  }

  private static Markup examples(Check result) {
    List<Sample> own = EXAMPLES.stream().filter(sample -> sample.result() == result).toList();
    if (own.isEmpty()) {
      return new Markup();
    }
    Markup html = new Markup().start("p", "note on-screen").text("Set the input of ");
    for (Sample sample : own) {
      html.text(sample.equals(own.get(0)) ? "" : "; ")
          .start("a")
          .with("href", "#view=paper&at=" + result.key() + "&" + sample.link())
          .with("data-go", sample.link())
          .text("Example " + sample.name())
          .end();
    }
    return html.end();
  }
}
