package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.support.PackedList;

/** The shape of an example in JSON, where every unbounded integer is a decimal string. */
public final class Json<T> implements Notation<T> {
  private final JsonBuilder<T> out;
  private final Decimals decimals = new Decimals();

  public Json(JsonBuilder<T> out) {
    this.out = out;
  }

  /** The object that {@code compute} returns. */
  public T example(Example example, List<ResultField> fields) {
    return out.object(members(example, fields));
  }

  List<JsonBuilder.Member<T>> members(Example example, List<ResultField> fields) {
    if (fields.contains(ResultField.MONODROMY)) {
      decimals.expect(example);
    }
    List<JsonBuilder.Member<T>> members = new ArrayList<>();
    for (ResultField field : fields) {
      members.add(member(field.key(), field.write(example, this)));
    }
    return members;
  }

  JsonBuilder.Member<T> member(String key, Optional<T> value) {
    return member(key, value.isPresent() ? value.get() : out.nothing());
  }

  JsonBuilder.Member<T> member(String key, T value) {
    return new JsonBuilder.Member<>(key, value);
  }

  @Override
  public T integer(Int value) {
    return out.string(decimals.of(value));
  }

  @Override
  public T integers(List<Int> values) {
    return values instanceof PackedList<Int> packed
        ? out.array(packed.map(this::integer), written -> written)
        : out.array(values, this::integer);
  }

  @Override
  public T label(Label label) {
    return out.number(label.number());
  }

  @Override
  public T permutation(Permutation sigma) {
    return out.array(sigma.oneLine(), out::number);
  }

  @Override
  public T slope(Slope slope) {
    return out.string(slope.toString());
  }

  @Override
  public T slopes(Triple<Slope> triple) {
    return out.array(triple.toList(), this::slope);
  }

  @Override
  public T path(FareyPath path) {
    return out.string(path.toString());
  }

  @Override
  public T vertex(Triple<GmNumber> vertex) {
    return out.array(
        vertex.toList(),
        m ->
            out.object(
                List.of(member("number", integer(m.value())), member("label", label(m.label())))));
  }

  @Override
  public T word(Word word) {
    return out.string(word.toString());
  }

  @Override
  public T cohnWord(CohnWord word) {
    return out.string(word.toString());
  }

  @Override
  public T matrix(Matrix matrix) {
    return out.array(matrix.rows(), this::integers);
  }
}
