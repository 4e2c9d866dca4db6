package org.markovwords;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Json;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.ResultField;

/**
 * The results for one query, named as the keys of {@code compute} in JavaScript. Each is computed
 * when it is first asked for. What the paper leaves undefined at 0/1 and 1/0 is empty. In a word, a
 * capital is an inverse. A matrix is the list of its rows.
 */
public final class Result {
  /** A GM number with its position label 1, 2 or 3. */
  public record LabelledNumber(BigInteger number, int label) {}

  private final Example example;

  Result(Example example) {
    this.example = example;
  }

  public String slope() {
    return example.slope().toString();
  }

  public List<BigInteger> k() {
    return integers(example.query().equation().coefficients());
  }

  public List<Integer> sigma() {
    return example.query().parameters().sigma().oneLine();
  }

  public Optional<String> path() {
    return example.interior().map(inside -> inside.path().toString());
  }

  public Optional<List<String>> fareyTriple() {
    return example.interior().map(inside -> inside.fareyTriple().map(Slope::toString).toList());
  }

  public Optional<List<LabelledNumber>> triple() {
    return example
        .interior()
        .map(
            inside ->
                inside
                    .triple()
                    .map(m -> new LabelledNumber(m.value().toBigInteger(), m.label().number()))
                    .toList());
  }

  public Optional<List<BigInteger>> solution() {
    return example.interior().map(inside -> integers(inside.solution().toList()));
  }

  public BigInteger markovNumber() {
    return example.markovNumber().toBigInteger();
  }

  public int label() {
    return example.label().number();
  }

  public Optional<BigInteger> characteristicNumber() {
    return example.interior().map(inside -> inside.characteristicNumber().toBigInteger());
  }

  public String word() {
    return example.word().toString();
  }

  public Optional<String> completedWord() {
    return example.interior().map(inside -> inside.completedWord().toString());
  }

  public String cohnWord() {
    return example.cohnWord().toString();
  }

  public Optional<List<BigInteger>> sequence() {
    return example.interior().map(inside -> integers(inside.sequence()));
  }

  public Optional<List<BigInteger>> admissibleSequence() {
    return example.interior().map(inside -> integers(inside.admissibleSequence()));
  }

  public List<List<BigInteger>> monodromy() {
    return rows(example.monodromy());
  }

  public Optional<List<List<BigInteger>>> completedMatrix() {
    return example.interior().map(inside -> rows(inside.completedMatrix()));
  }

  public List<List<BigInteger>> cohnMatrix() {
    return rows(example.cohnMatrix());
  }

  /** All fields, as {@code compute} returns them in JavaScript. */
  public String toJson() {
    return new Json<>(new JsonText()).example(example, List.of(ResultField.values()));
  }

  static List<BigInteger> integers(List<Int> values) {
    return values.stream().map(Int::toBigInteger).toList();
  }

  private static List<List<BigInteger>> rows(Matrix matrix) {
    return matrix.rows().stream().map(Result::integers).toList();
  }
}
