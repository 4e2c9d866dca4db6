package org.markovwords.app.topics.search;

import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Markup;

/**
 * The rows of the table for printing. A browser cannot wait for the worker before it prints, so
 * they are rendered in advance. If this panel is empty, the visible rows are printed.
 */
final class PrintedTable {
  private static final int MOST_ROWS = 1000;

  /**
   * The limit on the total size of the printed m_t, which is a million decimal digits. Formatting
   * more would hold up the worker.
   */
  private static final int MOST_BITS = 3_321_929;

  private PrintedTable() {}

  static Markup render(Link link, Calculator calculator) {
    // An embed is printed at the size of its frame.
    if (link.get(Keys.EMBED)) {
      return new Markup();
    }
    return Tables.rowsIfAny(link, calculator).map(rows -> table(rows, link)).orElseGet(Markup::new);
  }

  private static Markup table(TableRows rows, Link link) {
    int count = printable(rows);
    if (count <= TablePanels.ROWS_IN_VIEW) {
      return new Markup();
    }
    Markup html = new Markup().start("table").add(omission(0, count, rows.size()));
    html.start("thead").start("tr").add(rows.headings(link, false)).end().end().start("tbody");
    for (int i = 0; i < count; i++) {
      html.start("tr").start("td").text(rows.name(i)).end().add(rows.otherCells(i)).end();
    }
    html.end().end();
    return count == rows.size()
        ? html
        : html.add(
            Typeset.note(
                "Left out: "
                    + Counts.withNoun(rows.size() - count, "more row")
                    + ". Printing stops at "
                    + Counts.withNoun(MOST_ROWS, "row")
                    + ", or at a million digits of $m_t$ in all."));
  }

  private static int printable(TableRows rows) {
    int most = Math.min(rows.size(), MOST_ROWS);
    int bits = 0;
    for (int i = 0; i < most; i++) {
      bits += rows.bits(i);
      if (bits > MOST_BITS) {
        return i;
      }
    }
    return most;
  }

  /** A printed caption that says which rows are included, or nothing if all of them are. */
  static Markup omission(int from, int to, int total) {
    return to - from == total
        ? new Markup()
        : new Markup()
            .start("caption", "on-paper")
            .text(
                "Only rows "
                    + Counts.grouped(from + 1)
                    + " to "
                    + Counts.grouped(to)
                    + " of "
                    + Counts.grouped(total)
                    + " are printed. The CSV export has the whole table.")
            .end();
  }
}
