package org.markovwords.math.search;

import java.util.List;
import java.util.function.Consumer;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;

/**
 * The Farey tree and the GM tree side by side, walked run by run and with no division.
 *
 * <p>Along a run the pivot stays, and so does its trace, which is then computed only once.
 */
public final class EntryTree {
  private static final int VISITS_PER_REPORT = 4096;

  /** Which entries are wanted. Everything below an unwanted entry must be unwanted too. */
  public interface Reach {
    /** If this is false, the entry between two neighbours is unwanted and is not computed. */
    boolean mayInclude(Entry pivot, Entry neighbour);

    boolean includes(Entry entry);
  }

  private final Parameters parameters;
  private final Triple<Entry> root;

  EntryTree(Parameters parameters) {
    this.parameters = parameters;
    Triple<GmNumber> numbers = new GmTree(parameters).root();
    Entry left = new Entry(parameters, Slope.ZERO, numbers.left(), null, null);
    Entry right = new Entry(parameters, Slope.INFINITY, numbers.right(), null, null);
    root =
        new Triple<>(left, new Entry(parameters, Slope.ONE, numbers.middle(), left, right), right);
  }

  /** Visits the wanted entries of all trees of an equation, each solution once up to symmetry. */
  public static void visitAll(
      Equation equation, Reach reach, Consumer<Entry> visitor, Progress progress) {
    for (Permutation sigma : Permutation.values()) {
      if (new Place(Slope.ONE, sigma).symmetricPlaces(equation).get(0).sigma() == sigma) {
        // A tree that is its own mirror image repeats its left half on the right.
        boolean halved = Place.giveSameTree(equation, sigma, sigma.mirror());
        new EntryTree(new Parameters(equation, sigma))
            .visit(halved ? List.of(Turn.LEFT) : List.of(Turn.values()), reach, visitor, progress);
      }
    }
  }

  Triple<Entry> root() {
    return root;
  }

  /** Visits the root's middle, and the wanted entries below it on the given sides. */
  void visit(List<Turn> sides, Reach reach, Consumer<Entry> visitor, Progress progress) {
    if (reach.includes(root.middle())) {
      visitor.accept(root.middle());
      Walk walk = new Walk(reach, visitor, progress);
      for (Turn side : sides) {
        boolean left = side == Turn.LEFT;
        walk.run(
            left ? root.left() : root.right(),
            root.middle(),
            left ? root.right() : root.left(),
            side);
      }
    }
  }

  private final class Walk {
    private final Equation equation = parameters.equation();
    private final Reach reach;
    private final Consumer<Entry> visitor;
    private final Progress progress;
    private int visits;

    Walk(Reach reach, Consumer<Entry> visitor, Progress progress) {
      this.reach = reach;
      this.visitor = visitor;
      this.progress = progress;
    }

    /** Recursion is one level for each change of direction, which multiplies the height by 1.6. */
    void run(Entry pivot, Entry middle, Entry dropped, Turn turn) {
      if (!reach.mayInclude(pivot, middle)) {
        return;
      }
      Int trace = equation.trace(pivot.number());
      Entry current = middle;
      Entry previous = dropped;
      do {
        GmNumber number =
            equation.otherRoot(previous.number(), pivot.value(), trace, current.number());
        Slope slope = pivot.slope().mediant(current.slope());
        Entry next =
            turn == Turn.LEFT
                ? new Entry(parameters, slope, number, pivot, current)
                : new Entry(parameters, slope, number, current, pivot);
        if (!reach.includes(next)) {
          return;
        }
        visitor.accept(next);
        if (++visits % VISITS_PER_REPORT == 0) {
          progress.report(
              Counts.grouped(visits) + " vertices of the tree of σ = " + parameters.sigma());
        }
        run(current, next, pivot, turn.opposite());
        previous = current;
        current = next;
      } while (reach.mayInclude(pivot, current));
    }
  }
}
