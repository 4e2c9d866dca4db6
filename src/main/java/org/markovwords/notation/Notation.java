package org.markovwords.notation;

import java.util.List;
import org.markovwords.arithmetic.Int;
import org.markovwords.arithmetic.Matrix;
import org.markovwords.farey.FareyPath;
import org.markovwords.farey.Slope;
import org.markovwords.farey.Triple;
import org.markovwords.markov.GmNumber;
import org.markovwords.markov.Label;
import org.markovwords.markov.Permutation;
import org.markovwords.words.CohnWord;
import org.markovwords.words.Word;

/** One way of writing each kind of value that a {@link Field} can have. */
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
