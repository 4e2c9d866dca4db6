package org.markovwords.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.fence.FencePath;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.reduction.Part;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.search.Stages;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.math.uniqueness.Budget;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.ResultField;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;
import org.markovwords.text.reading.SmallIntegers;
import org.markovwords.text.reading.Sought;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The object that a JavaScript caller passes, turned into text for the ordinary readers. */
final class Arguments {
  private final JSObject query;

  Arguments(JSObject query) {
    if (!typeOf(query).equals("object")) {
      throw new Refusal("The argument must be an object, such as {slope: \"2/5\"}.");
    }
    this.query = query;
  }

  Slope slope() {
    return SlopeReader.read(text("slope"));
  }

  Example example() {
    return Example.of(new Query(slope(), parameters()));
  }

  Set<Integer> ideal(FencePath fence) {
    if (!has("ideal")) {
      return Set.of();
    }
    return SmallIntegers.ideal(
        fence, isArray("ideal") ? items("ideal") : Strings.pieces(text("ideal"), ", "));
  }

  int parameterOfConventions() {
    return has("n") ? SmallIntegers.parameterOfConventions(text("n")) : 0;
  }

  Equation equation() {
    if (!has("k")) {
      return Equation.CLASSICAL;
    }
    return isArray("k") ? Coefficients.evaluate(items("k")) : Coefficients.evaluate(text("k"));
  }

  Parameters parameters() {
    if (!has("sigma")) {
      return new Parameters(equation(), Permutation.IDENTITY);
    }
    String sigma = isArray("sigma") ? "[" + String.join(",", items("sigma")) + "]" : text("sigma");
    return new Parameters(equation(), PermutationReader.read(sigma));
  }

  List<ResultField> fields() {
    if (!has("fields")) {
      return List.of(ResultField.values());
    }
    List<ResultField> fields = new ArrayList<>();
    for (String key : isArray("fields") ? items("fields") : Strings.pieces(text("fields"), ", ")) {
      fields.add(ResultField.withKey(key));
    }
    return fields;
  }

  List<Int> triple() {
    return (isArray("triple")
            ? Sought.readTriple(items("triple"))
            : Sought.readTriple(text("triple")))
        .numbers();
  }

  Census census() {
    return new Census(equation(), Numeral.readBound(text("max")).value(), Progress.silent());
  }

  /** Searches for collisions from a least number up to max. */
  Uniqueness.Finding search(String min) {
    return new Uniqueness(
            equation(),
            Numeral.readEnd(min).value(),
            Numeral.readEnd(text("max")).value(),
            Uniqueness.MOST_IN_BROWSER)
        .run(Progress.silent());
  }

  /** The collisions up to max, or those of at most so many digits. */
  List<Collision> collisions() {
    if (!hasOnly("digits", "max")) {
      return search("1").collisions();
    }
    StagedSearch search =
        new CollisionSearch(equation(), Budget.BROWSER)
            .upTo(Numeral.readDigits(text("digits")).value(), Part.WHOLE);
    return Stages.run(search, Progress.silent()).collisions();
  }

  Census censusUpToNumber() {
    return new Census(equation(), Sought.readNumber(text("number")), Progress.silent());
  }

  int height() {
    return Numeral.readHeight(text("height"));
  }

  /** Whether a key is given. It may not come with the other one, which it replaces. */
  boolean hasOnly(String key, String other) {
    if (has(key) && has(other)) {
      throw new Refusal("Give either " + key + " or " + other + ", not both.");
    }
    return has(key);
  }

  String textOr(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  String text(String key) {
    if (!has(key)) {
      throw new Refusal("The argument has no " + key + ".");
    }
    return text(get(query, key), key);
  }

  private static String text(JSObject value, String key) {
    String type = typeOf(value);
    if (type.equals("number")
        && Double.isFinite(number(value))
        && Math.abs(number(value)) >= 0x1p53) {
      throw new Refusal(
          key
              + " is a JavaScript number past 2^53, so it may have been rounded. Pass it as a"
              + " string or a BigInt.");
    } else if (!List.of("string", "number", "bigint").contains(type)) {
      throw new Refusal(key + " must be given as text or numbers, not as " + type + ".");
    }
    return string(value);
  }

  private List<String> items(String key) {
    JSObject array = get(query, key);
    List<String> items = new ArrayList<>();
    for (int i = 0; i < number(get(array, "length")); i++) {
      items.add(text(get(array, Integer.toString(i)), key));
    }
    return items;
  }

  private boolean has(String key) {
    return !typeOf(get(query, key)).equals("nothing");
  }

  private boolean isArray(String key) {
    return typeOf(get(query, key)).equals("array");
  }

  @JSBody(
      params = "value",
      script = "return value == null ? 'nothing' : Array.isArray(value) ? 'array' : typeof value;")
  private static native String typeOf(JSObject value);

  @JSBody(
      params = {"object", "key"},
      script = "return object[key];")
  private static native JSObject get(JSObject object, String key);

  @JSBody(params = "value", script = "return String(value);")
  private static native String string(JSObject value);

  @JSBody(params = "value", script = "return value;")
  private static native double number(JSObject value);
}
