package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;

/** One line of mathematics, ready to be set in HTML, SVG or LaTeX. */
public record Formula(List<Formula.Span> spans) {
  public static final Formula EMPTY = new Formula(List.of());

  /** Where a span stands in relation to the line. */
  public enum Level {
    BASE,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  /** How a span is set. */
  public enum Face {
    ITALIC,
    OVERLINED,
    UPRIGHT,
    WORDS
  }

  /**
   * Characters that are set alike.
   *
   * @param hue the generator whose colour they have, or null for ink
   */
  public record Span(String text, Face face, Level level, @Nullable Generator hue) {
    public boolean isItalic() {
      return face == Face.ITALIC || face == Face.OVERLINED;
    }
  }

  /**
   * Reads a shorthand of our own, never a user's text. Letters are italic, and x, y, z and their
   * capitals have their colours. {@code _} and {@code ^} take a character or a group in braces,
   * {@code ¯} overlines the next letter, and a hyphen is a minus sign.
   */
  public static Formula of(String shorthand) {
    List<Span> spans = new ArrayList<>();
    int i = 0;
    while (i < shorthand.length()) {
      char c = shorthand.charAt(i++);
      if (c == '_' || c == '^') {
        boolean group = shorthand.charAt(i) == '{';
        int end = group ? shorthand.indexOf('}', i) + 1 : i + 1;
        Generator hue = spans.isEmpty() ? null : spans.get(spans.size() - 1).hue();
        for (Span span :
            of(group ? shorthand.substring(i + 1, end - 1) : shorthand.substring(i, end)).spans) {
          spans.add(
              new Span(
                  span.text(), span.face(), c == '_' ? Level.SUBSCRIPT : Level.SUPERSCRIPT, hue));
        }
        i = end;
      } else if (c == '¯') {
        spans.add(new Span(shorthand.substring(i, i + 1), Face.OVERLINED, Level.BASE, null));
        i++;
      } else {
        append(spans, c == '-' ? '−' : c);
      }
    }
    return new Formula(spans);
  }

  public static Formula of(Letter letter) {
    return of(letter.generator().symbol() + (letter.isInverted() ? "^{-1}" : ""));
  }

  public static Formula of(CohnLetter letter) {
    return of(String.valueOf(letter.symbol()));
  }

  /** Ordinary words, taken as they are. */
  public static Formula words(String text) {
    return new Formula(List.of(new Span(text, Face.WORDS, Level.BASE, null)));
  }

  private static void append(List<Span> spans, char c) {
    boolean italic = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= 'α' && c <= 'ω');
    int generator = "xyzXYZ".indexOf(c);
    Span span =
        new Span(
            String.valueOf(c),
            italic ? Face.ITALIC : Face.UPRIGHT,
            Level.BASE,
            generator < 0 ? null : List.of(Generator.values()).get(generator % 3));
    int last = spans.size() - 1;
    if (last >= 0
        && spans.get(last).face() == span.face()
        && spans.get(last).level() == Level.BASE
        && spans.get(last).hue() == span.hue()) {
      spans.set(last, new Span(spans.get(last).text() + c, span.face(), Level.BASE, span.hue()));
    } else {
      spans.add(span);
    }
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  public Formula then(Formula next) {
    List<Span> joined = new ArrayList<>(spans);
    joined.addAll(next.spans);
    return new Formula(joined);
  }

  /** All of it in the colour of a generator. */
  public Formula coloured(@Nullable Generator hue) {
    List<Span> coloured = new ArrayList<>();
    for (Span span : spans) {
      coloured.add(new Span(span.text(), span.face(), span.level(), hue));
    }
    return new Formula(coloured);
  }

  /** The generator whose colour all of it has, or null. */
  public @Nullable Generator commonHue() {
    Generator hue = isEmpty() ? null : spans.get(0).hue();
    for (Span span : spans) {
      hue = span.hue() == hue ? hue : null;
    }
    return hue;
  }

  /** With no colour, for an x, y or z that is a variable and not a letter of a word. */
  public Formula uncoloured() {
    return coloured(null);
  }

  /** The characters alone. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Span span : spans) {
      text.append(span.text());
    }
    return text.toString();
  }
}
