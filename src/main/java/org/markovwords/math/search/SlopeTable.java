package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/** The slopes of one tree up to a height p + q. */
public final class SlopeTable {
  /** There are about 0.3·h² slopes up to the height h. */
  public static final int HEIGHT = 600;

  private static final int MOST_DIGITS = 100_000_000;

  private SlopeTable() {}

  /** The entries of 0/1, 1/0 and every slope between, by height and then by size. */
  public static List<Entry> entries(Parameters parameters, int height, Progress progress) {
    if (height < 1 || height > HEIGHT) {
      throw heightOutOfRange();
    }
    // Each unit of height multiplies m_t by less than K, and the mean height is 2h/3.
    double digitsPerUnit = SizeEstimate.logarithm(parameters.equation().total());
    double digits = 0.2 * height * height * height * digitsPerUnit;
    if (digits > MOST_DIGITS) {
      throw new Refusal(
          "This table would hold about "
              + Counts.grouped(digits)
              + " digits, beyond the limit of "
              + Counts.grouped(MOST_DIGITS)
              + ". Choose a smaller height or a smaller k.");
    }
    Limits.requirePlatform(2.0 * height * digitsPerUnit);
    EntryTree tree = new EntryTree(parameters);
    List<Entry> entries = new ArrayList<>(List.of(tree.root().left(), tree.root().right()));
    tree.visit(List.of(Turn.values()), new UpToHeight(height), entries::add, progress);
    entries.sort(
        Comparator.<Entry>comparingInt(entry -> entry.slope().pPlusQ())
            .thenComparingInt(entry -> entry.slope().p()));
    return entries;
  }

  private record UpToHeight(int height) implements EntryTree.Reach {
    @Override
    public boolean mayInclude(Entry pivot, Entry neighbour) {
      return pivot.slope().pPlusQ() + neighbour.slope().pPlusQ() <= height;
    }

    @Override
    public boolean includes(Entry entry) {
      return entry.slope().pPlusQ() <= height;
    }
  }

  public static Refusal heightOutOfRange() {
    return new Refusal(
        "The height p + q of a table must be between 1 and the limit of " + HEIGHT + ".");
  }
}
