package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.Progress;

/**
 * The progress of a {@link StagedSearch}, and the two ways to run one.
 *
 * @param finished how many stages are finished, counted from stage 0
 * @param collisions what they found, ascending. A resumed run omits what was found before it began.
 */
public record Stages(int finished, List<Collision> collisions) {
  /** Runs all stages on this thread. */
  public static Stages run(StagedSearch search, Progress progress) {
    Stages done = new Stages(0, List.of());
    while (done.finished < search.stages()) {
      progress.report((int) (100 * search.shareBefore(done.finished)) + "% of the search");
      done = done.and(search.search(done.finished));
    }
    return done;
  }

  /** Runs all stages on all cores. It is for the JVM, and the browser never reaches it. */
  public static Stages runOnAllCores(StagedSearch search) {
    return runOnAllCores(search, 0, done -> {});
  }

  /**
   * Runs the stages from {@code first} on, on all cores. The listener is called after each stage,
   * in order and on this thread.
   */
  public static Stages runOnAllCores(StagedSearch search, int first, Consumer<Stages> listener) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<List<Collision>>> stages =
          IntStream.range(first, search.stages())
              .mapToObj(stage -> pool.submit(() -> search.search(stage)))
              .toList();
      Stages done = new Stages(first, List.of());
      for (Future<List<Collision>> stage : stages) {
        done = done.and(stage.get());
        listener.accept(done);
      }
      return done;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The search was interrupted.");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * The progress after one more stage, which found these collisions. Of two reports of one number,
   * the one with more triples is kept.
   */
  public Stages and(List<Collision> found) {
    Map<Int, Collision> union = new TreeMap<>();
    for (List<Collision> list : List.of(collisions, found)) {
      for (Collision collision : list) {
        union.merge(
            collision.number(),
            collision,
            (one, other) -> one.entries().size() >= other.entries().size() ? one : other);
      }
    }
    return new Stages(finished + 1, new ArrayList<>(union.values()));
  }
}
