package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/**
 * Aigner's three statements, tried on the reduced p/q with 0 &lt; p &lt; q up to a height p + q:
 * m_t grows with q when p is fixed, with p when q is fixed, and with q when p + q is fixed. With k
 * = (1, 2, 0) the first failure is m_{5/6} = 3945145 against m_{4/7} = 3878143.
 *
 * @param entries by height, and then by p
 * @param failures by what is fixed, then by its value, then along the line
 */
public record Orderings(int height, List<Entry> entries, List<Failure> failures) {
  /** The largest height. */
  public static final int HEIGHT = 300;

  /** What stays the same along a line of slopes. */
  public enum Fixed {
    NUMERATOR,
    DENOMINATOR,
    SUM;

    public int valueAt(Slope slope) {
      return switch (this) {
        case NUMERATOR -> slope.p();
        case DENOMINATOR -> slope.q();
        case SUM -> slope.pPlusQ();
      };
    }
  }

  /** Two neighbours on a line, of which the first should have the smaller number and has not. */
  public record Failure(Fixed fixed, Entry first, Entry second) {}

  public static Orderings of(Parameters parameters, int height, Progress progress) {
    List<Entry> entries =
        new ArrayList<>(SlopeTable.entries(parameters, requireHeight(height), progress));
    entries.removeIf(entry -> entry.slope().p() == 0 || entry.slope().p() >= entry.slope().q());
    List<Failure> failures = new ArrayList<>();
    for (Fixed fixed : Fixed.values()) {
      List<Entry> lines = new ArrayList<>(entries);
      lines.sort(
          Comparator.<Entry>comparingInt(entry -> fixed.valueAt(entry.slope()))
              .thenComparingInt(
                  entry -> fixed == Fixed.DENOMINATOR ? entry.slope().p() : entry.slope().q()));
      for (int i = 1; i < lines.size(); i++) {
        Entry first = lines.get(i - 1);
        Entry second = lines.get(i);
        if (fixed.valueAt(first.slope()) == fixed.valueAt(second.slope())
            && first.value().compareTo(second.value()) >= 0) {
          failures.add(new Failure(fixed, first, second));
        }
      }
    }
    return new Orderings(height, entries, failures);
  }

  public static int requireHeight(int height) {
    if (height < 1 || height > HEIGHT) {
      throw heightOutOfRange();
    }
    return height;
  }

  public static Refusal heightOutOfRange() {
    return new Refusal(
        "The height p + q of the orderings must be between 1 and the limit of " + HEIGHT + ".");
  }
}
