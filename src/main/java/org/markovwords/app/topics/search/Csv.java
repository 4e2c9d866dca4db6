package org.markovwords.app.topics.search;

import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.Entry;
import org.markovwords.text.notation.CsvText;

/** A table as comma-separated values. */
final class Csv {
  private Csv() {}

  static String write(List<Entry> rows, boolean forSpreadsheet) {
    return CsvText.write(
        List.of("slope", "sigma", "m_t", "label", "u_t", "m_r", "m_s"),
        rows,
        Csv::cells,
        forSpreadsheet);
  }

  private static List<String> cells(Entry entry) {
    return List.of(
        entry.slope().toString(),
        entry.place().sigma().toString(),
        entry.value().toString(),
        Integer.toString(entry.number().label().number()),
        entry.characteristicNumber().map(Int::toString).orElse(""),
        entry.triple().map(triple -> triple.get(0).toString()).orElse(""),
        entry.triple().map(triple -> triple.get(2).toString()).orElse(""));
  }
}
