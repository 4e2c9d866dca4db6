package org.markovwords.app.topics.checks;

import java.util.function.IntFunction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.checks.SignedWord;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Label;
import org.markovwords.math.words.Letter;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Formulas;

/** The text that the page should have for the crossings of a {@link SignedWord}. */
record Spelled(SignedWord signed) {
  /** More signs than this are written as one sign with their number. */
  private static final int MOST_SIGNS = 3;

  /** Nothing for a triangle. */
  String letter(int index) {
    if (!signed.isEdge(index)) {
      return "";
    }
    Letter letter = signed.letter(index);
    return letter.generator().symbol() + (letter.isInverted() ? "−1" : "");
  }

  String sign(int index) {
    return signed.sign(index) == Sign.MINUS ? "−" : "+";
  }

  String signs(int index) {
    Int count = signed.count(index);
    if (count.compareTo(Int.of(MOST_SIGNS)) <= 0) {
      return sign(index).repeat(count.toInt());
    }
    Label label = signed.parameters().sigma().labelOf(signed.letter(index).generator());
    return sign(index) + "×" + Formulas.valueOr(count, "k" + label.number(), 4).toString();
  }

  /** What a function gives for each crossing of a stretch, in order. */
  static String along(Stretch stretch, IntFunction<String> text) {
    TextBuffer all = new TextBuffer();
    for (int index = stretch.from(); index < stretch.to(); index++) {
      all.add(text.apply(index));
    }
    return all.toString();
  }
}
