package org.markovwords.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.markovwords.farey.Slope;
import org.markovwords.farey.Tree;
import org.markovwords.farey.Triple;
import org.markovwords.farey.Turn;
import org.markovwords.markov.GmNumber;
import org.markovwords.markov.GmTree;
import org.markovwords.markov.Limits;
import org.markovwords.markov.Parameters;
import org.markovwords.markov.Progress;

/** The Farey tree and the GM tree side by side, walked with no division. */
final class EntryTree implements Tree<Entry> {
  private static final int VISITS_PER_REPORT = 4096;

  private final Parameters parameters;

  EntryTree(Parameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public Triple<Entry> root() {
    Triple<GmNumber> numbers = new GmTree(parameters).root();
    Entry left = new Entry(parameters, Slope.ZERO, numbers.left(), null, null);
    Entry right = new Entry(parameters, Slope.INFINITY, numbers.right(), null, null);
    return new Triple<>(
        left, new Entry(parameters, Slope.ONE, numbers.middle(), left, right), right);
  }

  @Override
  public Entry middleOfLeftChild(Entry a, Entry b, Entry c) {
    return between(a, b, parameters.equation().otherRoot(c.number(), a.number(), b.number()));
  }

  @Override
  public Entry middleOfRightChild(Entry a, Entry b, Entry c) {
    return between(b, c, parameters.equation().otherRoot(a.number(), c.number(), b.number()));
  }

  private Entry between(Entry left, Entry right, GmNumber number) {
    return new Entry(parameters, left.slope().mediant(right.slope()), number, left, right);
  }

  /** Visits every wanted middle entry. An unwanted one ends its branch. */
  void visit(Predicate<Entry> wanted, Consumer<Entry> visitor, Progress progress) {
    Deque<Triple<Entry>> pending = new ArrayDeque<>();
    pending.push(root());
    int visits = 0;
    while (!pending.isEmpty()) {
      Triple<Entry> vertex = pending.pop();
      if (wanted.test(vertex.middle())) {
        visitor.accept(vertex.middle());
        pending.push(child(vertex, Turn.RIGHT));
        pending.push(child(vertex, Turn.LEFT));
        if (++visits % VISITS_PER_REPORT == 0) {
          progress.report(
              Limits.grouped(visits) + " vertices of the tree of σ = " + parameters.sigma());
        }
      }
    }
  }
}
