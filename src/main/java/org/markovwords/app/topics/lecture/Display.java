package org.markovwords.app.topics.lecture;

import java.util.List;
import org.markovwords.figure.scene.Mark;
import org.markovwords.text.notation.Formula;

/** A displayed formula, in which one number may be boxed. It is never broken across lines. */
record Display(List<Term> terms) {
  /** What a matrix's brackets and the gap between its columns add to its width, in ems. */
  private static final double AROUND_COLUMNS = 2.1;

  private static final double AROUND_BOX = 0.6;

  sealed interface Term {}

  record Plain(Formula formula, boolean boxed) implements Term {}

  /** A 2×2 matrix, row by row. */
  record Array(List<Plain> entries) implements Term {}

  record Ratio(Plain numerator, Plain denominator) implements Term {}

  static Display of(Term... terms) {
    return new Display(List.of(terms));
  }

  static Plain tex(String tex) {
    return new Plain(Formula.of(tex), false);
  }

  /** The width in ems, near enough to decide whether it fits. */
  double width() {
    double width = 0;
    for (Term term : terms) {
      if (term instanceof Plain plain) {
        width += width(plain);
      } else if (term instanceof Ratio ratio) {
        width += wider(ratio.numerator(), ratio.denominator()) + AROUND_BOX;
      } else if (term instanceof Array array) {
        List<Plain> entries = array.entries();
        width +=
            wider(entries.get(0), entries.get(2))
                + wider(entries.get(1), entries.get(3))
                + AROUND_COLUMNS;
      }
    }
    return width;
  }

  private static double wider(Plain one, Plain other) {
    return Math.max(width(one), width(other));
  }

  private static double width(Plain plain) {
    return Mark.Text.width(plain.formula(), 1) + (plain.boxed() ? AROUND_BOX : 0);
  }
}
