package org.markovwords.text.reading;

import java.util.List;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** Text with more than one reading. Each reading is given as text that reads only one way. */
public final class Ambiguity extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<String> readings;

  /** One reading, and when it is the right one, such as "as a cycle". */
  record Reading(String text, String when) {}

  Ambiguity(String typed, Reading first, Reading second) {
    super(
        Strings.quote(typed)
            + " is ambiguous: it is "
            + first.text()
            + " "
            + first.when()
            + ", and "
            + second.text()
            + " "
            + second.when()
            + ".");
    readings = List.of(first.text(), second.text());
  }

  public List<String> readings() {
    return readings;
  }
}
