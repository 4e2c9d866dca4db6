package org.markovwords.support;

/** Counts as they are written in a sentence. */
public final class Counts {
  private Counts() {}

  /** A count, rounded up, with its thousands marked: 2,000,000. */
  public static String grouped(double count) {
    StringBuilder digits = new StringBuilder(Long.toString((long) Math.ceil(count)));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** A count with its noun: 1 edge, 1,200 edges. */
  public static String withNoun(int count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
