package org.markovwords.script;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.arithmetic.Int;
import org.markovwords.markov.Progress;
import org.markovwords.markov.Refusal;
import org.markovwords.markov.Spectrum;
import org.markovwords.notation.Json;
import org.markovwords.notation.SearchJson;
import org.markovwords.reading.Numeral;
import org.markovwords.reading.Sought;
import org.markovwords.search.Census;
import org.markovwords.search.Descent;
import org.markovwords.search.SlopeTable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/** The exports of markov-words.js. Each returns plain data, or throws a plain {@code Error}. */
public final class Library {
  private Library() {}

  @JSExport
  public static @Nullable JSObject compute(JSObject query) {
    return answer(query, in -> parse(Json.example(in.example(), in.fields())));
  }

  @JSExport
  public static @Nullable JSObject spectrum(JSObject query) {
    return answer(query, in -> parse(SearchJson.spectrum(Spectrum.of(in.example()))));
  }

  @JSExport
  public static @Nullable JSObject locate(JSObject query) {
    return answer(
        query,
        in ->
            parse(
                SearchJson.places(
                    in.hasOnly("triple", "number")
                        ? Descent.places(in.equation(), in.triple())
                        : new Census(
                                in.equation(),
                                Numeral.read(in.text("number"), "The number").value(),
                                Progress.SILENT)
                            .placesOfBound())));
  }

  @JSExport
  public static @Nullable JSObject slopeOf(JSObject query) {
    return answer(
        query,
        in ->
            parse(
                Sought.findWord(in.text("word"))
                    .map(found -> new Json().slope(found.slope()))
                    .orElse("null")));
  }

  @JSExport
  public static @Nullable JSObject numbers(JSObject query) {
    return answer(
        query,
        in -> {
          JSArray<JSString> strings = new JSArray<>();
          for (Int number : in.census().numbers()) {
            strings.push(JSString.valueOf(number.toString()));
          }
          return strings;
        });
  }

  @JSExport
  public static @Nullable JSObject collisions(JSObject query) {
    return answer(query, in -> parse(SearchJson.collisions(in.census().collisions())));
  }

  @JSExport
  public static @Nullable JSObject table(JSObject query) {
    return answer(
        query,
        in ->
            parse(
                SearchJson.entries(
                    in.hasOnly("height", "max")
                        ? SlopeTable.entries(
                            in.parameters(), Numeral.readHeight(in.text("height")), Progress.SILENT)
                        : in.census().entries())));
  }

  private static @Nullable JSObject answer(JSObject query, Function<Arguments, JSObject> function) {
    String refusal;
    try {
      return function.apply(new Arguments(query));
    } catch (Refusal refused) {
      refusal = refused.reason();
    }
    return fail(refusal);
  }

  @JSBody(params = "json", script = "return JSON.parse(json);")
  private static native JSObject parse(String json);

  @JSBody(params = "message", script = "throw new Error(message);")
  private static native JSObject fail(String message);
}
