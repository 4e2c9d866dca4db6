package org.markovwords.math.checks;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;

/**
 * The letters and signs of a segment's crossings, worked out from its word with no geometry. The
 * crossings have the indices that the lattice gives them.
 *
 * @param word ω̄_t if the segment is shifted, and otherwise ω_t
 */
public record SignedWord(Word word, boolean shifted, Parameters parameters) {
  /** L̄_t crosses three edges and two triangles before the first triangle of L_t. */
  private static final int ONLY_SHIFTED = 5;

  /** A maximal run of equal signs, and the crossings from its first sign to its last. */
  public record SignRun(Int length, Stretch stretch) {}

  /** Edges and triangles alternate. L_t begins in a triangle, and both segments end in one. */
  public Stretch whole() {
    return new Stretch(shifted ? 0 : ONLY_SHIFTED, indexOfLetter(word.length()));
  }

  public int indexOfLetter(int n) {
    return 2 * n + (shifted ? 0 : ONLY_SHIFTED + 1);
  }

  public boolean isEdge(int index) {
    return index % 2 == 0;
  }

  public Letter letter(int edge) {
    return word.letters().get((edge - indexOfLetter(0)) / 2);
  }

  /**
   * An edge is + if its letter is inverted. In a triangle the segment cuts off the corner between
   * the two crossed sides. That corner is on the right, and the sign is −, from x to y and from y
   * to z.
   */
  public Sign sign(int index) {
    boolean minus =
        isEdge(index)
            ? !letter(index).isInverted()
            : index == whole().from()
                || (index + 1 < whole().to()
                    && (letter(index - 1).generator() == Generator.X
                        || letter(index + 1).generator() == Generator.Z));
    return minus ? Sign.MINUS : Sign.PLUS;
  }

  /** How many signs a crossing gives. */
  public Int count(int index) {
    return isEdge(index) ? parameters.k(letter(index).generator()) : Int.ONE;
  }

  public List<SignRun> runs() {
    List<SignRun> runs = new ArrayList<>();
    Stretch whole = whole();
    for (int index = whole.from(); index < whole.to(); index++) {
      Int length = count(index);
      if (length.signum() > 0) {
        int from = index;
        int last = runs.size() - 1;
        if (last >= 0 && sign(runs.get(last).stretch().from()) == sign(index)) {
          SignRun earlier = runs.remove(last);
          length = length.plus(earlier.length());
          from = earlier.stretch().from();
        }
        runs.add(new SignRun(length, new Stretch(from, index + 1)));
      }
    }
    return runs;
  }

  /** s(t) if the segment is shifted, and otherwise s°(t). */
  public List<Int> sequence() {
    List<Int> lengths = new ArrayList<>();
    runs().forEach(run -> lengths.add(run.length()));
    return lengths;
  }
}
