package org.markovwords.app.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;

/**
 * Gives tasks the mathematics of a link, and caches the latest results. Each thread has one. Only
 * the worker's evaluates a "long k", one with a part of over 2,000 digits; the page's refuses to.
 */
public final class Calculator {
  /**
   * The limit on p + q and on digits when there is no worker and the page's thread does the work.
   */
  private static final int MOST_WITHOUT_WORKER = 20_000;

  /** A computation whose latest result is cached. The values of its keys are the cache key. */
  public static final class Memo<T> {
    private final List<Key<?>> keys;
    private final BiFunction<Link, Calculator, T> computation;

    public Memo(List<Key<?>> keys, BiFunction<Link, Calculator, T> computation) {
      this.keys = keys;
      this.computation = computation;
    }
  }

  private record Cached(Link link, Object value) {}

  private static final Memo<Equation> EQUATION =
      new Memo<>(List.of(Keys.K), (link, calculator) -> calculator.evaluate(link.get(Keys.K)));

  private static final Memo<Example> EXAMPLE =
      new Memo<>(Keys.QUERY, (link, calculator) -> calculator.findExample(link));

  private final boolean unrestricted;
  private final Progress progress;
  private final Map<Memo<?>, Cached> latest = new HashMap<>();

  private Calculator(boolean unrestricted, Progress progress) {
    this.unrestricted = unrestricted;
    this.progress = progress;
  }

  /** For the worker and for programs, where long work holds up no page. */
  public static Calculator unrestricted(Progress progress) {
    return new Calculator(true, progress);
  }

  public static Calculator onPageThread() {
    return new Calculator(false, Progress.silent());
  }

  public Progress progress() {
    return progress;
  }

  public Equation equation(Link link) {
    return get(EQUATION, link);
  }

  public Parameters parameters(Link link) {
    return new Parameters(equation(link), link.get(Keys.SIGMA));
  }

  public Query query(Link link) {
    return new Query(link.get(Keys.SLOPE), parameters(link));
  }

  public Example example(Link link) {
    return get(EXAMPLE, link);
  }

  /** Returns the cached result for this link, computing it first if necessary. */
  public <T> T get(Memo<T> memo, Link link) {
    // Reading each key makes a task fail if it has not declared all that the memo depends on.
    memo.keys.forEach(link::get);
    if (!isCached(memo, link)) {
      latest.remove(memo); // The old value may be large, and the new one needs the room.
      latest.put(memo, new Cached(link, memo.computation.apply(link.declaring(memo.keys), this)));
    }
    @SuppressWarnings("unchecked") // A value is stored only under its own memo.
    T value = (T) Objects.requireNonNull(latest.get(memo)).value();
    return value;
  }

  private boolean isCached(Memo<?> memo, Link link) {
    Cached cached = latest.get(memo);
    return cached != null && !cached.link().differs(link, memo.keys);
  }

  private Equation evaluate(Coefficients k) {
    requireWorkerUnless(!k.isLong(), Counts.grouped(Numeral.SHORT_DIGITS) + " digits for each k");
    return k.shortEquation()
        .orElseGet(
            () ->
                new Equation(value(k, Label.FIRST), value(k, Label.SECOND), value(k, Label.THIRD)));
  }

  private static Int value(Coefficients k, Label label) {
    try {
      return Coefficients.readOne(k.text(label), label).value();
    } catch (Refusal refusal) {
      throw new InvalidCoefficient(label, refusal.reason());
    }
  }

  private Example findExample(Link link) {
    Example example = Example.of(query(link));
    String most = Counts.grouped(MOST_WITHOUT_WORKER);
    requireWorkerUnless(
        example.slope().pPlusQ() <= MOST_WITHOUT_WORKER
            && example.workingDigits() <= MOST_WITHOUT_WORKER,
        "p + q = " + most + " and " + most + " digits");
    return example;
  }

  /**
   * Refuses work that is not small, if this calculator is the page's. The message names the limit.
   */
  public void requireWorkerUnless(boolean small, String limit) {
    if (!unrestricted && !small) {
      throw new Refusal(
          "This browser could not start a background worker, so the limit here is " + limit + ".");
    }
  }
}
