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
import org.markovwords.support.Lists;

/** Plain text, in the forms that the page's own fields read back. */
public class PlainText implements Notation<String> {
  private final Decimals decimals = new Decimals();

  /** Puts brackets around the items of a list. */
  protected String list(String items) {
    return "(" + items + ")";
  }

  /** Marks letters that are text to an algebra system. */
  protected String letters(String letters) {
    return letters;
  }

  @Override
  public String integer(Int value) {
    return decimals.of(value);
  }

  @Override
  public String integers(List<Int> values) {
    return list(Lists.join(", ", values, this::integer));
  }

  @Override
  public String label(Label label) {
    return Integer.toString(label.number());
  }

  @Override
  public String permutation(Permutation sigma) {
    return sigma.toString();
  }

  @Override
  public String slope(Slope slope) {
    return slope.toString();
  }

  @Override
  public String slopes(Triple<Slope> triple) {
    return list(Lists.join(", ", triple.toList(), this::slope));
  }

  @Override
  public String path(FareyPath path) {
    return letters(path.toString());
  }

  @Override
  public String vertex(Triple<GmNumber> vertex) {
    return list(
        Lists.join(", ", vertex.toList(), m -> list(integer(m.value()) + ", " + label(m.label()))));
  }

  @Override
  public String word(Word word) {
    return letters(word.toString());
  }

  @Override
  public String cohnWord(CohnWord word) {
    return letters(word.toString());
  }

  @Override
  public String matrix(Matrix matrix) {
    return "["
        + Lists.join(", ", matrix.rows(), row -> "[" + Lists.join(", ", row, this::integer) + "]")
        + "]";
  }
}
