package org.markovwords.text.notation;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;

/** One way of writing each kind of value that a {@link ResultField} can have. */
public interface Notation<T> {
  T integer(Int value);

  T integers(List<Int> values);

  T label(Label label);

  T permutation(Permutation sigma);

  T slope(Slope slope);

  T slopes(Triple<Slope> triple);

  T path(FareyPath path);

  T vertex(Triple<GmNumber> vertex);

  T word(Word word);

  T cohnWord(CohnWord word);

  T matrix(Matrix matrix);
}
