package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.markovwords.math.search.Collision;

/**
 * Runs the bands of a {@link Uniqueness} search on all cores. It is for the JVM, and the browser
 * never reaches it.
 */
public final class ParallelSearch {

  private final Uniqueness search;
  private final List<Collision> found = new ArrayList<>();

  /** How many bands from the first on are finished. */
  private int finished;

  public ParallelSearch(Uniqueness search) {
    this.search = search;
  }

  /**
   * Searches the whole range, and tells the listener after each band what share of it is finished.
   */
  public Uniqueness.Finding run(DoubleConsumer listener) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<List<Collision>>> bands =
          IntStream.range(0, search.bands())
              .mapToObj(band -> pool.submit(() -> search.search(band)))
              .toList();
      for (Future<List<Collision>> band : bands) {
        listener.accept(add(band.get()));
      }
      return soFar();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The search was interrupted.");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failure.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Records the next band, and returns the share of all bands that is now finished. */
  private synchronized double add(List<Collision> collisions) {
    found.addAll(collisions);
    finished++;
    return (double) finished / search.bands();
  }

  /** The exact answer for the part of the range that is finished. Any thread may ask for it. */
  public synchronized Uniqueness.Finding soFar() {
    return search.finding(finished, found);
  }
}
