package org.markovwords.app.topics.search;

import java.util.List;
import java.util.function.UnaryOperator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Latex;

/**
 * A table in LaTeX. One that fits a column of a two-column page is a tabular, and any other is a
 * longtable. Long numbers break inside their cells.
 */
final class LatexTable {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_DIGITS = 400;

  /** What a column of LaTeX's two-column article holds at 12 pt, with a little to spare. */
  private static final int LINES_IN_COLUMN = 36;

  /** With so many characters in its triple, a row still fits that column unbroken. */
  private static final int LONGEST_UNBROKEN_TRIPLE = 11;

  /** The characters of a triple that are sure to fit one line of its cell there. */
  private static final int CHARACTERS_IN_CELL = 7;

  /** The three columns of numbers share what the others and the gaps leave of the line. */
  private static final String BREAKING_COLUMNS = "ll" + share(28) + "l" + share(28) + share(44);

  private static final String HEADINGS =
      "$t$ & $\\sigma$ & $m_t$ & $i_t$ & $u_t$ & \\r"
          + "aggedright $(m_r,\\allowbreak m_t,\\allowbreak m_s)$";

  private LatexTable() {}

  private static String share(int percent) {
    return "p{\\dimexpr(\\linewidth-5.5em-10\\tabcolsep)*" + percent + "/100}";
  }

  static String write(List<Entry> rows, String address) {
    Int tooLong = Integers.powerOfTen(MOST_DIGITS);
    if (rows.size() > MOST_ROWS
        || rows.stream().anyMatch(entry -> entry.value().compareTo(tooLong) >= 0)) {
      throw new Refusal(
          "This is too large for a LaTeX table, which takes "
              + Counts.grouped(MOST_ROWS)
              + " rows and numbers of "
              + MOST_DIGITS
              + " digits. CSV has no such limit.");
    }
    boolean unbroken = rows.stream().allMatch(entry -> length(entry) <= LONGEST_UNBROKEN_TRIPLE);
    int lines = 0;
    for (Entry entry : rows) {
      lines += unbroken ? 1 : 1 + (length(entry) - 1) / CHARACTERS_IN_CELL;
    }
    return Latex.comment(address)
        + environment(
            unbroken ? "llllll" : BREAKING_COLUMNS,
            HEADINGS,
            Lists.join("", rows, entry -> row(entry, unbroken ? "" : "\\raggedright ")),
            lines);
  }

  /** Wraps some rows, which take at most so many lines in a column of a two-column page. */
  static String environment(String columns, String headings, String rows, int lines) {
    String start = "{@{}" + columns + "@{}}\n" + headings + " \\tabularnewline \\hline";
    if (lines <= LINES_IN_COLUMN) {
      return "\\begin{center}\\setlength{\\tabcolsep}{4pt}\n\\begin{tabular}"
          + (start + "\n" + rows)
          + "\\end{tabular}\n\\end{center}\n";
    }
    return Latex.comment("Needs \\usepackage{longtable}, and \\onecolumn in a two-column document.")
        + "\\begin{longtable}"
        + (start + " \\endhead\n" + rows)
        + "\\end{longtable}\n";
  }

  /** The characters of a row's triple, with its commas. */
  private static int length(Entry entry) {
    return entry.triple().map(triple -> Lists.join(",", triple, Int::toString).length()).orElse(1);
  }

  private static String row(Entry entry, String alignment) {
    Latex latex = Latex.forNarrowColumns();
    UnaryOperator<String> cell = mathematics -> alignment + "$" + mathematics + "$";
    String comma = alignment.isEmpty() ? "," : ",\\allowbreak ";
    return String.join(
            " & ",
            "$" + entry.slope() + "$",
            entry.place().sigma().toString(),
            cell.apply(latex.integer(entry.value())),
            latex.label(entry.number().label()),
            entry.characteristicNumber().map(latex::integer).map(cell).orElse("--"),
            entry
                .triple()
                .map(triple -> cell.apply("(" + Lists.join(comma, triple, latex::integer) + ")"))
                .orElse("--"))
        + " \\tabularnewline\n";
  }
}
