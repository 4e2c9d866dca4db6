package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.SizeEstimate;

/**
 * Sorts by positive integers of very different sizes. Comparing long integers is slow, so they are
 * first dealt into as many buckets as there are items, by their logarithms. That only saves time:
 * an exact pass then puts every item in its place.
 */
final class BucketSort {
  private BucketSort() {}

  static <T> List<T> ascending(List<T> items, Function<T, Int> key, Int bound) {
    int count = items.size();
    double scale = count / (SizeEstimate.logarithm(bound) + 1);
    int[] buckets = new int[count];
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) (SizeEstimate.logarithm(key.apply(items.get(i))) * scale);
      starts[buckets[i] + 1]++;
    }
    for (int bucket = 0; bucket < count; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    List<T> sorted = new ArrayList<>(items);
    for (int i = 0; i < count; i++) {
      sorted.set(starts[buckets[i]]++, items.get(i));
    }
    for (int i = 1; i < count; i++) {
      for (int j = i;
          j > 0 && key.apply(sorted.get(j - 1)).compareTo(key.apply(sorted.get(j))) > 0;
          j--) {
        sorted.set(j, sorted.set(j - 1, sorted.get(j)));
      }
    }
    return sorted;
  }
}
