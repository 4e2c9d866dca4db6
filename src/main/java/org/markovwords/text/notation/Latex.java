package org.markovwords.text.notation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.TextBuffer;

/**
 * LaTeX for math mode, with amsmath for the matrices. Whatever may be long can break across lines
 * when it is set inline.
 */
public final class Latex implements Notation<String> {
  private static final int DIGITS_PER_PIECE = 5;

  private static final int PIECES_PER_LINE = 5;
  private static final int LONGEST_LINE = 4000;
  private static final String SYMBOLS = "−×…\u2009ωσ°·";
  private static final List<String> COMMANDS =
      List.of("-", "\\times ", "\\ldots ", "\\,", "\\omega ", "\\sigma ", "^\\circ ", "{\\cdot}");

  private final Decimals decimals = new Decimals();
  private final int longestUnbroken;

  private Latex(int longestUnbroken) {
    this.longestUnbroken = longestUnbroken;
  }

  public static Latex forText() {
    return new Latex(24);
  }

  public static Latex forNarrowColumns() {
    return new Latex(DIGITS_PER_PIECE + 1);
  }

  /** A formula, with each coloured span passed through {@code colour}. */
  public static String formula(Formula formula, BiFunction<Generator, String, String> colour) {
    StringBuilder latex = new StringBuilder();
    Formula.Level level = Formula.Level.BASE;
    for (Formula.Span span : formula.spans()) {
      if (span.level() != level) {
        latex.append(level == Formula.Level.BASE ? "" : "}");
        level = span.level();
        latex.append(
            level == Formula.Level.BASE ? "" : level == Formula.Level.SUBSCRIPT ? "_{" : "^{");
      }
      Generator hue = span.hue();
      latex.append(hue == null ? span(span) : colour.apply(hue, span(span)));
    }
    return latex.append(level == Formula.Level.BASE ? "" : "}").toString();
  }

  public static String formula(Formula formula) {
    return formula(formula, (hue, latex) -> latex);
  }

  /** A comment, in lines short enough for TeX's buffer. The text has no line break. */
  public static String comment(String text) {
    StringBuilder comment = new StringBuilder();
    for (int i = 0; i < text.length(); i += LONGEST_LINE) {
      comment.append("% ").append(text, i, Math.min(text.length(), i + LONGEST_LINE)).append('\n');
    }
    return comment.toString();
  }

  private static String span(Formula.Span span) {
    if (span.face() == Formula.Face.WORDS) {
      return "\\mbox{" + span.text() + "}";
    }
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < span.text().length(); i++) {
      char c = span.text().charAt(i);
      latex.append(SYMBOLS.indexOf(c) < 0 ? String.valueOf(c) : COMMANDS.get(SYMBOLS.indexOf(c)));
    }
    return span.face() == Formula.Face.OVERLINED ? "\\overline{" + latex + "}" : latex.toString();
  }

  /** Joins pieces. Long text gets places to break, and source lines short enough for TeX. */
  private String breakable(int count, IntFunction<String> piece) {
    boolean fits =
        count <= longestUnbroken && joined(count, piece, false).length() <= 3 * longestUnbroken;
    return joined(count, piece, !fits);
  }

  private static String joined(int count, IntFunction<String> piece, boolean breaks) {
    TextBuffer latex = new TextBuffer();
    for (int i = 0; i < count; i++) {
      if (i > 0 && breaks) {
        latex.add(i % PIECES_PER_LINE == 0 ? "\\allowbreak\n" : "\\allowbreak ");
      }
      latex.add(piece.apply(i));
    }
    return latex.toString();
  }

  @Override
  public String integer(Int value) {
    String digits = decimals.of(value);
    int length = digits.length();
    return joined(
        (length - 1) / DIGITS_PER_PIECE + 1,
        i -> digits.substring(i * DIGITS_PER_PIECE, Math.min(length, (i + 1) * DIGITS_PER_PIECE)),
        length > longestUnbroken);
  }

  @Override
  public String integers(List<Int> values) {
    return tuple(values, this::integer);
  }

  private <T> String tuple(List<T> items, Function<T, String> writer) {
    return "("
        + breakable(
            items.size(), i -> writer.apply(items.get(i)) + (i + 1 < items.size() ? "," : ""))
        + ")";
  }

  @Override
  public String label(Label label) {
    return Integer.toString(label.number());
  }

  @Override
  public String permutation(Permutation sigma) {
    return sigma == Permutation.IDENTITY ? "\\mathrm{id}" : sigma.toString();
  }

  @Override
  public String slope(Slope slope) {
    return "\\frac{" + slope.p() + "}{" + slope.q() + "}";
  }

  @Override
  public String slopes(Triple<Slope> triple) {
    return tuple(triple.toList(), this::slope);
  }

  @Override
  public String path(FareyPath path) {
    return path.isRoot() ? "\\mbox{none}" : formula(Formulas.path(path));
  }

  @Override
  public String vertex(Triple<GmNumber> vertex) {
    return tuple(vertex.toList(), m -> "(" + integer(m.value()) + "," + label(m.label()) + ")");
  }

  @Override
  public String word(Word word) {
    List<Letter> letters = word.letters();
    return breakable(
        word.length(),
        i ->
            Names.of(letters.get(i).generator())
                .concat(letters.get(i).isInverted() ? "^{-1}" : ""));
  }

  @Override
  public String cohnWord(CohnWord word) {
    return breakable(word.length(), i -> String.valueOf(word.letters().get(i).symbol()));
  }

  /** A matrix cannot break, so long entries are named in it and spelled out after it. */
  @Override
  public String matrix(Matrix matrix) {
    List<String> entries =
        List.of(integer(matrix.a()), integer(matrix.b()), integer(matrix.c()), integer(matrix.d()));
    if (!String.join("", entries).contains("\\")) {
      return bracketed(entries);
    }
    List<String> names = List.of("a", "b", "c", "d");
    return bracketed(names)
        + Lists.join(
            "",
            names,
            name -> ",\\allowbreak\\quad\n" + name + "=" + entries.get(names.indexOf(name)));
  }

  /** A 2×2 matrix from its entries, row by row. */
  public static String bracketed(List<String> entries) {
    return "\\begin{bmatrix}"
        + entries.get(0)
        + "&"
        + entries.get(1)
        + "\\\\"
        + entries.get(2)
        + "&"
        + entries.get(3)
        + "\\end{bmatrix}";
  }
}
