package org.markovwords.app.topics.search;

import java.util.List;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.Column;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/** What the columns of a table say, on screen and on paper. */
final class Cells {
  private Cells() {}

  static Markup title(Column column) {
    return Typeset.prose(
        switch (column) {
          case SLOPE -> "Slope $t$";
          case SIGMA -> "$σ$";
          case NUMBER -> "$m_t$";
          case LABEL -> "Label";
          case CHARACTERISTIC -> "$u_t$";
          case TRIPLE -> "$(m_r, m_t, m_s)$";
        });
  }

  /** Starts a column's heading, which the caller fills and ends. */
  static Markup heading(Column column, Link link) {
    return new Markup()
        .start("th")
        .with("scope", "col")
        .with(
            "aria-sort",
            link.get(SearchTopic.SORT)
                .filter(order -> order.column() == column)
                .map(order -> order.descending() ? "descending" : "ascending")
                .orElse("none"));
  }

  /** The cells of a row that follow its slope. */
  static Markup afterSlope(Entry entry) {
    Markup html = new Markup();
    for (String cell :
        List.of(
            entry.place().sigma().toString(),
            number(entry.value()),
            Integer.toString(entry.number().label().number()),
            entry.characteristicNumber().map(Cells::number).orElse("—"),
            entry.triple().map(Cells::triple).orElse("—"))) {
      html.start("td").text(cell).end();
    }
    return html;
  }

  static String number(Int number) {
    Abridged digits = Abridged.of(number, 24, 6);
    return digits + (digits.isWhole() ? "" : " (" + digits.digits() + "\u00a0digits)");
  }

  static String triple(List<Int> numbers) {
    return "(" + Lists.join(", ", numbers, number -> Abridged.of(number, 13, 5).toString()) + ")";
  }
}
