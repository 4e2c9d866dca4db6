package org.markovwords.math.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.farey.Slope;

/**
 * The rule of Theorem 4.7, which turns ω_t into the Cohn word.
 *
 * @param separator the generator at whose letters ω_t is cut: z below slope 1, and x above
 * @param single what a piece y becomes; a piece of three letters becomes q
 */
public record CohnSubstitution(Generator separator, CohnLetter single) {
  /** The letters from {@code from} to just before {@code to}, and the Cohn letter they become. */
  public record Piece(int from, int to, CohnLetter letter) {}

  /** The rule for a slope. The words of 0/1, 1/1 and 1/0 are single letters and need none. */
  public static Optional<CohnSubstitution> forSlope(Slope slope) {
    if (slope.pPlusQ() <= 2) {
      return Optional.empty();
    }
    return Optional.of(
        slope.isBelow(Slope.ONE)
            ? new CohnSubstitution(Generator.Z, CohnLetter.P)
            : new CohnSubstitution(Generator.X, CohnLetter.R));
  }

  /** The Cohn word of ω_t, with x, y, z alone going to p, q, r (Remark 4.9). */
  public static CohnWord cohnWord(Slope slope, Word word) {
    Optional<CohnSubstitution> rule = forSlope(slope);
    if (rule.isEmpty()) {
      return CohnWord.of(
          switch (word.letters().get(0).generator()) {
            case X -> CohnLetter.P;
            case Y -> CohnLetter.Q;
            case Z -> CohnLetter.R;
          });
    }
    List<CohnLetter> letters = new ArrayList<>();
    for (Piece piece : rule.get().pieces(word)) {
      letters.add(piece.letter());
    }
    return new CohnWord(letters);
  }

  /** The letter put before the pieces: c_t is pwq or qwr. */
  public CohnLetter first() {
    return single == CohnLetter.P ? CohnLetter.P : CohnLetter.Q;
  }

  /** The letter put after the pieces. */
  public CohnLetter last() {
    return single == CohnLetter.P ? CohnLetter.Q : CohnLetter.R;
  }

  /**
   * The word cut at its separators. An inner piece has one letter or three (Lemma 4.6). The two
   * outer pieces stand for the first and the last letter.
   */
  public List<Piece> pieces(Word word) {
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.letters().get(i).generator() == separator) {
        CohnLetter inner = i - start == 1 ? single : CohnLetter.Q;
        pieces.add(new Piece(start, i, start == 0 ? first() : inner));
        start = i + 1;
      }
    }
    pieces.add(new Piece(start, word.length(), last()));
    return pieces;
  }
}
