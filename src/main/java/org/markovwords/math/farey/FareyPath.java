package org.markovwords.math.farey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The way from the root to a vertex, kept as maximal runs: 1/1000000 is a single run. */
public record FareyPath(List<Run> runs) {
  public static final FareyPath ROOT = new FareyPath(List.of());

  public FareyPath {
    runs = List.copyOf(runs);
  }

  /** The path to the triple whose middle is the slope (Proposition 2.1), by Euclid's algorithm. */
  public static FareyPath to(Slope slope) {
    if (slope.isBoundary()) {
      throw new IllegalArgumentException(slope + " is the middle of no Farey triple");
    }
    FareyPath path = ROOT;
    int p = slope.p();
    int q = slope.q();
    while (p != q) {
      if (p < q) {
        path = path.then(Turn.LEFT, (q - 1) / p);
        q = (q - 1) % p + 1;
      } else {
        path = path.then(Turn.RIGHT, (p - 1) / q);
        p = (p - 1) % q + 1;
      }
    }
    return path;
  }

  /** This path, followed by some equal turns. */
  public FareyPath then(Turn turn, int count) {
    List<Run> longer = new ArrayList<>(runs);
    int length = count;
    if (!isRoot() && lastTurn() == turn) {
      length += longer.remove(runs.size() - 1).length();
    }
    longer.add(new Run(turn, length));
    return new FareyPath(longer);
  }

  public boolean isRoot() {
    return runs.isEmpty();
  }

  public Turn lastTurn() {
    return runs.get(runs.size() - 1).turn();
  }

  public int depth() {
    int depth = 0;
    for (Run run : runs) {
      depth += run.length();
    }
    return depth;
  }

  /** This path without its last turn. */
  public FareyPath parent() {
    return prefix(depth() - 1);
  }

  /** The path of the ancestor at the given depth. */
  public FareyPath prefix(int depth) {
    List<Run> kept = new ArrayList<>();
    int missing = depth;
    for (Run run : runs) {
      if (missing > 0) {
        kept.add(new Run(run.turn(), Math.min(missing, run.length())));
      }
      missing -= run.length();
    }
    return new FareyPath(kept);
  }

  /** The middle of the Farey triple at the end of this path. */
  public Slope slope() {
    return FareyTree.INSTANCE.vertex(this).middle();
  }

  /** The turns in order, such as LLR. */
  @Override
  public String toString() {
    char[] turns = new char[depth()];
    int start = 0;
    for (Run run : runs) {
      Arrays.fill(turns, start, start + run.length(), run.turn().symbol());
      start += run.length();
    }
    return new String(turns);
  }
}
