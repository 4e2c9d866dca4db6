package org.markovwords.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;

/** The text inside one vertex of a tree, abridged to fit a width. */
final class VertexContent {
  static final double SIZE = 14;
  static final double LINE = 17;
  private static final int MOST_LINES = 3;
  private static final Formula DOTS = Formula.of("…");

  /** More letters than a vertex can ever show. */
  private static final int ENOUGH_LETTERS = 90;

  private final Vec top;
  private final double width;

  /** {@code top} is the middle of the content's top edge. */
  VertexContent(Vec top, double width) {
    this.top = top;
    this.width = width;
  }

  List<Mark> marks(TreeKind kind, Query query) {
    try {
      Example example = Example.of(query);
      Example.Interior interior = example.interior().orElseThrow();
      return switch (kind) {
        case FAREY -> lines(fareyLines(interior.fareyTriple()));
        case GM -> lines(interior.triple().map(this::labelled).toList());
        case WORD ->
            lines(wrap(letters(query.slope()), Segment.plain(query.slope()).letterCount()));
        case COHN -> lines(wrap(cohnLetters(query.slope()), CohnPath.length(query.slope())));
        case MATRIX -> matrix(example.monodromy());
        case COHN_MATRIX -> matrix(example.cohnMatrix());
      };
    } catch (Refusal beyondLimits) {
      return lines(List.of(Formula.words("too large")));
    }
  }

  private List<Formula> fareyLines(Triple<Slope> triple) {
    Formula whole = Formula.of("(" + Lists.join(", ", triple.toList(), Slope::toString) + ")");
    return fits(whole)
        ? List.of(whole)
        : triple.map(slope -> Formula.of(slope.toString())).toList();
  }

  private Formula labelled(GmNumber number) {
    return Formula.of(
        "(" + abridged(number.value(), width - 2.6 * SIZE) + ", " + number.label().number() + ")");
  }

  private static Abridged abridged(Int number, double room) {
    int digits = Math.max(4, (int) (room / (SIZE / 2)));
    return Abridged.of(number, digits, (digits - 2) / 2);
  }

  private static List<Formula> letters(Slope slope) {
    List<Formula> letters = new ArrayList<>();
    for (Letter letter : Segment.plain(slope).word(new Stretch(0, 2 * ENOUGH_LETTERS)).letters()) {
      letters.add(Formula.of(letter));
    }
    return letters;
  }

  private static List<Formula> cohnLetters(Slope slope) {
    List<Formula> letters = new ArrayList<>();
    CohnPath.walk(
        slope, new Stretch(0, 8 * ENOUGH_LETTERS), step -> letters.add(Formula.of(step.letter())));
    return letters;
  }

  /** Fills lines with letters. A word that needs more lines shows its start and its length. */
  private List<Formula> wrap(List<Formula> letters, int length) {
    List<Formula> lines = new ArrayList<>();
    Formula line = Formula.EMPTY;
    for (Formula letter : letters) {
      if (!fits(line.then(letter).then(DOTS))) {
        lines.add(line);
        line = Formula.EMPTY;
      }
      line = line.then(letter);
    }
    lines.add(line);
    return lines.size() <= MOST_LINES && letters.size() == length
        ? lines
        : List.of(lines.get(0).then(DOTS), Formula.words(Counts.grouped(length) + " letters"));
  }

  private boolean fits(Formula line) {
    return Mark.Text.width(line, SIZE) <= width;
  }

  private List<Mark> lines(List<Formula> lines) {
    List<Mark> marks = new ArrayList<>();
    for (Formula line : lines) {
      double size = Math.min(SIZE, SIZE * width / Mark.Text.width(line, SIZE));
      marks.add(new Mark.Text(top.plus(0, LINE * (marks.size() + 0.5)), line, size, Colour.INK));
    }
    return marks;
  }

  private List<Mark> matrix(Matrix matrix) {
    List<Formula> entries = new ArrayList<>();
    for (Int entry : List.of(matrix.a(), matrix.b(), matrix.c(), matrix.d())) {
      entries.add(Formula.of(abridged(entry, width / 2 - 1.1 * SIZE).toString()));
    }
    double left = Math.max(Mark.Text.width(entries.get(0), 1), Mark.Text.width(entries.get(2), 1));
    double right = Math.max(Mark.Text.width(entries.get(1), 1), Mark.Text.width(entries.get(3), 1));
    double size = Math.min(SIZE, width / (left + right + 1.3));
    double half = size * (left + right + 1.3) / 2;
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      double x = i % 2 == 0 ? -half + size * (0.3 + left / 2) : half - size * (0.3 + right / 2);
      marks.add(
          new Mark.Text(top.plus(x, LINE * (i < 2 ? 0.6 : 1.6)), entries.get(i), size, Colour.INK));
    }
    marks.add(new Mark.Lines(List.of(bracket(-half, 4), bracket(half, -4)), Colour.INK, 0.9));
    return marks;
  }

  private List<Vec> bracket(double x, double hook) {
    return List.of(
        top.plus(x + hook, 2),
        top.plus(x, 2),
        top.plus(x, 2.2 * LINE),
        top.plus(x + hook, 2.2 * LINE));
  }
}
