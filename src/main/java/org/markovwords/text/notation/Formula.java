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
   * Reads TeX as {@link TexReader} does, for a label of a figure. A label is one line, so it has no
   * fraction, root or matrix, and no script on a script.
   */
  public static Formula of(String tex) {
    List<Span> spans = new ArrayList<>();
    flatten(TexReader.read(tex), Level.BASE, spans);
    return new Formula(spans);
  }

  public static Formula of(Letter letter) {
    return of(Formulas.texOf(letter));
  }

  public static Formula of(CohnLetter letter) {
    return of(String.valueOf(letter.symbol()));
  }

  /** Ordinary words, taken as they are. */
  public static Formula words(String text) {
    return new Formula(List.of(new Span(text, Face.WORDS, Level.BASE, null)));
  }

  private static void flatten(List<Tex> parts, Level level, List<Span> spans) {
    for (Tex part : parts) {
      if (part instanceof Tex.Run run) {
        spans.add(new Span(run.span().text(), run.span().face(), level, run.span().hue()));
      } else if (part instanceof Tex.Script script && level == Level.BASE) {
        flatten(script.content(), script.level(), spans);
      } else {
        throw new IllegalArgumentException("a label has room for one line and its scripts");
      }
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
