package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;

/** What a table can be sorted by. */
public enum Column {
  SLOPE,
  SIGMA,
  NUMBER,
  LABEL,
  CHARACTERISTIC,
  TRIPLE;

  /** A column and a direction. */
  public record Order(Column column, boolean descending) {
    /** A sorted copy. Entries that tie keep their order. */
    public List<Entry> sort(List<Entry> entries) {
      List<Entry> sorted = new ArrayList<>(entries);
      sorted.sort((a, b) -> descending ? column.compare(b, a) : column.compare(a, b));
      return sorted;
    }
  }

  private int compare(Entry a, Entry b) {
    return switch (this) {
      case SLOPE -> Boolean.compare(b.slope().isBelow(a.slope()), a.slope().isBelow(b.slope()));
      case SIGMA -> a.place().sigma().compareTo(b.place().sigma());
      case NUMBER -> a.value().compareTo(b.value());
      case LABEL -> a.number().label().compareTo(b.number().label());
      case CHARACTERISTIC ->
          a.characteristicNumber()
              .orElse(Int.ZERO)
              .compareTo(b.characteristicNumber().orElse(Int.ZERO));
      case TRIPLE -> firstOfTriple(a).compareTo(firstOfTriple(b));
    };
  }

  private static Int firstOfTriple(Entry entry) {
    return entry.triple().map(triple -> triple.get(0)).orElse(Int.ZERO);
  }
}
