package org.markovwords.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.search.TableKind;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/** Fetches what a link asks for from the engine, and keeps the latest of each kind. */
public final class Calculator {
  /** What may be computed on the page's own thread, when no worker starts. */
  public static final int HEIGHT_WITHOUT_WORKER = 20_000;

  private static final int DIGITS_WITHOUT_WORKER = 20_000;
  private static final int EXPONENT_WITHOUT_WORKER = 60;
  private static final int TABLE_HEIGHT_WITHOUT_WORKER = 100;

  private final boolean inWorker;
  private final Progress progress;
  private final Latest<Example> example = new Latest<>();
  private final Latest<List<Entry>> entries = new Latest<>();
  private final Latest<List<Entry>> sorted = new Latest<>();

  private static final class Latest<T> {
    private String request = "";
    private @Nullable T value;

    T get(String wanted, Supplier<T> computation) {
      if (value == null || !request.equals(wanted)) {
        value = null; // The old value may be large, and the new one needs the room.
        value = computation.get();
        request = wanted;
      }
      return value;
    }
  }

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

  public Progress progress() {
    return progress;
  }

  public Example example(Link link) {
    return example.get(
        link.only(Keys.QUERY).toString(),
        () -> {
          Example found = Example.of(link.query());
          requireWorkerUnless(
              found.slope().pPlusQ() <= HEIGHT_WITHOUT_WORKER
                  && found.workingDigits() <= DIGITS_WITHOUT_WORKER,
              "p + q = "
                  + Counts.grouped(HEIGHT_WITHOUT_WORKER)
                  + " and "
                  + Counts.grouped(DIGITS_WITHOUT_WORKER)
                  + " digits");
          return found;
        });
  }

  /** The rows of the table, in their natural order. */
  public List<Entry> entries(Link link) {
    return entries.get(link.only(Keys.TABLE_CONTENT).toString(), () -> findEntries(link));
  }

  /** The rows of the table, in the order that the reader chose. */
  public List<Entry> rows(Link link) {
    return sorted.get(
        link.only(Keys.TABLE_CONTENT).with(Keys.SORT, link.get(Keys.SORT)).toString(),
        () ->
            link.get(Keys.SORT)
                .map(order -> order.sort(entries(link)))
                .orElseGet(() -> entries(link)));
  }

  public Census census(Equation equation, Int bound) {
    requireWorkerUnless(
        bound.compareTo(Integers.powerOfTen(EXPONENT_WITHOUT_WORKER)) <= 0,
        "10^" + EXPONENT_WITHOUT_WORKER);
    return new Census(equation, bound, progress);
  }

  public void requireWorkerUnless(boolean small, String limit) {
    if (!inWorker && !small) {
      throw new Refusal(
          "This browser could not start a background worker, so the limit here is " + limit + ".");
    }
  }

  private List<Entry> findEntries(Link link) {
    Parameters parameters = link.query().parameters();
    if (link.get(Keys.TABLE) == TableKind.SLOPES) {
      requireWorkerUnless(
          link.get(Keys.HEIGHT) <= TABLE_HEIGHT_WITHOUT_WORKER,
          "the height " + TABLE_HEIGHT_WITHOUT_WORKER);
      return SlopeTable.entries(parameters, link.get(Keys.HEIGHT), progress);
    }
    Census census = census(parameters.equation(), link.get(Keys.MAX).value());
    if (link.get(Keys.TABLE) == TableKind.NUMBERS) {
      return census.entries();
    }
    List<Entry> colliding = new ArrayList<>();
    census.collisions().forEach(collision -> colliding.addAll(collision.entries()));
    return colliding;
  }
}
