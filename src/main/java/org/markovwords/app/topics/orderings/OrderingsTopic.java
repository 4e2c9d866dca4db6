package org.markovwords.app.topics.orderings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.app.html.Provenance;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.FileNames;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.figure.plot.OrderingsFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Orderings;
import org.markovwords.support.Counts;
import org.markovwords.support.Names;
import org.markovwords.text.notation.CsvText;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.SmallIntegers;

/** The map of the orderings, and the list of their failures. */
public final class OrderingsTopic {
  /** The largest p + q on the map. */
  public static final Key<Integer> P_PLUS_Q =
      Key.number("map-height", 14, SmallIntegers::heightOfOrderings).as(Key.Role.NAVIGATION);

  private static final List<Key<?>> CONTENT = Keys.join(Keys.PARAMETERS, P_PLUS_Q);

  /** The page of the list that is in view, counted from 0. */
  static final Key<Integer> PAGE =
      Key.number("failure-page", 0, Key::integer).as(Key.Role.VIEWPORT).resetBy(CONTENT);

  /** The limits when there is no worker, and the page's thread does the work. */
  private static final int P_PLUS_Q_WITHOUT_WORKER = 60;

  private static final int DIGITS_WITHOUT_WORKER = 2000;

  static final Calculator.Memo<Orderings> ORDERINGS =
      new Calculator.Memo<>(CONTENT, OrderingsTopic::find);

  private static final Cost COST =
      link ->
          link.get(P_PLUS_Q) <= 24
              && link.get(Keys.K)
                  .shortEquation()
                  .filter(equation -> digits(link, equation) <= 200)
                  .isPresent();
  private static final Input BOUND = Input.of(P_PLUS_Q, link -> true);
  private static final Panel MAP =
      new Panel(
          "orderings-map",
          Priority.DEBOUNCED,
          COST,
          Keys.join(CONTENT, InternalKeys.WIDTH),
          OrderingsPanels::map);
  private static final Panel FAILURES =
      new Panel(
          "failures",
          Priority.DEBOUNCED,
          COST,
          Keys.join(CONTENT, PAGE),
          OrderingsPanels::failures);

  private static final Exporter MAP_EXPORTER =
      new Exporter(
          "orderings", naming("Map of the orderings", "orderings"), COST, CONTENT, mapOffers());

  private static final Exporter FAILURE_EXPORTER =
      new Exporter(
          "failures",
          naming("Failures of the orderings", "failures"),
          COST,
          CONTENT,
          csv(
              List.of("fixed", "first_slope", "second_slope", "first_m_t", "second_m_t"),
              Orderings::failures,
              failure ->
                  List.of(
                      Names.of(failure.fixed()),
                      failure.first().slope().toString(),
                      failure.second().slope().toString(),
                      failure.first().value().toString(),
                      failure.second().value().toString())));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                  "orderings",
                  "Orderings",
                  View.SEARCH,
                  "Orderings",
                  List.of(MAP, FAILURES),
                  OrderingsTopic::body)),
          List.of(MAP_EXPORTER, FAILURE_EXPORTER),
          List.of(BOUND));

  private OrderingsTopic() {}

  private static Function<Link, Exporter.Naming> naming(String title, String name) {
    return link ->
        new Exporter.Naming(title, name + "-" + FileNames.upToHeight(link, link.get(P_PLUS_Q)));
  }

  /** An upper bound on the digits of m_t. Adding 1 to p + q multiplies m_t by less than K. */
  private static double digits(Link link, Equation equation) {
    return link.get(P_PLUS_Q) * SizeEstimate.logarithm(equation.total());
  }

  private static Orderings find(Link link, Calculator calculator) {
    calculator.requireWorkerUnless(
        link.get(P_PLUS_Q) <= P_PLUS_Q_WITHOUT_WORKER
            && digits(link, calculator.equation(link)) <= DIGITS_WITHOUT_WORKER,
        "the height "
            + P_PLUS_Q_WITHOUT_WORKER
            + " and "
            + Counts.grouped(DIGITS_WITHOUT_WORKER)
            + " digits");
    return Orderings.of(calculator.parameters(link), link.get(P_PLUS_Q), calculator.progress());
  }

  private static List<Exporter.Offer> mapOffers() {
    List<Exporter.Offer> offers =
        new ArrayList<>(
            FigureFiles.of(
                (link, calculator) -> {
                  Orderings orderings = calculator.get(ORDERINGS, link);
                  return OrderingsFigure.draw(
                      orderings, OrderingsPanels.grid(orderings, Scene.PAPER_WIDTH));
                }));
    offers.addAll(
        csv(
            List.of("slope", "p", "q", "m_t"),
            Orderings::entries,
            entry ->
                List.of(
                    entry.slope().toString(),
                    Integer.toString(entry.slope().p()),
                    Integer.toString(entry.slope().q()),
                    entry.value().toString())));
    return offers;
  }

  private static <T> List<Exporter.Offer> csv(
      List<String> headings, Function<Orderings, List<T>> rows, Function<T, List<String>> cells) {
    List<Exporter.Offer> offers = new ArrayList<>();
    for (Format format : List.of(Format.SPREADSHEET, Format.CSV)) {
      offers.add(
          Exporter.Offer.text(
              format,
              (link, calculator) ->
                  CsvText.write(
                      headings,
                      rows.apply(calculator.get(ORDERINGS, link)),
                      cells,
                      format == Format.SPREADSHEET)));
    }
    return offers;
  }

  private static Markup body() {
    return new Markup()
        .start("div", "tools")
        .add(BOUND.field("bound", Typeset.prose("up to $p + q =$")))
        .add(MAP_EXPORTER.button("Export map"))
        .add(FAILURE_EXPORTER.button("Export failures"))
        .end()
        .add(BOUND.alert())
        .add(MAP.slot(""))
        .add(FAILURES.slot(""))
        .add(
            Provenance.OTHER_PAPERS.note(
                "These three questions about $p < q$ are Aigner’s. The answer is always yes for $k"
                    + " = 0$ (arXiv:2010.10335 and 2010.13010) and for equal $k$"
                    + " (arXiv:2512.04026)."))
        .add(
            Provenance.OBSERVED.note(
                "For unequal $k$, the first two have not been seen to fail. The third often"
                    + " does."));
  }
}
