package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;

/** Rows of numbers and slopes as comma-separated values. */
public final class CsvText {
  /** A spreadsheet keeps 15 digits of a number, and shows 11 without an exponent. */
  private static final int LONGEST_PLAIN_NUMBER = 11;

  /** Excel's longest text constant in a formula. */
  private static final int LONGEST_CONSTANT = 255;

  /** Excel's longest formula is 8,192 characters. */
  private static final int LONGEST_CELL = 7500;

  private static final int MOST_CHARACTERS = 250_000_000;

  /** Without this first line, Excel splits at the system's list separator, often a semicolon. */
  private static final String SEPARATOR_LINE = "sep=,";

  private CsvText() {}

  /** For a spreadsheet, a slope or a long number is a formula such as ="2/5", which stays text. */
  public static <T> String write(
      List<String> headings,
      List<T> rows,
      Function<T, List<String>> cellsOf,
      boolean forSpreadsheet) {
    List<String> lines = new ArrayList<>();
    if (forSpreadsheet) {
      lines.add(SEPARATOR_LINE);
    }
    lines.add(String.join(",", headings));
    int characters = 0;
    for (T row : rows) {
      List<String> cells = cellsOf.apply(row);
      String line = Lists.join(",", cells, cell -> forSpreadsheet ? protect(cell) : cell);
      characters += line.length();
      if (characters > MOST_CHARACTERS) {
        throw new Refusal(
            "This is too large for one file: the limit is "
                + Counts.grouped(MOST_CHARACTERS)
                + " characters.");
      }
      lines.add(line);
    }
    return String.join("\r\n", lines) + "\r\n";
  }

  private static String protect(String cell) {
    if (cell.length() > LONGEST_CELL) {
      throw new Refusal(
          "A number is too long for a spreadsheet’s cell, which takes "
              + Counts.grouped(LONGEST_CELL)
              + " digits. CSV for programs has no such limit.");
    } else if (cell.length() <= LONGEST_PLAIN_NUMBER && !cell.contains("/")) {
      return cell;
    }
    List<String> constants = new ArrayList<>();
    for (int i = 0; i < cell.length(); i += LONGEST_CONSTANT) {
      constants.add(
          "\"\"" + cell.substring(i, Math.min(cell.length(), i + LONGEST_CONSTANT)) + "\"\"");
    }
    return "\"=" + String.join("&", constants) + "\"";
  }
}
