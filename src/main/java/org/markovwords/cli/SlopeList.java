package org.markovwords.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.SlopeReader;

/** Reads a list of slopes, one to a line, or the column of slopes in a table. */
final class SlopeList {
  private static final Pattern NAME_OF_COLUMN = Pattern.compile("(?i)slopes?( t)?|t|p/q");

  /** How pandas heads a column that has no name, after the empty heading of its index. */
  private static final Pattern UNNAMED_COLUMN = Pattern.compile("[\t,;]0");

  /** Spaces, and the separators of the empty cells before or after a value. */
  private static final Pattern PADDING = Pattern.compile("^[\\h,;]+|(?<![\\h,;])[\\h,;]+$");

  /** A row number and a slope in aligned columns, or a mixed number as a spreadsheet pads it. */
  private static final Pattern SPACED_MIXED_NUMBER = Pattern.compile("\\d+ {2,}\\d+/\\d+");

  /** A spreadsheet's #DIV/0!, #NAME? or #N/A, which begins like a comment. */
  private static final Pattern ERROR_CELL = Pattern.compile("#([A-Z/0]+[!?]|N/A)");

  /** A fraction and a comma, which marks no thousands and lies in no brackets. */
  private static final Pattern COMMA_BESIDE_FRACTION =
      Pattern.compile("(?=.*/)[^=(\\[{\"]*,(?!\\d{3}\\b)[^=]*");

  private static final String ADVICE = " In a table, give the column the heading “slope”.";

  /** Which of a row's cells holds the slope, counted from 0, and how many the row has. */
  private record Column(Delimiter delimiter, int index, int width, boolean named) {}

  private final BufferedReader reader;
  private int number;
  private String line = "";
  private boolean begun;
  private boolean indented;
  private @Nullable Column column;

  SlopeList(InputStream in) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in, 2);
    byte[] start = bytes.readNBytes(2);
    bytes.unread(start);
    reader = new BufferedReader(new InputStreamReader(bytes, charset(start)));
  }

  /** UTF-16 begins with its byte-order mark, or with an ASCII character, half of which is 0. */
  private static Charset charset(byte[] start) {
    if (start.length < 2) {
      return StandardCharsets.UTF_8;
    } else if (start[0] == 0 || start[0] == (byte) 0xfe) {
      return StandardCharsets.UTF_16BE;
    }
    return start[1] == 0 || start[0] == (byte) 0xff
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /** Moves to the next line that is not blank, a comment or a heading. False at the end. */
  boolean advance() throws IOException {
    for (String read = reader.readLine(); read != null; read = reader.readLine()) {
      number++;
      line = read.replace("\ufeff", "").replace("\u001a", "");
      if (!isRemark(unpadded(line))) {
        Optional<Column> heading = heading();
        begun = true;
        if (heading.isEmpty()) {
          return true;
        }
        column = heading.get();
        indented = line.startsWith("  ");
      }
    }
    return false;
  }

  /** The present line, for a message. */
  String place() {
    return "line " + number + ": ";
  }

  /** The text of the present line's slope. A row in which none can be told is refused. */
  String slope() {
    String text = cell();
    if (text.contains("\0") || text.contains("\ufffd")) {
      throw new Refusal("Its encoding is neither UTF-8 nor UTF-16. Save the list as UTF-8.");
    }
    return text;
  }

  private String cell() {
    if (column != null && column.named() && column.width() > 1) {
      List<String> cells = column.delimiter().cells(line);
      if (cells.size() == column.width()) {
        return cells.get(column.index());
      } else if (column.delimiter() == Delimiter.COMMA) {
        return cellOfRaggedRow(column, cells);
      }
    }
    return cellByItsForm(unpadded(line));
  }

  /** The slope of a line that no heading divides into columns. */
  private String cellByItsForm(String text) {
    // pandas indents its heading past the row numbers.
    boolean indexed = column != null && column.named() && indented;
    if (SPACED_MIXED_NUMBER.matcher(text).matches() && !indexed) {
      throw new Refusal(
          Strings.quote(text)
              + " may be two columns or a mixed number. Write a mixed number with one space."
              + ADVICE);
    }
    Delimiter delimiter = Delimiter.likelyIn(text);
    List<String> cells = delimiter.cells(text);
    if (cells.size() > 1) {
      return cellWithoutHeading(delimiter, cells);
    } else if (column != null && column.index() > 0 && !text.contains("/")) {
      throw new Refusal("This row has no slope in the column where the others have theirs.");
    } else if (COMMA_BESIDE_FRACTION.matcher(text).matches()) {
      throw new Refusal(
          Strings.quote(text) + " may be several cells, or have a decimal comma." + ADVICE);
    }
    return cells.get(0);
  }

  /**
   * Empty cells at the end of a row may be missing or extra. Any other extra cell shifts the rest.
   */
  private static String cellOfRaggedRow(Column column, List<String> cells) {
    if (cells.size() <= column.index()
        || !cells.stream().skip(column.width()).allMatch(String::isEmpty)) {
      throw new Refusal(
          "This row has "
              + Counts.withNoun(cells.size(), "cell")
              + ", and the heading has "
              + column.width()
              + ".");
    }
    return cells.get(column.index());
  }

  /** A row of whole numbers does not show its slope, so it follows the rows before it. */
  private String cellWithoutHeading(Delimiter delimiter, List<String> cells) {
    if (column != null
        && !column.named()
        && cells.size() == column.width()
        && cells.stream().noneMatch(cell -> cell.contains("/"))) {
      return cells.get(column.index());
    }
    int index;
    try {
      index = SlopeReader.columnOfSlope(cells);
    } catch (Refusal unclear) {
      throw new Refusal(unclear.reason() + ADVICE);
    }
    if (column == null || (!column.named() && column.index() != index)) {
      Output.note(place() + "The slope is taken from column " + (index + 1) + ".");
      column = new Column(delimiter, index, cells.size(), false);
    }
    return cells.get(index);
  }

  /** The column that the present line names, if it is a heading. */
  private Optional<Column> heading() {
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> cells = delimiter.cells(line);
      int[] named =
          IntStream.range(0, cells.size())
              .filter(i -> NAME_OF_COLUMN.matcher(cells.get(i)).matches())
              .toArray();
      if (named.length == 1 && cells.stream().noneMatch(cell -> cell.matches("\\d+(/\\d+)?"))) {
        return Optional.of(new Column(delimiter, named[0], cells.size(), true));
      } else if (!begun && cells.size() == 2 && UNNAMED_COLUMN.matcher(line).matches()) {
        return Optional.of(new Column(delimiter, 1, 2, true));
      }
    }
    return Optional.empty();
  }

  private static String unpadded(String text) {
    return PADDING.matcher(text).replaceAll("");
  }

  private static boolean isRemark(String text) {
    return text.matches("[\",;\t]*")
        || (text.matches("\"?(#|sep=).*") && !ERROR_CELL.matcher(text).lookingAt());
  }
}
