package org.markovwords.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.MarkovWords;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.JsonBuilder;
import org.markovwords.text.notation.JsonText;

/** The facade's records as JSON, in the shapes that the JavaScript functions return. */
final class Records {
  private static final JsonText JSON = new JsonText();

  private Records() {}

  static <T> String json(List<T> items, Function<T, String> writer) {
    return JSON.array(items, writer);
  }

  static String object(List<JsonBuilder.Member<String>> members) {
    return JSON.object(members);
  }

  static List<JsonBuilder.Member<String>> members(MarkovWords.Location place) {
    return List.of(
        new JsonBuilder.Member<>("slope", JSON.string(place.slope())),
        new JsonBuilder.Member<>("sigma", JSON.array(place.sigma(), JSON::number)));
  }

  static String row(MarkovWords.Row row) {
    List<JsonBuilder.Member<String>> members = new ArrayList<>(members(row.location()));
    members.add(new JsonBuilder.Member<>("markovNumber", integer(row.markovNumber())));
    members.add(new JsonBuilder.Member<>("label", JSON.number(row.label())));
    members.add(
        new JsonBuilder.Member<>(
            "characteristicNumber",
            row.characteristicNumber().map(Records::integer).orElse(JSON.nothing())));
    members.add(
        new JsonBuilder.Member<>(
            "numbers",
            row.numbers()
                .map(numbers -> JSON.array(numbers, Records::integer))
                .orElse(JSON.nothing())));
    return object(members);
  }

  /** A permutation as it is typed, such as 231. */
  static String sigma(MarkovWords.Location place) {
    return Lists.join("", place.sigma(), String::valueOf);
  }

  private static String integer(BigInteger value) {
    return JSON.string(value.toString());
  }
}
