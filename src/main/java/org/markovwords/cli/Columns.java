package org.markovwords.cli;

import java.util.Arrays;
import java.util.List;
import org.markovwords.support.Lists;

/** Aligns rows of cells in columns, padded with spaces. */
final class Columns {
  private static final int GAP = 2;

  private final int[] widths;

  /** Makes each column as wide as its widest cell in these rows. */
  Columns(List<List<String>> rows) {
    widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
  }

  static String of(List<List<String>> rows) {
    return Lists.join("", rows, new Columns(rows)::line);
  }

  /** One row, with its line end. */
  String line(List<String> row) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < row.size() - 1; i++) {
      text.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + GAP));
    }
    return text.append(row.get(row.size() - 1)).append('\n').toString();
  }
}
