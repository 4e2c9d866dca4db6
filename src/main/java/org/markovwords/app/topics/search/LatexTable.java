package org.markovwords.app.topics.search;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Latex;

/** A table for the longtable package. Long numbers break inside their cells. */
final class LatexTable {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_DIGITS = 400;

  private LatexTable() {}

  static String write(List<Entry> rows, String address) {
    Int tooLong = Integers.powerOfTen(MOST_DIGITS);
    Latex latex = Latex.forNarrowColumns();
    StringBuilder table =
        new StringBuilder(Latex.comment(address))
            .append(Latex.comment("Needs \\usepackage{longtable}."));
    table
        .append("\\begin{longtable}{llp{0.2\\linewidth}lp{0.2\\linewidth}p{0.26\\linewidth}}\n")
        .append(
            "$t$ & $\\sigma$ & $m_t$ & $i_t$ & $u_t$ & $(m_r,m_t,m_s)$ \\\\ \\hline \\endhead\n");
    for (Entry entry : rows) {
      if (rows.size() > MOST_ROWS || entry.value().compareTo(tooLong) >= 0) {
        throw new Refusal(
            "This is too large for a LaTeX table, which takes "
                + Counts.grouped(MOST_ROWS)
                + " rows and numbers of "
                + MOST_DIGITS
                + " digits. CSV has no such limit.");
      }
      table
          .append(
              String.join(
                  " & ",
                  "$" + entry.slope() + "$",
                  entry.place().sigma().toString(),
                  wrapping(latex.integer(entry.value())),
                  latex.label(entry.number().label()),
                  entry.characteristicNumber().map(u -> wrapping(latex.integer(u))).orElse("--"),
                  entry.triple().map(triple -> wrapping(latex.integers(triple))).orElse("--")))
          .append(" \\tabularnewline\n");
    }
    return table.append("\\end{longtable}\n").toString();
  }

  private static String wrapping(String mathematics) {
    return "\\raggedright $" + mathematics + "$";
  }
}
