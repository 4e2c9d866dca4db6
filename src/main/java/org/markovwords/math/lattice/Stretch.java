package org.markovwords.math.lattice;

/** The crossings with indices from {@code from} to just before {@code to}. */
public record Stretch(int from, int to) {
  public static Stretch at(int index) {
    return new Stretch(index, index + 1);
  }

  public int length() {
    return to - from;
  }

  public boolean contains(int index) {
    return from <= index && index < to;
  }

  /** The common part, which may be empty. */
  public Stretch within(Stretch other) {
    int start = Math.max(from, other.from);
    return new Stretch(start, Math.max(start, Math.min(to, other.to)));
  }

  public Stretch widened(int margin) {
    return new Stretch(from - margin, to + margin);
  }
}
