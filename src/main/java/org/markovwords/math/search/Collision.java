package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.ListView;

/**
 * A number that is the largest entry of several different triples, against the uniqueness that
 * Markov's conjecture claims for the classical equation.
 *
 * @param entries one for each triple, in ascending order of the triples
 */
public record Collision(Int number, List<Entry> entries) {
  /** The collisions among entries that are in ascending order. */
  public static List<Collision> among(List<Entry> ascending) {
    List<Collision> collisions = new ArrayList<>();
    int start = 0;
    while (start < ascending.size()) {
      Int number = ascending.get(start).value();
      int end = start + 1;
      while (end < ascending.size() && ascending.get(end).value().equals(number)) {
        end++;
      }
      List<Entry> different = withDifferentTriples(ascending.subList(start, end));
      if (different.size() > 1) {
        collisions.add(new Collision(number, different));
      }
      start = end;
    }
    return collisions;
  }

  /** The triples, each of them ascending. */
  public List<List<Int>> triples() {
    return new ListView<>(entries.size(), i -> ascendingTriple(entries.get(i)));
  }

  private static List<Entry> withDifferentTriples(List<Entry> entries) {
    if (entries.size() == 1) {
      return entries;
    }
    Map<List<Int>, Entry> byTriple =
        new TreeMap<>(
            Comparator.<List<Int>, Int>comparing(triple -> triple.get(0))
                .thenComparing(triple -> triple.get(1)));
    for (Entry entry : entries) {
      byTriple.putIfAbsent(ascendingTriple(entry), entry);
    }
    return new ArrayList<>(byTriple.values());
  }

  private static List<Int> ascendingTriple(Entry entry) {
    List<Int> triple = new ArrayList<>(entry.triple().orElseThrow());
    Collections.sort(triple);
    return triple;
  }
}
