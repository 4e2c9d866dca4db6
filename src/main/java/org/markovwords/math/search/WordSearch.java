package org.markovwords.math.search;

import java.util.Collections;
import java.util.Optional;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;

/** The slope of a word. Counting letters leaves one candidate, which is then compared. */
public final class WordSearch {
  /** Which of a slope's words was given. */
  public enum Kind {
    WORD,
    COMPLETED_WORD,
    COHN_WORD
  }

  /** A slope, and what the word is to it. */
  public record Finding(Slope slope, Kind kind) {}

  private WordSearch() {}

  /** L_t crosses p − 1 horizontal and q − 1 vertical edges, and L̄_t one more of each. */
  public static Optional<Finding> find(Word word) {
    int horizontal = count(word, Generator.X);
    int vertical = count(word, Generator.Z);
    int diagonal = word.length() - horizontal - vertical;
    if (Math.abs(diagonal - horizontal - vertical) > 1) {
      return Optional.empty(); // Every other edge that a segment crosses is a diagonal.
    } else if (word.length() % 2 == 0) {
      return slope(horizontal, vertical)
          .filter(slope -> !slope.isBoundary() && Segment.shifted(slope).word().equals(word))
          .map(slope -> new Finding(slope, Kind.COMPLETED_WORD));
    }
    boolean boundary = word.length() == 1 && horizontal + vertical == 1;
    return (boundary ? slope(vertical, horizontal) : slope(horizontal + 1, vertical + 1))
        .filter(slope -> Segment.wordOf(slope).equals(word))
        .map(slope -> new Finding(slope, Kind.WORD));
  }

  /** The steps of a Cohn word add up to the end point of its segment. */
  public static Optional<Finding> find(CohnWord word) {
    int rise = word.length() - Collections.frequency(word.letters(), CohnLetter.P);
    int run = word.length() - Collections.frequency(word.letters(), CohnLetter.R);
    return slope(rise, run)
        .filter(slope -> CohnPath.wordOf(slope).equals(word))
        .map(slope -> new Finding(slope, Kind.COHN_WORD));
  }

  private static int count(Word word, Generator generator) {
    return Collections.frequency(word.letters(), Letter.of(generator, false))
        + Collections.frequency(word.letters(), Letter.of(generator, true));
  }

  private static Optional<Slope> slope(int p, int q) {
    if (!Slope.isReduced(p, q)) {
      return Optional.empty();
    }
    if (p + q > Limits.P_PLUS_Q) {
      throw Limits.slopeTooHigh();
    }
    return Optional.of(new Slope(p, q));
  }
}
