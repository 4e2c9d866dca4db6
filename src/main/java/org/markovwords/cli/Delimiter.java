package org.markovwords.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the cells in a row of a table. Between quotation marks it is only text. */
enum Delimiter {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("\\|"),

  /** The gap between aligned columns. Spaces beside a sign, as in [0; 2, 2], are inside a value. */
  SPACES("(?<=[^ =,;:/(\\[{]) {2,}+(?=[^=,;:/)\\]}])");

  /** A cell in quotation marks, or one that a spreadsheet keeps as text: ="2/5". */
  private static final Pattern QUOTED = Pattern.compile("(?:\"?=)?\"+([^\"]*)\"+");

  private final Pattern quoteOrGap;

  Delimiter(String gap) {
    quoteOrGap = Pattern.compile("(\"[^\"]*\")|" + gap);
  }

  /**
   * The delimiter of a row that has no heading. A comma may be a part of a number, so it is none.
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
