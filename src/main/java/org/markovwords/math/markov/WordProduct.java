package org.markovwords.math.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.words.Word;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/**
 * The value of any word at X, Y, Z, with its size known before the long products are taken.
 *
 * <p>A word's length says little about that size: (xyz)^n grows like n, and (xz⁻¹)^n exponentially.
 * So the word is cut into blocks, which are multiplied out exactly. The row-sum norm of a product
 * is at most the product of the norms, so the blocks bound every entry that will occur.
 *
 * @param digits an upper bound for the digits of the product of any consecutive blocks
 */
public record WordProduct(List<Matrix> blocks, double digits) {
  /** Longer blocks give a closer bound, but take longer before a word can be refused. */
  private static final int MOST_LETTERS_IN_BLOCK = 1024;

  private static final int MOST_DIGITS_IN_BLOCK = 20_000;

  /** Refuses a word as soon as its blocks pass {@link Limits#DIGITS}. */
  public static WordProduct of(Word word, Parameters parameters) {
    LetterMatrices letters = new LetterMatrices(parameters);
    double digitsPerLetter = SizeEstimate.logarithm(parameters.equation().total());
    int length =
        (int) Math.max(1, Math.min(MOST_LETTERS_IN_BLOCK, MOST_DIGITS_IN_BLOCK / digitsPerLetter));
    // Powers, and the words of slopes, have few different blocks.
    Map<Word, Matrix> known = new HashMap<>();
    List<Matrix> blocks = new ArrayList<>();
    double digits = 0;
    for (int from = 0; from < word.length(); from += length) {
      Word part = word.subword(from, Math.min(from + length, word.length()));
      Matrix block = known.computeIfAbsent(part, letters::evaluate);
      blocks.add(block);
      digits += SizeEstimate.logarithm(norm(block));
      if (digits > Limits.DIGITS) {
        throw new Refusal(
            "Multiplying out this word is beyond the limit of "
                + Counts.grouped(Limits.DIGITS)
                + " digits. Choose a smaller k, or a shorter word.");
      }
    }
    return new WordProduct(blocks, digits);
  }

  public Matrix value() {
    Limits.requirePlatform(digits);
    return Matrix.product(0, blocks.size(), blocks::get);
  }

  private static Int norm(Matrix matrix) {
    Int upper = magnitude(matrix.a()).plus(magnitude(matrix.b()));
    Int lower = magnitude(matrix.c()).plus(magnitude(matrix.d()));
    return upper.compareTo(lower) > 0 ? upper : lower;
  }

  private static Int magnitude(Int entry) {
    return entry.signum() < 0 ? entry.negate() : entry;
  }
}
