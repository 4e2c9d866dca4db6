package org.markovwords.app.topics.orders;

import java.util.List;
import java.util.stream.Stream;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Place;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/**
 * A table of m_t, its label and the solution for each of the six permutations σ, which the page
 * calls orders. Clicking a row selects its σ.
 */
public final class OrdersTopic {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  /**
   * The limit on digits. The table is computed without being requested, and six longer examples
   * would delay the worker's other results.
   */
  private static final int MOST_DIGITS = 100_000;

  private static final int DIGITS_WITHOUT_WORKER = 20_000;

  private static final Calculator.Memo<List<Example>> EXAMPLES =
      new Calculator.Memo<>(List.of(Keys.SLOPE, Keys.K), OrdersTopic::examples);

  private static final Panel TABLE =
      new Panel(
          "orders",
          Priority.DEBOUNCED,
          Cost.ofQuery(query -> queries(query.slope(), query.equation()).allMatch(Cost::isShort)),
          Keys.QUERY,
          OrdersTopic::table);

  public static final Topic TOPIC =
      new Topic(Section.chapter("orders", "Six orders", View.SEGMENT, "All six orders", TABLE));

  private OrdersTopic() {}

  private static Stream<Query> queries(Slope slope, Equation equation) {
    return Stream.of(Permutation.values())
        .map(sigma -> new Query(slope, new Parameters(equation, sigma)));
  }

  private static List<Example> examples(Link link, Calculator calculator) {
    List<Query> queries = queries(link.get(Keys.SLOPE), calculator.equation(link)).toList();
    for (Query query : queries) {
      double digits = SizeEstimate.workingDigits(query);
      if (digits > MOST_DIGITS) {
        throw new Refusal(
            "The six orders are compared up to a limit of "
                + Counts.grouped(MOST_DIGITS)
                + " digits. Choose each in the menu above.");
      }
      calculator.requireWorkerUnless(
          digits <= DIGITS_WITHOUT_WORKER, Counts.grouped(DIGITS_WITHOUT_WORKER) + " digits");
    }
    return queries.stream().map(Example::of).toList();
  }

  private static Markup table(Link link, Calculator calculator) {
    Markup html = new Markup().start("div", "orders").start("table").start("thead").start("tr");
    for (String heading :
        List.of("$σ$", "$k$ for $x$, $y$, $z$", "$m_t$", "Label", "$(x_1, x_2, x_3)$")) {
      html.start("th").with("scope", "col").add(Typeset.prose(heading)).end();
    }
    html.end().end().start("tbody");
    calculator.get(EXAMPLES, link).forEach(example -> html.add(row(example, link)));
    boolean repeats = calculator.equation(link).coefficients().stream().distinct().count() < 3;
    return html.end()
        .end()
        .end()
        .add(
            Typeset.note(
                "The order $σ$ assigns the three coefficients to the three kinds of edge."
                    + (repeats
                        ? " Orders that differ only by exchanging equal coefficients give the same"
                            + " numbers, in other positions."
                        : "")));
  }

  private static Markup row(Example example, Link link) {
    Parameters parameters = example.query().parameters();
    Permutation sigma = parameters.sigma();
    Link choice = Link.of(Keys.SIGMA, sigma);
    Markup html =
        new Markup()
            .start("tr")
            .with("aria-current", sigma == link.get(Keys.SIGMA))
            .with("data-go", choice.toString());
    Markup solution =
        example
            .interior()
            .map(inside -> NOTATION.integers(inside.solution().toList()))
            .orElseGet(() -> new Markup().text("—"));
    for (Markup cell :
        List.of(
            Controls.open(choice, link, sigma.toString()),
            assigned(parameters),
            NOTATION.entry(example.markovNumber()),
            NOTATION.label(example.label()),
            solution)) {
      html.start("td").add(cell).end();
    }
    return html.end();
  }

  /**
   * The coefficients that σ assigns to x, y and z, with a note if an earlier σ assigns the same.
   */
  private static Markup assigned(Parameters parameters) {
    Markup html = new Markup();
    for (Generator generator : Generator.values()) {
      Formula k = Formula.of(Abridged.of(parameters.k(generator), 7, 2).toString());
      html.text(generator == Generator.X ? "" : ", ").add(Typeset.formula(k.coloured(generator)));
    }
    Permutation first =
        Stream.of(Permutation.values())
            .filter(other -> Place.giveSameTree(parameters.equation(), other, parameters.sigma()))
            .findFirst()
            .orElseThrow();
    return first == parameters.sigma()
        ? html
        : html.text(" ").start("span", "note").text("same as " + first).end();
  }
}
