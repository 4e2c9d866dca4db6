package org.markovwords.script;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.topics.Rendering;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.math.polynomial.PolynomialInK;
import org.markovwords.math.polynomial.RankPolynomials;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Evaluation;
import org.markovwords.math.search.Orderings;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.BeyondJson;
import org.markovwords.text.notation.Json;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.SmallIntegers;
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
  public static @Nullable JSObject render(JSObject query) {
    return answer(
        query,
        in ->
            new JavaScriptValues()
                .string(
                    new Rendering(AddressParts.read(in.text("link")), in.text("subject"))
                        .in(in.textOr("format", ""))
                        .text()));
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
  public static @Nullable JSObject evaluate(JSObject query) {
    return answer(
        query,
        in -> found().evaluation(Evaluation.of(Sought.readWord(in.text("word")), in.parameters())));
  }

  @JSExport
  public static @Nullable JSObject numbers(JSObject query) {
    return answer(query, in -> found().numbers(in.census()));
  }

  @JSExport
  public static @Nullable JSObject collisions(JSObject query) {
    return answer(query, in -> found().collisions(in.collisions()));
  }

  @JSExport
  public static @Nullable JSObject uniqueness(JSObject query) {
    return answer(query, in -> found().uniqueness(in.search(in.textOr("min", "1"))));
  }

  @JSExport
  public static @Nullable JSObject table(JSObject query) {
    return answer(
        query,
        in ->
            found()
                .entries(
                    in.hasOnly("height", "max")
                        ? SlopeTable.entries(in.parameters(), in.height(), Progress.silent())
                        : in.census().entries()));
  }

  @JSExport
  public static @Nullable JSObject snakeGraph(JSObject query) {
    return answer(
        query,
        in -> {
          SnakeGraph graph = SnakeGraph.of(in.example());
          return beyond().snakeGraph(graph, in.ideal(graph.fence()));
        });
  }

  @JSExport
  public static @Nullable JSObject rankPolynomials(JSObject query) {
    return answer(query, in -> beyond().rankPolynomials(RankPolynomials.of(in.example())));
  }

  @JSExport
  public static @Nullable JSObject polynomialInK(JSObject query) {
    return answer(query, in -> beyond().coefficients(PolynomialInK.of(in.slope())));
  }

  @JSExport
  public static @Nullable JSObject polynomial(JSObject query) {
    return answer(
        query, in -> beyond().terms(GeneralPolynomial.of(in.slope(), in.parameters().sigma())));
  }

  @JSExport
  public static @Nullable JSObject orderings(JSObject query) {
    return answer(
        query,
        in ->
            beyond()
                .failures(
                    Orderings.of(
                        in.parameters(),
                        SmallIntegers.heightOfOrderings(in.text("height")),
                        Progress.silent())));
  }

  @JSExport
  public static @Nullable JSObject conventions(JSObject query) {
    return answer(
        query,
        in -> beyond().conventions(Conventions.of(in.example(), in.parameterOfConventions())));
  }

  private static BeyondJson<JavaScriptValues.Value> beyond() {
    return new BeyondJson<>(new JavaScriptValues());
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
