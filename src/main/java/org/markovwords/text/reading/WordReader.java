package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/** Reads a word with powers and brackets: yzY, y z y^{-1}, yzy⁻¹, p^2qpq or (pq)^2q. */
final class WordReader<L> {
  private static final String ADVICE =
      "Write a word in x, y, z, with a capital or ^-1 for an inverse, or else a word in p, q, r.";
  private static final int MOST_LETTERS = 2 * Limits.P_PLUS_Q;
  private static final int DEEPEST = 8;

  private final Cursor cursor;
  private final String symbols;
  private final List<L> alphabet;
  private final UnaryOperator<L> inverse;
  private final Runnable beforeLongWork;
  private int written;

  private WordReader(
      String text,
      String symbols,
      List<L> alphabet,
      UnaryOperator<L> inverse,
      Runnable beforeLongWork) {
    this.beforeLongWork = beforeLongWork;
    this.cursor = new Cursor(text, ADVICE);
    this.symbols = symbols;
    this.alphabet = alphabet;
    this.inverse = inverse;
  }

  static Word word(String text, Runnable beforeLongWork) {
    return Word.of(
        new WordReader<>(text, "xXyYzZ", List.of(Letter.values()), Letter::inverse, beforeLongWork)
            .all());
  }

  static CohnWord cohnWord(String text, Runnable beforeLongWork) {
    UnaryOperator<CohnLetter> none =
        letter -> {
          throw new Refusal("A Cohn word has no inverses.");
        };
    return new CohnWord(
        new WordReader<>(text, "pqr", List.of(CohnLetter.values()), none, beforeLongWork).all());
  }

  private List<L> all() {
    List<L> letters = product(0);
    cursor.expectEnd();
    return letters;
  }

  private List<L> product(int depth) {
    List<L> letters = new ArrayList<>();
    while (!cursor.atEnd() && cursor.peek() != ')') {
      List<L> factor = factor(depth);
      // Text copied from a PDF has y−1 for y⁻¹, and p2 for p².
      int exponent =
          cursor.take("^") || cursor.peek() == '-' || cursor.seesDigit() ? cursor.exponent() : 1;
      appendPower(letters, factor, exponent);
      cursor.takeOneOf("*\\"); // A backslash is left where a line was continued.
    }
    return letters;
  }

  private List<L> factor(int depth) {
    int symbol = cursor.takeOneOf(symbols);
    if (symbol >= 0) {
      return List.of(alphabet.get(symbol));
    } else if (depth == DEEPEST || !cursor.take("(")) {
      throw cursor.complaint();
    }
    List<L> inner = product(depth + 1);
    cursor.expect(")");
    written -= inner.size();
    return inner;
  }

  private void appendPower(List<L> letters, List<L> factor, int exponent) {
    if (factor.isEmpty() || exponent == 0) {
      throw new Refusal("A word can have no empty brackets and no exponent 0. " + ADVICE);
    } else if (Math.abs(exponent) > (MOST_LETTERS - written) / factor.size()) {
      throw new Refusal(
          "This word is beyond the limit of " + Counts.grouped(MOST_LETTERS) + " letters.");
    }
    if (written + Math.abs(exponent) * factor.size() > Sought.SHORT_LETTERS) {
      beforeLongWork.run();
    }
    for (int copy = 0; copy < Math.abs(exponent); copy++) {
      for (int i = 0; i < factor.size(); i++) {
        letters.add(
            exponent > 0 ? factor.get(i) : inverse.apply(factor.get(factor.size() - 1 - i)));
      }
    }
    written += Math.abs(exponent) * factor.size();
  }
}
