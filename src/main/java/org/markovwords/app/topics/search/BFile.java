package org.markovwords.app.topics.search;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Entry;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;

/** The numbers of a table as an OEIS b-file: one line "n a(n)" for each, from n = 1. */
final class BFile {
  private static final int MOST_DIGITS = 1000;

  private BFile() {}

  /** A table of slopes keeps its order by height. The others give their distinct numbers. */
  static String write(TableKind kind, List<Entry> entries, String address) {
    List<Int> numbers = new ArrayList<>();
    if (kind == TableKind.SLOPES) {
      entries.forEach(entry -> numbers.add(entry.value()));
    } else {
      numbers.addAll(Census.distinctNumbers(entries));
    }
    StringBuilder file = new StringBuilder("# " + address + "\n");
    for (int i = 0; i < numbers.size(); i++) {
      String digits = numbers.get(i).toString();
      if (digits.length() > MOST_DIGITS) {
        throw new Refusal(
            "A number is too long for a b-file, in which the OEIS takes "
                + Counts.grouped(MOST_DIGITS)
                + " digits.");
      }
      file.append(i + 1).append(' ').append(digits).append('\n');
    }
    return file.toString();
  }
}
