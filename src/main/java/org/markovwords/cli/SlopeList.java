package org.markovwords.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list of slopes, one to a line, as editors and spreadsheets save it. */
final class SlopeList {
  /** A first line that only names the column. */
  private static final Pattern HEADING = Pattern.compile("(?i)\"?(slopes?|t|p/q)\"?");

  /** Spaces, and the separators of the empty cells before or after a value. */
  private static final Pattern PADDING = Pattern.compile("^[\\h\\ufeff\\x1a,;]+|[\\h\\x1a,;]+$");

  /** A cell that a spreadsheet keeps as text: ="2/5", with its quotes doubled in CSV. */
  private static final Pattern FORMULA = Pattern.compile("\"?=\"+([^\"]*)\"+");

  /** A line that is not blank or a comment, with its number counted from 1. */
  record Line(int number, String text) {}

  private final BufferedReader reader;
  private int number;
  private boolean begun;

  /** Takes UTF-8, or UTF-16 with a byte-order mark, which Windows writes. */
  SlopeList(InputStream in) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    // Neither byte of UTF-16's mark occurs in UTF-8.
    Charset charset =
        first == 0xff || first == 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    reader = new BufferedReader(new InputStreamReader(bytes, charset));
  }

  Optional<Line> next() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      number++;
      String text = PADDING.matcher(line).replaceAll("");
      if (!text.isEmpty()
          && !text.equals("\"\"")
          && !text.startsWith("#")
          && !text.startsWith("sep=")) {
        boolean heading = !begun && HEADING.matcher(text).matches();
        begun = true;
        if (!heading) {
          Matcher formula = FORMULA.matcher(text);
          return Optional.of(new Line(number, formula.matches() ? formula.group(1) : text));
        }
      }
    }
    return Optional.empty();
  }
}
