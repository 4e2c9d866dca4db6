package org.markovwords.app.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/** A task's way to the engine. It knows which thread it is on, and keeps the latest results. */
public final class Calculator {
  /** The largest p + q, and the most digits, on the page's own thread when no worker starts. */
  private static final int MOST_WITHOUT_WORKER = 20_000;

  /** A kind of result of which the latest is kept, with the keys that it depends on. */
  public static final class Memo<T> {
    private final List<Key<?>> keys;
    private final BiFunction<Link, Calculator, T> computation;

    public Memo(List<Key<?>> keys, BiFunction<Link, Calculator, T> computation) {
      this.keys = keys;
      this.computation = computation;
    }
  }

  private record Kept(Link link, Object value) {}

  private static final Memo<Example> EXAMPLE =
      new Memo<>(Keys.QUERY, (link, calculator) -> calculator.findExample(link));

  private final boolean inWorker;
  private final Progress progress;
  private final Map<Memo<?>, Kept> latest = new HashMap<>();

  private Calculator(boolean inWorker, Progress progress) {
    this.inWorker = inWorker;
    this.progress = progress;
  }

  public static Calculator inWorker(Progress progress) {
    return new Calculator(true, progress);
  }

  public static Calculator onPageThread() {
    return new Calculator(false, Progress.SILENT);
  }

  public boolean isInWorker() {
    return inWorker;
  }

  public Progress progress() {
    return progress;
  }

  public Example example(Link link) {
    return get(EXAMPLE, link);
  }

  /** Computes a result, unless it is the latest of its kind. */
  public <T> T get(Memo<T> memo, Link link) {
    // Reading each key makes a task fail if it has not declared all that the memo depends on.
    memo.keys.forEach(link::get);
    if (!holds(memo, link)) {
      latest.remove(memo); // The old value may be large, and the new one needs the room.
      latest.put(memo, new Kept(link, memo.computation.apply(link.declaring(memo.keys), this)));
    }
    @SuppressWarnings("unchecked") // A value is stored only under its own memo.
    T value = (T) Objects.requireNonNull(latest.get(memo)).value();
    return value;
  }

  private boolean holds(Memo<?> memo, Link link) {
    Kept kept = latest.get(memo);
    return kept != null && !kept.link().differs(link, memo.keys);
  }

  private Example findExample(Link link) {
    Example example = Example.of(link.query());
    String most = Counts.grouped(MOST_WITHOUT_WORKER);
    requireWorkerUnless(
        example.slope().pPlusQ() <= MOST_WITHOUT_WORKER
            && example.workingDigits() <= MOST_WITHOUT_WORKER,
        "p + q = " + most + " and " + most + " digits");
    return example;
  }

  /** Refuses work that is not small, if this is the page's thread. */
  public void requireWorkerUnless(boolean small, String limit) {
    if (!inWorker && !small) {
      throw new Refusal(
          "This browser could not start a background worker, so the limit here is " + limit + ".");
    }
  }
}
