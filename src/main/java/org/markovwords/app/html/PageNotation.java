package org.markovwords.app.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Notation;

/** Formats values as HTML. Long ones show their ends and their length. */
public final class PageNotation implements Notation<Markup> {
  public static final PageNotation INSTANCE = new PageNotation();

  private static final int MOST_DIGITS = 100;
  private static final int KEPT_DIGITS = 12;

  /**
   * A number in a tuple or a fraction is never broken across lines, so it must fit a phone's width.
   */
  private static final int MOST_DIGITS_IN_ENTRY = 24;

  /** Two matrix entries of this length fit a phone's width in the small font. */
  private static final int MOST_DIGITS_IN_MATRIX = 15;

  /** A matrix with a longer entry gets the small font. */
  private static final int MOST_DIGITS_IN_ROOMY_MATRIX = 8;

  private static final int KEPT_DIGITS_IN_ENTRY = 6;
  private static final int MOST_ITEMS_IN_LINE = 12;
  private static final int MOST_ITEMS = 120;
  private static final int KEPT_ITEMS = 16;

  private PageNotation() {}

  @Override
  public Markup integer(Int value) {
    return number(Abridged.of(value, MOST_DIGITS, KEPT_DIGITS), "long");
  }

  /** A number in a tuple or a fraction, which is not broken across lines. */
  public Markup entry(Int value) {
    return number(Abridged.of(value, MOST_DIGITS_IN_ENTRY, KEPT_DIGITS_IN_ENTRY), "unbroken");
  }

  private static Markup number(Abridged digits, String className) {
    if (digits.digits() <= KEPT_DIGITS) {
      return new Markup().text(digits.toString());
    }
    Markup html = new Markup().start("span", className).text(digits.toString()).end();
    return digits.isWhole() ? html : html.add(length(digits.digits(), "digit"));
  }

  public static Markup length(int count, String noun) {
    return new Markup()
        .text(" ")
        .start("small", "length")
        .text("(" + Counts.withNoun(count, noun) + ")")
        .end();
  }

  @Override
  public Markup integers(List<Int> values) {
    return isColumn(values)
        ? column(values.stream().map(this::entry).toList())
        : tuple(values, value -> term(entry(value), value));
  }

  /** A solution, with m_t marked at the position that its label gives. */
  public Markup solution(Solution solution, Label label) {
    List<Markup> entries = new ArrayList<>(solution.toList().stream().map(this::entry).toList());
    entries.set(label.number() - 1, marked(entries.get(label.number() - 1)));
    return isColumn(solution.toList()) ? column(entries) : tuple(entries, entry -> entry);
  }

  /** Marks a number as m_t, which looks the same wherever the first screen has it. */
  public static Markup marked(Markup number) {
    return new Markup().start("span", "markov boxed").add(number).end();
  }

  /** Wraps an abridged term, so that its length goes under it and not before its comma. */
  private static Markup term(Markup written, Int value) {
    return isAbridged(value) ? new Markup().start("span", "term").add(written).end() : written;
  }

  private static boolean isAbridged(Int value) {
    return Integers.abs(value).compareTo(Integers.powerOfTen(MOST_DIGITS_IN_ENTRY)) >= 0;
  }

  /** A triple with an abridged entry would not fit in a line. */
  private static boolean isColumn(List<Int> values) {
    return values.size() == 3 && values.stream().anyMatch(PageNotation::isAbridged);
  }

  /** A tuple written downwards, between tall parentheses. Its punctuation is there, but unseen. */
  private static Markup column(List<Markup> entries) {
    Markup html = new Markup().start("span", "column");
    for (int i = 0; i < entries.size(); i++) {
      html.start("span", "unseen")
          .text(i == 0 ? "(" : ", ")
          .end()
          .start("span")
          .add(entries.get(i))
          .end();
    }
    return html.start("span", "unseen").text(")").end().end();
  }

  /** A sequence that must fit in a line. A long one shows three terms at each end. */
  public Markup briefly(List<Int> values) {
    int n = values.size();
    if (n <= MOST_ITEMS_IN_LINE) {
      return integers(values);
    }
    return new Markup()
        .text("(")
        .add(ends(values.subList(0, 3), ", ", this::entry))
        .text(", …, ")
        .add(ends(values.subList(n - 3, n), ", ", this::entry))
        .text(")");
  }

  private static <T> Markup tuple(List<T> items, Function<T, Markup> writer) {
    return new Markup()
        .text("(")
        .add(ends(items, ", ", writer))
        .text(")")
        .add(lengthIfCut(items, "term"));
  }

  /** All the items of a short list, and the first and last few of a long one. */
  public static <T> Markup ends(List<T> items, String separator, Function<T, Markup> writer) {
    Markup html = new Markup();
    int i = 0;
    while (i < items.size()) {
      html.text(i == 0 ? "" : separator);
      if (items.size() > MOST_ITEMS && i == KEPT_ITEMS) {
        html.text("…");
        i = items.size() - KEPT_ITEMS;
      } else {
        html.add(writer.apply(items.get(i++)));
      }
    }
    return html;
  }

  public static Markup lengthIfCut(List<?> items, String noun) {
    return items.size() > MOST_ITEMS ? length(items.size(), noun) : new Markup();
  }

  @Override
  public Markup label(Label label) {
    return new Markup().text(Integer.toString(label.number()));
  }

  @Override
  public Markup permutation(Permutation sigma) {
    return new Markup().text(sigma.toString());
  }

  @Override
  public Markup slope(Slope slope) {
    return new Markup().text(slope.toString());
  }

  @Override
  public Markup slopes(Triple<Slope> triple) {
    return tuple(triple.toList(), this::slope);
  }

  @Override
  public Markup path(FareyPath path) {
    if (path.isRoot()) {
      return new Markup().text("the root itself");
    }
    return Typeset.formula(
        path.depth() <= KEPT_ITEMS ? Formula.of(path.toString()) : Formulas.path(path));
  }

  @Override
  public Markup vertex(Triple<GmNumber> vertex) {
    Function<GmNumber, Markup> pair =
        m ->
            new Markup()
                .start("span", "unbroken")
                .text("(")
                .add(term(entry(m.value()), m.value()))
                .text(",\u00a0")
                .add(label(m.label()))
                .text(")")
                .end();
    return isColumn(vertex.map(GmNumber::value).toList())
        ? column(vertex.map(pair).toList())
        : tuple(vertex.toList(), pair);
  }

  @Override
  public Markup word(Word word) {
    return ends(
            word.letters(),
            "",
            letter ->
                letter(
                    letter,
                    new Markup()
                        .start("span", "letter " + letter.generator().symbol())
                        .with("translate", "no")))
        .add(lengthIfCut(word.letters(), "letter"));
  }

  /** Fills and ends an element that was started for a letter. */
  public static Markup letter(Letter letter, Markup started) {
    started.text(String.valueOf(letter.generator().symbol()));
    return (letter.isInverted() ? started.start("sup").text("−1").end() : started).end();
  }

  @Override
  public Markup cohnWord(CohnWord word) {
    Markup letters =
        ends(word.letters(), "", letter -> new Markup().text(String.valueOf(letter.symbol())));
    return new Markup()
        .start("span", "italic long spaced")
        .with("translate", "no")
        .add(letters)
        .end()
        .add(lengthIfCut(word.letters(), "letter"));
  }

  @Override
  public Markup matrix(Matrix matrix) {
    List<Markup> entries = new ArrayList<>();
    for (Int entry : List.of(matrix.a(), matrix.b(), matrix.c(), matrix.d())) {
      Abridged digits = Abridged.of(entry, MOST_DIGITS_IN_MATRIX, KEPT_DIGITS_IN_ENTRY);
      entries.add(
          new Markup()
              .text(digits.toString())
              .add(digits.isWhole() ? new Markup() : length(digits.digits(), "digit")));
    }
    return Typeset.matrix(entries, isWide(matrix));
  }

  /** Whether a matrix needs the small font, which the CSS class {@code tight} selects. */
  private static boolean isWide(Matrix matrix) {
    Int least = Integers.powerOfTen(MOST_DIGITS_IN_ROOMY_MATRIX);
    for (Int entry : List.of(matrix.a(), matrix.b(), matrix.c(), matrix.d())) {
      if (Integers.abs(entry).compareTo(least) >= 0) {
        return true;
      }
    }
    return false;
  }
}
