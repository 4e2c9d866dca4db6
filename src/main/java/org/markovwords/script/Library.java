package org.markovwords.script;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Json;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Sought;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The exports of markov-words.js. Each returns plain data, or throws a plain {@code Error}. */
public final class Library {
  private Library() {}

  @JSExport
  public static @Nullable JSObject compute(JSObject query) {
    return answer(
        query, in -> new Json<>(new JavaScriptValues()).example(in.example(), in.fields()));
  }

  @JSExport
  public static @Nullable JSObject spectrum(JSObject query) {
    return answer(query, in -> found().spectrum(Spectrum.of(in.example())));
  }

  @JSExport
  public static @Nullable JSObject locate(JSObject query) {
    return answer(
        query,
        in ->
            found()
                .places(
                    in.hasOnly("triple", "number")
                        ? Descent.places(in.equation(), in.triple())
                        : in.censusUpToNumber().placesOfBound()));
  }

  @JSExport
  public static @Nullable JSObject slopeOf(JSObject query) {
    return answer(query, in -> found().slope(Sought.findWord(in.text("word"))));
  }

  @JSExport
  public static @Nullable JSObject numbers(JSObject query) {
    return answer(query, in -> found().numbers(in.census().numbers()));
  }

  @JSExport
  public static @Nullable JSObject collisions(JSObject query) {
    return answer(query, in -> found().collisions(in.census().collisions()));
  }

  @JSExport
  public static @Nullable JSObject table(JSObject query) {
    return answer(
        query,
        in ->
            found()
                .entries(
                    in.hasOnly("height", "max")
                        ? SlopeTable.entries(in.parameters(), in.height(), Progress.SILENT)
                        : in.census().entries()));
  }

  private static SearchJson<JavaScriptValues.Value> found() {
    return new SearchJson<>(new JavaScriptValues());
  }

  private static @Nullable JSObject answer(
      JSObject query, Function<Arguments, JavaScriptValues.Value> function) {
    String reason;
    try {
      return function.apply(new Arguments(query)).data();
    } catch (Refusal refusal) {
      reason = refusal.reason();
    }
    return fail(reason);
  }

  @JSBody(params = "message", script = "throw new Error(message);")
  private static native JSObject fail(String message);
}
