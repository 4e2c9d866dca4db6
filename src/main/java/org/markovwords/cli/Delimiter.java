package org.markovwords.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The separator of the cells in a row of a table. Inside quotation marks it is ordinary text. */
enum Delimiter {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("\\|"),

  /**
   * Two or more spaces, as between aligned columns. Spaces next to punctuation, as in [0; 2, 2],
   * belong to a value.
   */
  SPACES("(?<=[^ =,;:/(\\[{]) {2,}+(?=[^=,;:/)\\]}])");

  /** A cell in quotation marks, or one that a spreadsheet keeps as text: ="2/5". */
  private static final Pattern QUOTED = Pattern.compile("(?:\"?=)?\"+([^\"]*)\"+");

  private final Pattern quoteOrGap;

  Delimiter(String gap) {
    quoteOrGap = Pattern.compile("(\"[^\"]*\")|" + gap);
  }

  /**
   * Guesses the delimiter of a row in a table with no header. It is never a comma, since a comma
   * may be part of a number.
   */
  static Delimiter likelyIn(String row) {
    if (row.contains("\t")) {
      return TAB;
    }
    boolean inOneValue = row.contains("[") || row.contains("\\") || row.contains(" =");
    return row.contains(";") && !inOneValue ? SEMICOLON : SPACES;
  }

  /** The cells, without the spaces and quotation marks around them. */
  List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    Matcher found = quoteOrGap.matcher(row);
    while (found.find()) {
      if (found.group(1) == null) {
        cells.add(unquoted(row.substring(start, found.start())));
        start = found.end();
      }
    }
    cells.add(unquoted(row.substring(start)));
    return cells;
  }

  private static String unquoted(String cell) {
    Matcher quoted = QUOTED.matcher(cell.strip());
    return (quoted.matches() ? quoted.group(1) : cell).strip();
  }
}
