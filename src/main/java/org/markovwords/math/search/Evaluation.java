package org.markovwords.math.search;

import java.util.Optional;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.WordProduct;
import org.markovwords.math.words.Word;

/** A reduced word, its value at the matrices X, Y, Z, and its slope if it has one. */
public record Evaluation(Word word, Matrix matrix, Optional<WordSearch.Finding> finding) {
  public static Evaluation of(Word word, Parameters parameters) {
    return new Evaluation(word, WordProduct.of(word, parameters).value(), WordSearch.find(word));
  }
}
