package org.markovwords.app.topics.search;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.plot.SpectrumFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Column;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/** The table of the Search view. Only the rows in view exist, however many there are. */
public final class TablePanels {
  /** The style sheet gives each row this many pixels. */
  public static final int ROW_HEIGHT = 34;

  private static final int ROWS_IN_VIEW = 12;

  private TablePanels() {}

  static Markup kinds(Link link) {
    return Controls.choice(SearchTopic.TABLE, List.of(TableKind.values()), TableKind::title, link);
  }

  static Markup summary(Link link, Calculator calculator) {
    List<Entry> entries = Tables.entries(link, calculator);
    String sentence =
        switch (link.get(SearchTopic.TABLE)) {
          case NUMBERS ->
              Counts.withNoun(Census.distinctNumbers(entries).size(), "distinct number")
                  + " up to this bound, in "
                  + Counts.withNoun(entries.size(), "row")
                  + ": one for each solution, up to symmetry.";
          case SLOPES ->
              Counts.withNoun(entries.size(), "slope")
                  + " with $p + q ≤ "
                  + Integer.toString(link.get(SearchTopic.P_PLUS_Q))
                  + "$, in the tree of this $σ$.";
          case COLLISIONS ->
              "A collision is a number that is the largest entry of two different triples. Markov’s"
                  + " uniqueness conjecture says that $k = (0, 0, 0)$ has none. Found: "
                  + collisions(Census.distinctNumbers(entries))
                  + ".";
        };
    return new Markup()
        .start("p", "summary")
        .add(Typeset.prose(sentence + " "))
        .add(SearchTopic.TABLE_EXPORTER.button("Export"))
        .end();
  }

  private static String collisions(List<Int> numbers) {
    if (numbers.isEmpty()) {
      return "none up to this bound";
    }
    return numbers.size() <= ROWS_IN_VIEW
        ? Lists.join(", ", numbers, TablePanels::cell)
        : Counts.withNoun(numbers.size(), "number");
  }

  static Markup rows(Link link, Calculator calculator) {
    List<Entry> rows = Tables.rows(link, calculator);
    if (rows.isEmpty()) {
      return new Markup();
    }
    int first = Math.max(0, Math.min(link.get(SearchTopic.ROW), rows.size() - ROWS_IN_VIEW));
    Markup html =
        new Markup()
            .start("div")
            .with("style", "height:" + (rows.size() + 1) * ROW_HEIGHT + "px")
            .start("table")
            .with("aria-rowcount", rows.size() + 1)
            .start("thead")
            .start("tr")
            .with("aria-rowindex", 1);
    for (Column column : Column.values()) {
      html.add(heading(column, link));
    }
    html.end().end().start("tbody");
    for (int i = first; i < Math.min(rows.size(), first + ROWS_IN_VIEW); i++) {
      Entry entry = rows.get(i);
      html.start("tr")
          .with("aria-rowindex", i + 2)
          .with("data-go", Controls.opening(entry.place()).toString())
          .start("td")
          .add(Controls.open(entry.place(), link, entry.slope().toString()))
          .end();
      for (String cell :
          List.of(
              entry.place().sigma().toString(),
              cell(entry.value()),
              Integer.toString(entry.number().label().number()),
              entry.characteristicNumber().map(TablePanels::cell).orElse("—"),
              entry
                  .triple()
                  .map(
                      triple ->
                          "("
                              + Lists.join(", ", triple, n -> Abridged.of(n, 13, 5).toString())
                              + ")")
                  .orElse("—"))) {
        html.start("td").text(cell).end();
      }
      html.end();
    }
    return html.end().end().end();
  }

  private static String cell(Int number) {
    Abridged digits = Abridged.of(number, 24, 6);
    return digits + (digits.isWhole() ? "" : " (" + digits.digits() + " digits)");
  }

  private static Markup heading(Column column, Link link) {
    Optional<Column.Order> own =
        link.get(SearchTopic.SORT).filter(order -> order.column() == column);
    boolean ascending = own.isPresent() && !own.get().descending();
    String title =
        switch (column) {
          case SLOPE -> "Slope $t$";
          case SIGMA -> "$σ$";
          case NUMBER -> "$m_t$";
          case LABEL -> "Label";
          case CHARACTERISTIC -> "$u_t$";
          case TRIPLE -> "$(m_r, m_t, m_s)$";
        };
    return new Markup()
        .start("th")
        .with("scope", "col")
        .with("aria-sort", own.isEmpty() ? "none" : ascending ? "ascending" : "descending")
        .start("button")
        .with("type", "button")
        .with("id", "sort-" + Names.of(column))
        .with(
            "data-go",
            Link.of(SearchTopic.SORT, Optional.of(new Column.Order(column, ascending))).toString())
        .add(Typeset.prose(title))
        .end()
        .end();
  }

  static Scene scene(Link link, Calculator calculator, int width) {
    return SpectrumFigure.draw(
        link.get(Keys.K).equation(), Tables.entries(link, calculator), width);
  }

  static Markup plot(Link link, Calculator calculator) {
    return new Markup()
        .start("div", "diagram")
        .add(SvgWriter.picture(scene(link, calculator, link.get(InnerKeys.WIDTH))))
        .end()
        .start("p", "note")
        .add(
            Typeset.prose(
                "The constant $√Δ/m_t$ of each row. Its distance from $K$ shrinks like $1/m_t$"
                    + " where $k_t > 0$, and like $1/m_t^2$ where $k_t = 0$. "))
        .add(SearchTopic.PLOT_EXPORTER.button("Export"))
        .end();
  }
}
