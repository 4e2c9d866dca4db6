package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formula.Face;
import org.markovwords.text.notation.Formula.Level;
import org.markovwords.text.notation.Formula.Span;
import org.markovwords.text.notation.TexSymbols.Spacing;

/**
 * Reads the page's own formulas, never a user's text. They are in a subset of TeX's math mode: the
 * symbols of {@link TexSymbols}, indices and powers, {@code \frac}, {@code \sqrt}, {@code \bar},
 * {@code \text}, a 2×2 {@code bmatrix}, and {@code \allowbreak} and {@code \qquad} as places to
 * break a line. Anything else throws an {@link IllegalArgumentException} that names it.
 */
public final class TexReader {
  private final String source;
  private int place;

  /** While a script is read, the colour of the symbol that carries it. */
  private @Nullable Generator scriptHue;

  private TexReader(String source) {
    this.source = source;
  }

  public static List<Tex> read(String source) {
    TexReader reader = new TexReader(source);
    List<Tex> parts = reader.line(false);
    if (reader.place < source.length()) {
      throw reader.error("unexpected " + source.substring(reader.place));
    }
    return parts;
  }

  /** Reads up to the end of the formula, of a group or of a matrix entry. */
  private List<Tex> line(boolean isScript) {
    TexLine line = new TexLine(isScript);
    while (hasMore() && !isAt("}") && !isAt("&") && !isAt("\\\\") && !isAt("\\end")) {
      addNext(line);
    }
    return line.parts();
  }

  private void addNext(TexLine line) {
    char c = source.charAt(place++);
    switch (c) {
      case '_' -> addScript(line, Level.SUBSCRIPT);
      case '^' -> addScript(line, Level.SUPERSCRIPT);
      case '\\' -> addCommand(line, command());
      case '{' -> {
        line.addGroup(line(line.isScript()));
        expect("}");
      }
      case '}', '&', '$', '%', '#' -> throw error("unexpected " + c);
      case '-' -> addSymbol(line, '−');
      case '\'' -> addSymbol(line, '′');
      case '~' -> addSymbol(line, '\u00a0');
      default -> addSymbol(line, c);
    }
  }

  private void addSymbol(TexLine line, char symbol) {
    Span span = TexSymbols.span(symbol);
    // With an index, as in x_1, a letter is an unknown and has no colour.
    Generator hue = line.isScript() ? scriptHue : isAt("_") ? null : span.hue();
    line.add(new Span(span.text(), span.face(), Level.BASE, hue), TexSymbols.spacing(symbol));
  }

  private void addScript(TexLine line, Level level) {
    if (line.endsWithScript(level)) {
      throw error("two scripts at one level need braces");
    }
    scriptHue = line.lastHue();
    List<Tex> content = argument(true);
    // The typeface has the ring and the prime already raised.
    if (content.size() == 1
        && content.get(0) instanceof Tex.Run run
        && (run.span().text().equals("°") || run.span().text().equals("′"))) {
      line.addGroup(content);
    } else {
      line.add(new Tex.Script(level, content));
    }
  }

  private void addCommand(TexLine line, String command) {
    switch (command) {
      case "frac" ->
          line.add(new Tex.Fraction(argument(line.isScript()), argument(line.isScript())));
      case "sqrt" -> line.add(root(line.isScript()));
      case "bar", "overline" -> line.add(overlined(), Spacing.ORDINARY);
      case "text", "mathrm" -> line.add(words(), Spacing.ORDINARY);
      case "begin" -> line.add(matrix());
      case "allowbreak", "qquad" -> line.add(new Tex.Break(command.equals("qquad")));
      default -> {
        char symbol = TexSymbols.of(command);
        if (symbol == 0) {
          throw error("unknown command \\" + command);
        }
        addSymbol(line, symbol);
      }
    }
  }

  /** The name after a backslash: a word, or else one character. */
  private String command() {
    int start = place;
    while (place < source.length() && TexSymbols.isLatinLetter(source.charAt(place))) {
      place++;
    }
    if (place == start && place < source.length()) {
      place++;
    }
    return source.substring(start, place);
  }

  /** One symbol, or a group in braces. */
  private List<Tex> argument(boolean isScript) {
    if (!hasMore() || isAt("_") || isAt("^")) {
      throw error("an argument is missing");
    }
    TexLine line = new TexLine(isScript);
    addNext(line);
    return line.parts();
  }

  private Tex root(boolean isScript) {
    if (hasMore() && isAt("[")) {
      throw error("\\sqrt takes no degree");
    }
    return new Tex.Root(argument(isScript));
  }

  private Span overlined() {
    List<Tex> letter = argument(false);
    if (letter.size() == 1 && letter.get(0) instanceof Tex.Run run && run.span().isItalic()) {
      return new Span(run.span().text(), Face.OVERLINED, Level.BASE, null);
    }
    throw error("a bar goes over letters alone");
  }

  private Span words() {
    expect("{");
    int start = place;
    while (place < source.length() && "\\{}$".indexOf(source.charAt(place)) < 0) {
      place++;
    }
    String words = source.substring(start, place);
    expect("}");
    return new Span(words, Face.WORDS, Level.BASE, null);
  }

  private Tex matrix() {
    expect("{bmatrix}");
    List<List<Tex>> entries = new ArrayList<>();
    for (String after : List.of("&", "\\\\", "&", "\\end{bmatrix}")) {
      entries.add(line(false));
      expect(after);
    }
    return new Tex.Matrix(entries);
  }

  /** Skips spaces and line ends, which mean nothing in a formula. */
  private boolean hasMore() {
    while (place < source.length() && (source.charAt(place) == ' ' || isAt("\n"))) {
      place++;
    }
    return place < source.length();
  }

  private boolean isAt(String text) {
    return source.startsWith(text, place);
  }

  private void expect(String text) {
    if (!hasMore() || !isAt(text)) {
      throw error("expected " + text);
    }
    place += text.length();
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(cause + " in the formula " + source.strip());
  }
}
