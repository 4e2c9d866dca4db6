package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the numbers that are near each other in size, within a band of sizes. The size of m is
 * log₁₀(Km), known to within an error. It walks along all cones side by side, one {@link Slice} at
 * a time, which is small enough to be sifted within the processor's cache. The band reaches a
 * little beyond its bounds, so that no set of equal numbers within them is split.
 */
final class Band {
  private static final int SOLUTIONS_PER_SLICE = 12_000;

  /** Slices overlap by two errors. This least width keeps the overlap a small part of them. */
  private static final int ERRORS_PER_SLICE = 16;

  private final Cones all;
  private final List<Candidate> top;
  private final double low;
  private final double high;
  private final double error;

  /**
   * The band from one size to another.
   *
   * @param top the numbers outside the cones
   * @param error the most by which a size may be wrong
   */
  Band(Cones all, List<Candidate> top, double from, double to, double error) {
    this.all = all;
    this.top = top;
    this.error = error;
    low = from - 2 * error;
    high = Math.max(to + 2 * error, low + ERRORS_PER_SLICE * error);
  }

  /**
   * Gives the receiver each group of numbers that are too near in size to be told apart. A group
   * may come twice.
   */
  void findClusters(Consumer<List<Candidate>> receiver) {
    double solutions = all.estimateUpTo(high) - all.estimateUpTo(low);
    double most = (high - low) / error / ERRORS_PER_SLICE;
    int slices = (int) Math.max(1, Math.min(solutions / SOLUTIONS_PER_SLICE, most));
    double width = (high - low) / slices;
    List<ConeWalk> walks = walks();
    Slice slice = new Slice(width, 2 * error);
    for (int n = 0; n < slices; n++) {
      double start = low + n * width;
      double end = low + (n + 1) * width;
      slice.moveTo(start);
      for (ConeWalk walk : walks) {
        walk.collectUpTo(end, slice);
        walk.lookAheadTo(end + 2 * error, slice);
      }
      collectTop(start, end + 2 * error, slice);
      List<Candidate> left = new ArrayList<>();
      slice.sift((size, source) -> numberAt(size, source).ifPresent(left::add));
      split(left, receiver);
    }
  }

  /** A walk for each cone that reaches into the band. */
  private List<ConeWalk> walks() {
    List<ConeWalk> walks = new ArrayList<>();
    for (int index = 0; index < all.cones().size(); index++) {
      Cone cone = all.cones().get(index);
      int rows = cone.rowsUpTo(high);
      if (rows > 0) {
        walks.add(ConeWalk.after(low, cone, index, rows));
      }
    }
    return walks;
  }

  private void collectTop(double start, double end, Slice slice) {
    for (int n = 0; n < top.size(); n++) {
      double size = top.get(n).size();
      if (size >= start && size <= end) {
        slice.add(slice.positionOf(size), Slice.sourceOutsideCones(n), 1);
      }
    }
  }

  /**
   * The candidate from a slice's source at an approximate size. The size is far more precise than
   * one step of the cone, so it determines i.
   */
  private Optional<Candidate> numberAt(double size, int source) {
    if (source < 0) {
      return Optional.of(top.get(Slice.sourceOutsideCones(source)));
    }
    Cone cone = all.cones().get(Slice.coneOf(source));
    return cone.at(cone.lastUpTo(size + cone.step() / 2, Slice.jOf(source)), Slice.jOf(source));
  }

  private void split(List<Candidate> numbers, Consumer<List<Candidate>> receiver) {
    numbers.sort((a, b) -> Double.compare(a.size(), b.size()));
    int start = 0;
    for (int end = 1; end <= numbers.size(); end++) {
      if (end == numbers.size()
          || numbers.get(end).size() - numbers.get(end - 1).size() > 2 * error) {
        if (end - start > 1) {
          receiver.accept(numbers.subList(start, end));
        }
        start = end;
      }
    }
  }
}
