package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The results of an example, under the keys that {@code compute} gives them. */
public enum ResultField {
  SLOPE("slope", "t", "Slope"),
  K("k", "(k_1, k_2, k_3)", "Coefficients"),
  SIGMA("sigma", "σ", "Permutation"),
  PATH("path", "", "Path from the root"),
  FAREY_TRIPLE("fareyTriple", "(r, t, s)", "Farey triple"),
  TRIPLE("triple", "", "Vertex of the GM tree"),
  SOLUTION("solution", "(x_1, x_2, x_3)", "Solution"),
  MARKOV_NUMBER("markovNumber", "m_t", "Generalized Markov number"),
  LABEL("label", "i_t", "Position label"),
  CHARACTERISTIC_NUMBER("characteristicNumber", "u_t", "Characteristic number"),
  WORD("word", "ω_t", "Word"),
  COMPLETED_WORD("completedWord", "\\bar ω_t", "Completed word"),
  COHN_WORD("cohnWord", "c_t", "Cohn word"),
  SEQUENCE("sequence", "s°(t)", "Generalized Markov sequence"),
  ADMISSIBLE_SEQUENCE("admissibleSequence", "s(t)", "Strongly admissible sequence"),
  MONODROMY("monodromy", "M_t", "Markov-monodromy matrix"),
  COMPLETED_MATRIX("completedMatrix", "\\bar M_t", "Completed matrix"),
  COHN_MATRIX("cohnMatrix", "C_t", "Generalized Cohn matrix");

  private final String key;
  private final String symbol;
  private final String title;

  ResultField(String key, String symbol, String title) {
    this.key = key;
    this.symbol = symbol;
    this.title = title;
  }

  public static ResultField withKey(String key) {
    List<String> keys = new ArrayList<>();
    for (ResultField field : values()) {
      if (field.key.equals(key)) {
        return field;
      }
      keys.add(field.key);
    }
    throw new Refusal(
        Strings.quote(key) + " is not a field. The fields are " + String.join(", ", keys) + ".");
  }

  public String key() {
    return key;
  }

  /** The paper's symbol, which is empty where it has none. */
  public Formula symbol() {
    return Formula.of(symbol).uncoloured();
  }

  public String title() {
    return title;
  }

  /** Computes this field alone and writes it. Empty where the paper does not define it. */
  public <T> Optional<T> write(Example example, Notation<T> out) {
    Optional<Example.Interior> interior = example.interior();
    return switch (this) {
      case SLOPE -> Optional.of(out.slope(example.slope()));
      case K -> Optional.of(out.integers(example.query().equation().coefficients()));
      case SIGMA -> Optional.of(out.permutation(example.query().parameters().sigma()));
      case PATH -> interior.map(inside -> out.path(inside.path()));
      case FAREY_TRIPLE -> interior.map(inside -> out.slopes(inside.fareyTriple()));
      case TRIPLE -> interior.map(inside -> out.vertex(inside.triple()));
      case SOLUTION -> interior.map(inside -> out.integers(inside.solution().toList()));
      case MARKOV_NUMBER -> Optional.of(out.integer(example.markovNumber()));
      case LABEL -> Optional.of(out.label(example.label()));
      case CHARACTERISTIC_NUMBER ->
          interior.map(inside -> out.integer(inside.characteristicNumber()));
      case WORD -> Optional.of(out.word(example.word()));
      case COMPLETED_WORD -> interior.map(inside -> out.word(inside.completedWord()));
      case COHN_WORD -> Optional.of(out.cohnWord(example.cohnWord()));
      case SEQUENCE -> interior.map(inside -> out.integers(inside.sequence()));
      case ADMISSIBLE_SEQUENCE -> interior.map(inside -> out.integers(inside.admissibleSequence()));
      case MONODROMY -> Optional.of(out.matrix(example.monodromy()));
      case COMPLETED_MATRIX -> interior.map(inside -> out.matrix(inside.completedMatrix()));
      case COHN_MATRIX -> Optional.of(out.matrix(example.cohnMatrix()));
    };
  }
}
