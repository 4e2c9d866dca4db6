package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the numbers that are near each other in size, within a band of sizes. One sweep over the
 * cones deals the points out into {@link Slice}s, each small enough to be sifted within the
 * processor's cache. A thread keeps one of these for all its bands, since fresh memory costs as
 * much as the search.
 */
final class Band {
  private static final int SOLUTIONS_PER_SLICE = 12_000;

  /**
   * A slice is at least this many errors wide, so that two sizes of one number lie in one slice or
   * in neighbours.
   */
  private static final int ERRORS_PER_SLICE = 16;

  private final Cones all;
  private final SizeSieve sieve = new SizeSieve();
  private Slice[] slices = new Slice[0];

  private double low;
  private double high;
  private double slicesPerUnit;

  /** The most by which the positions of two equal numbers differ. */
  private int reach;

  Band(Cones all) {
    this.all = all;
  }

  /**
   * Gives the receiver each group of numbers that are too near in size to be told apart. The band
   * reaches a little beyond its bounds, so that no set of equal numbers within them is split. A
   * group may come twice.
   *
   * @param top the numbers outside the cones
   * @param error the most by which a size may be wrong
   */
  void findClusters(
      double from,
      double to,
      double error,
      List<Candidate> top,
      Consumer<List<Candidate>> receiver) {
    low = from - 2 * error;
    high = to + 2 * error;
    double width = Math.max(high - low, ERRORS_PER_SLICE * error);
    double solutions = all.estimateUpTo(high) - all.estimateUpTo(low);
    int count =
        (int)
            Math.max(
                1, Math.min(solutions / SOLUTIONS_PER_SLICE, width / error / ERRORS_PER_SLICE));
    slicesPerUnit = count / width;
    reach = (int) (2 * error * slicesPerUnit * Slice.WIDTH) + 2;
    makeRoom(count + 1); // The band's very end may round into one more slice.
    for (int cone = 0; cone < all.cones().size(); cone++) {
      sweep(cone);
    }
    for (int n = 0; n < top.size(); n++) {
      if (top.get(n).size() >= low && top.get(n).size() <= high) {
        add(top.get(n).size(), Slice.rowOutsideCones(n));
      }
    }

    for (int n = 0; n <= count; n++) {
      List<Candidate> left = new ArrayList<>();
      double start = low + n / slicesPerUnit;
      slices[n].sift(
          sieve,
          reach,
          (position, row) ->
              numberAt(start + position / slicesPerUnit / Slice.WIDTH, row, top)
                  .ifPresent(left::add));
      split(left, error, receiver);
    }
  }

  private void makeRoom(int count) {
    int known = slices.length;
    slices = Arrays.copyOf(slices, Math.max(known, count));
    for (int n = known; n < count; n++) {
      slices[n] = new Slice();
    }
  }

  /**
   * The inner loop, over a cone's points in the band. Points whose i and j have an odd common
   * factor stand for no number. They are swept along, which costs less than a gcd.
   */
  private void sweep(int index) {
    Cone cone = all.cones().get(index);
    int rows = cone.rowsUpTo(high);
    for (int j = 1; j <= rows; j++) {
      int even = 1 - (j & 1);
      int last = cone.lastUpTo(high, j);
      int row = Slice.row(index, j);
      for (int i = (cone.lastUpTo(low, j) + 1) | even; i <= last; i += 1 + even) {
        add(cone.size(i, j), row);
      }
    }
  }

  /** A size at the very start of a slice also goes past the end of the one before. */
  private void add(double size, int row) {
    double place = (size - low) * slicesPerUnit;
    int slice = (int) place;
    int position = Math.max(0, (int) ((place - slice) * Slice.WIDTH));
    slices[slice].add(position, row);
    if (position <= reach && slice > 0) {
      slices[slice - 1].add(position + Slice.WIDTH, row);
    }
  }

  /**
   * The candidate in a row at an approximate size. The size is far more precise than one step of
   * the cone, so it determines i.
   */
  private Optional<Candidate> numberAt(double size, int row, List<Candidate> top) {
    if (row < 0) {
      return Optional.of(top.get(Slice.rowOutsideCones(row)));
    }
    Cone cone = all.cones().get(Slice.coneOf(row));
    return cone.at(cone.lastUpTo(size + cone.step() / 2, Slice.jOf(row)), Slice.jOf(row));
  }

  private static void split(
      List<Candidate> numbers, double error, Consumer<List<Candidate>> receiver) {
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
