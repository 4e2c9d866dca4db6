package org.markovwords.math.markov;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;

/** The matrices X, Y, Z, and the evaluation of words in them (Section 3.2). */
public record LetterMatrices(Parameters parameters) {
  public Matrix of(Generator generator) {
    Int k = parameters.k(generator);
    Int minusOne = Int.of(-1);
    return switch (generator) {
      case X -> new Matrix(k.negate(), minusOne, Int.ONE, Int.ZERO);
      case Y -> new Matrix(Int.ONE, minusOne, k.plus(Int.of(2)), minusOne.minus(k));
      case Z -> new Matrix(Int.ONE, Int.of(-2).minus(k), Int.ONE, minusOne.minus(k));
    };
  }

  public Matrix evaluate(Word word) {
    Map<Letter, Matrix> byLetter = new HashMap<>();
    for (Letter letter : Letter.values()) {
      Matrix matrix = of(letter.generator());
      byLetter.put(letter, letter.isInverted() ? matrix.inverse() : matrix);
    }
    return Matrix.product(
        0, word.length(), i -> Objects.requireNonNull(byLetter.get(word.letters().get(i))));
  }
}
