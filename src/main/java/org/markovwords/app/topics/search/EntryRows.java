package org.markovwords.app.topics.search;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.Link;
import org.markovwords.math.search.Column;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/**
 * A table with one row for each solution or slope.
 *
 * @param entries in the table's own order
 * @param sorted in the order that the reader chose
 */
record EntryRows(TableKind kind, List<Entry> entries, List<Entry> sorted) implements TableRows {
  @Override
  public int size() {
    return sorted.size();
  }

  @Override
  public Markup headings(Link link, boolean sortable) {
    Markup html = new Markup();
    for (Column column : Column.values()) {
      html.add(
          Cells.heading(column, link)
              .add(sortable ? sortButton(column, link) : Cells.title(column))
              .end());
    }
    return html;
  }

  private static Markup sortButton(Column column, Link link) {
    boolean ascending =
        link.get(SearchTopic.SORT).equals(Optional.of(new Column.Order(column, false)));
    return new Markup()
        .start("button")
        .with("type", "button")
        .with("id", "sort-" + Names.of(column))
        .with(
            "data-go",
            Link.of(SearchTopic.SORT, Optional.of(new Column.Order(column, ascending))).toString())
        .add(Cells.title(column))
        .end();
  }

  @Override
  public Link opening(int row) {
    return Controls.opening(sorted.get(row).place());
  }

  @Override
  public String name(int row) {
    return sorted.get(row).slope().toString();
  }

  @Override
  public Markup otherCells(int row) {
    return Cells.afterSlope(sorted.get(row));
  }

  @Override
  public int bits(int row) {
    return sorted.get(row).value().bitLength();
  }

  @Override
  public String file(Format format, String address) {
    return switch (format) {
      case LATEX -> LatexTable.write(sorted, address);
      case B_FILE -> BFile.write(kind, entries, address);
      default -> Csv.write(sorted, format == Format.SPREADSHEET);
    };
  }
}
