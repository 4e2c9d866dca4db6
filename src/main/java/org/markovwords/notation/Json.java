package org.markovwords.notation;

import java.util.List;
import java.util.function.Function;
import org.markovwords.arithmetic.Int;
import org.markovwords.arithmetic.Matrix;
import org.markovwords.farey.FareyPath;
import org.markovwords.farey.Slope;
import org.markovwords.farey.Triple;
import org.markovwords.markov.Example;
import org.markovwords.markov.GmNumber;
import org.markovwords.markov.Label;
import org.markovwords.markov.Permutation;
import org.markovwords.words.CohnWord;
import org.markovwords.words.Word;

/** JSON, in which every unbounded integer is a decimal string. */
public final class Json implements Notation<String> {
  private final Decimals decimals = new Decimals();

  /** The object that {@code compute} returns. */
  public static String example(Example example, List<Field> fields) {
    return "{" + new Json().members(example, fields, ", ") + "}";
  }

  /** The whole example as a file, with the link that recreates it. */
  public static String file(Example example, String link) {
    return "{\n  "
        + member("format", string("markov-words/1"))
        + ",\n  "
        + member("link", string(link))
        + ",\n  "
        + new Json().members(example, List.of(Field.values()), ",\n  ")
        + "\n}\n";
  }

  private String members(Example example, List<Field> fields, String separator) {
    return Lists.join(
        separator, fields, field -> member(field.key(), field.write(example, this).orElse("null")));
  }

  static String member(String key, String value) {
    return "\"" + key + "\": " + value;
  }

  static String object(String... members) {
    return "{" + String.join(", ", members) + "}";
  }

  static <T> String array(List<T> items, Function<T, String> writer) {
    return "[" + Lists.join(", ", items, writer) + "]";
  }

  static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        quoted
            .append("\\u00")
            .append("0123456789abcdef".charAt(c / 16))
            .append("0123456789abcdef".charAt(c % 16));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  @Override
  public String integer(Int value) {
    return "\"" + decimals.of(value) + "\"";
  }

  @Override
  public String integers(List<Int> values) {
    return values.isEmpty() ? "[]" : "[\"" + Lists.join("\", \"", values, decimals::of) + "\"]";
  }

  @Override
  public String label(Label label) {
    return Integer.toString(label.number());
  }

  @Override
  public String permutation(Permutation sigma) {
    return array(sigma.oneLine(), Object::toString);
  }

  @Override
  public String slope(Slope slope) {
    return string(slope.toString());
  }

  @Override
  public String slopes(Triple<Slope> triple) {
    return array(triple.toList(), this::slope);
  }

  @Override
  public String path(FareyPath path) {
    return string(path.toString());
  }

  @Override
  public String vertex(Triple<GmNumber> vertex) {
    return array(
        vertex.toList(),
        m -> object(member("number", integer(m.value())), member("label", label(m.label()))));
  }

  @Override
  public String word(Word word) {
    return string(word.toString());
  }

  @Override
  public String cohnWord(CohnWord word) {
    return string(word.toString());
  }

  @Override
  public String matrix(Matrix matrix) {
    return array(matrix.rows(), this::integers);
  }
}
