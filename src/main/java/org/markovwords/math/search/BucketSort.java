package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.ListView;

/**
 * Sorts items by positive integers up to 10³⁰⁰. Comparing long integers is slow, so the items are
 * put into buckets by their logarithms, and then ordered by their nearest doubles. Rounding never
 * reverses two numbers, and where it makes them equal the integers decide.
 */
final class BucketSort<T> {
  private final Function<T, Int> key;
  private final List<T> items = new ArrayList<>();
  private double[] rounded = new double[64];
  private double largest = 1;

  BucketSort(Function<T, Int> key) {
    this.key = key;
  }

  /** Takes an item with its key, which may be slow to get back from the item. */
  void add(T item, Int itsKey) {
    int index = items.size();
    if (index == rounded.length) {
      rounded = Arrays.copyOf(rounded, 2 * index);
    }
    rounded[index] = itsKey.approximately();
    largest = Math.max(largest, rounded[index]);
    items.add(item);
  }

  /** Items with equal keys keep their order. With {@code distinct}, only the first is kept. */
  List<T> ascending(boolean distinct) {
    int[] order = byBuckets();
    for (int i = 1; i < order.length; i++) {
      int moved = order[i];
      int j = i;
      for (; j > 0 && compare(order[j - 1], moved) > 0; j--) {
        order[j] = order[j - 1];
      }
      order[j] = moved;
    }
    int count = 0;
    for (int index : order) {
      if (!distinct || count == 0 || compare(order[count - 1], index) != 0) {
        order[count++] = index;
      }
    }
    return new ListView<>(count, i -> items.get(order[i]));
  }

  /** The indices of the items, in the order of as many buckets as there are items. */
  private int[] byBuckets() {
    int count = items.size();
    double scale = count / (Math.log(largest) + 1);
    int[] buckets = new int[count];
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) (Math.log(rounded[i]) * scale);
      starts[buckets[i] + 1]++;
    }
    for (int bucket = 0; bucket < count; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[starts[buckets[i]]++] = i;
    }
    return order;
  }

  private int compare(int i, int j) {
    int roughly = Double.compare(rounded[i], rounded[j]);
    return roughly != 0 ? roughly : key.apply(items.get(i)).compareTo(key.apply(items.get(j)));
  }
}
