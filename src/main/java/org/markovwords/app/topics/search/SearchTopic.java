package org.markovwords.app.topics.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.FileNames;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.figure.scene.Scene;
import org.markovwords.math.search.Column;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Bound;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.SmallIntegers;
import org.markovwords.text.reading.Typed;

/** Look up, the tables, and the plot of their Lagrange constants. */
public final class SearchTopic {
  public static final Key<String> FIND =
      Key.of("find", "", SearchTopic::readSought, text -> text).as(Key.Role.NAVIGATION);
  static final Key<TableKind> TABLE =
      Key.choice("table", TableKind.values()).as(Key.Role.NAVIGATION);

  /** The bound of the table that is shown. What suits a search is far too large for a list. */
  static final Key<Bound> MAX =
      Key.of("max", Bound.read("10^12"), Bound::read, Bound::text)
          .as(Key.Role.NAVIGATION)
          .resetBy(List.of(TABLE));

  /** The largest p + q in a table of slopes. */
  static final Key<Integer> P_PLUS_Q =
      Key.number("height", 20, Numeral::readHeight).as(Key.Role.NAVIGATION);

  /** The largest k in the table of equations. */
  static final Key<Integer> LARGEST_K =
      Key.number("max-k", 12, SmallIntegers::boundOfScan).as(Key.Role.NAVIGATION);

  static final Key<Optional<Column.Order>> SORT =
      Key.of(
          "sort",
          Optional.empty(),
          SearchTopic::order,
          order ->
              order.map(by -> (by.descending() ? "-" : "") + Names.of(by.column())).orElse(""));

  /** The keys that determine which rows a table has. ORDERED adds their order. */
  static final List<Key<?>> CONTENT = Keys.join(Keys.PARAMETERS, TABLE, MAX, P_PLUS_Q, LARGEST_K);

  static final List<Key<?>> ORDERED = Keys.join(CONTENT, SORT);

  /** The first row in view. */
  public static final Key<Integer> ROW =
      Key.number("row", 0, Key::integer)
          .as(Key.Role.VIEWPORT)
          .resetBy(Keys.join(ORDERED, Keys.VIEW));

  /** The change of link that opens the table of collisions. */
  public static final Link COLLISIONS =
      Link.of(Keys.VIEW, View.SEARCH).with(TABLE, TableKind.COLLISIONS);

  /** The change of link that opens the table of the equations with a collision. */
  public static final Link EQUATIONS =
      Link.of(Keys.VIEW, View.SEARCH).with(TABLE, TableKind.EQUATIONS);

  private static final Input K_BOUND =
      Input.of(LARGEST_K, link -> link.get(TABLE) == TableKind.EQUATIONS);
  private static final Input SOUGHT = Input.of(FIND, link -> true);
  private static final Input BOUND =
      Input.of(
          MAX,
          link -> link.get(TABLE) == TableKind.NUMBERS || link.get(TABLE) == TableKind.COLLISIONS);
  private static final Input SLOPE_BOUND =
      Input.of(P_PLUS_Q, link -> link.get(TABLE) == TableKind.SLOPES);

  private static final Panel LOOKUP =
      new Panel(
          "lookup",
          Priority.IMMEDIATE,
          link -> link.get(FIND).isEmpty(),
          Keys.join(Keys.PARAMETERS, FIND),
          LookUpPanel::render);
  private static final Panel KINDS =
      new Panel("table-kinds", Priority.IMMEDIATE, List.of(TABLE), TablePanels::kinds);
  private static final Panel COLUMNS =
      new Panel(
          "table-columns", Priority.IMMEDIATE, List.of(TABLE, Keys.EMBED), TablePanels::columns);
  private static final Panel SUMMARY =
      new Panel("summary", Priority.IMMEDIATE, Cost.SEARCH, CONTENT, TablePanels::summary);
  private static final Panel ROWS =
      new Panel(
          "rows", Priority.IMMEDIATE, Cost.SEARCH, Keys.join(ORDERED, ROW), TablePanels::rows);
  private static final Panel PRINTED_ROWS =
      new Panel(
          "printed-rows",
          Priority.DEBOUNCED,
          Cost.SEARCH,
          Keys.join(ORDERED, Keys.EMBED),
          PrintedTable::render);
  private static final Panel PLOT =
      new Panel(
          "plot",
          Priority.IMMEDIATE,
          Cost.SEARCH,
          Keys.join(CONTENT, Keys.EMBED, InternalKeys.WIDTH),
          TablePanels::plot);

  static final Exporter TABLE_EXPORTER =
      new Exporter(
          "table",
          link -> new Exporter.Naming("Table", inFileName(link)),
          Cost.SEARCH,
          ORDERED,
          Stream.of(Format.SPREADSHEET, Format.CSV, Format.LATEX, Format.B_FILE)
              .map(
                  format ->
                      Exporter.Offer.text(
                          format,
                          (link, calculator) ->
                              Tables.rows(link, calculator)
                                  .file(format, link.get(InternalKeys.ADDRESS))))
              .toList());
  static final Exporter PLOT_EXPORTER =
      new Exporter(
          "plot",
          link -> new Exporter.Naming("Plot", "plot-" + inFileName(link)),
          Cost.SEARCH,
          CONTENT,
          FigureFiles.of(
              (link, calculator) -> TablePanels.scene(link, calculator, Scene.PAPER_WIDTH)));

  public static final Topic TOPIC =
      new Topic(
          List.of(
              Section.chapter(
                      "lookup",
                      "Look-up",
                      View.SEARCH,
                      "Look up",
                      List.of(LOOKUP),
                      SearchTopic::lookUpBody)
                  .embeddedByDefault(),
              Section.chapter(
                      "table",
                      "Table",
                      View.SEARCH,
                      "Tables",
                      List.of(KINDS, SUMMARY, PRINTED_ROWS, ROWS, COLUMNS),
                      SearchTopic::tableBody)
                  .embeddedByDefault(),
              Section.chapter("plot", "Plot", View.SEARCH, "Lagrange constants", PLOT)),
          List.of(TABLE_EXPORTER, PLOT_EXPORTER),
          List.of(SOUGHT, BOUND, SLOPE_BOUND, K_BOUND));

  private SearchTopic() {}

  /** The table's kind, k and bound. */
  private static String inFileName(Link link) {
    return Names.of(link.get(TABLE))
        + "-"
        + switch (link.get(TABLE)) {
          case NUMBERS, COLLISIONS ->
              FileNames.k(link) + "-to-" + FileNames.number(link.get(MAX).text());
          case SLOPES -> FileNames.upToHeight(link, link.get(P_PLUS_Q));
          case EQUATIONS -> "to-k" + link.get(LARGEST_K);
        };
  }

  private static String readSought(String text) {
    Typed.requireLength(text, "text");
    return text;
  }

  private static Optional<Column.Order> order(String text) {
    boolean descending = text.startsWith("-");
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Column.Order(
                Key.oneOf(text.substring(descending ? 1 : 0), List.of(Column.values()), Names::of),
                descending));
  }

  private static Markup lookUpBody() {
    return SOUGHT
        .field("wide on-screen", Typeset.prose("A number, a triple or a word"))
        .add(SOUGHT.alert())
        .add(LOOKUP.start("").announced().end());
  }

  private static Markup tableBody() {
    return new Markup()
        .start("div", "tools")
        .add(KINDS.slot(""))
        .add(BOUND.field("bound", Typeset.prose("up to")))
        .add(SLOPE_BOUND.field("bound", Typeset.prose("up to $p + q =$")))
        .add(K_BOUND.field("bound", Typeset.prose("up to $k_3 =$")))
        .end()
        .add(K_BOUND.alert())
        .add(BOUND.alert())
        .add(SLOPE_BOUND.alert())
        .add(SUMMARY.start("").announced().end())
        .add(PRINTED_ROWS.slot("on-paper"))
        .add(
            ROWS.start("")
                .with("id", "table-scroller")
                .with("tabindex", 0)
                .with("role", "group")
                .with("aria-label", "Rows of the table")
                .end())
        .add(COLUMNS.slot(""));
  }
}
