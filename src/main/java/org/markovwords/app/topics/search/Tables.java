package org.markovwords.app.topics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.reduction.Part;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.math.search.Stages;
import org.markovwords.math.sieve.EquationScan;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.math.uniqueness.Budget;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Bound;

/** The rows that a link asks for. */
final class Tables {
  /** The limits when there is no worker, and the page's thread does the work. */
  private static final int EXPONENT_WITHOUT_WORKER = 60;

  private static final int P_PLUS_Q_WITHOUT_WORKER = 100;
  private static final int K_WITHOUT_WORKER = 6;

  private static final Calculator.Memo<List<Entry>> ENTRIES =
      new Calculator.Memo<>(SearchTopic.CONTENT, Tables::find);
  private static final Calculator.Memo<List<Entry>> SORTED =
      new Calculator.Memo<>(SearchTopic.ORDERED, Tables::sort);
  private static final Calculator.Memo<Found> SEARCH =
      new Calculator.Memo<>(List.of(Keys.K, SearchTopic.MAX), Tables::searchAfresh);
  private static final Calculator.Memo<List<Collision>> SCAN =
      new Calculator.Memo<>(List.of(SearchTopic.LARGEST_K), Tables::scanAfresh);

  /**
   * What the search for collisions found.
   *
   * @param solutions how many there are up to the bound, if the search could visit them all
   */
  record Found(List<Collision> collisions, Optional<Integer> solutions) {}

  private Tables() {}

  /** The table's entries, in their default order. */
  static List<Entry> entries(Link link, Calculator calculator) {
    return calculator.get(ENTRIES, link);
  }

  /** The table's rows, sorted by the column that the reader chose. */
  static TableRows rows(Link link, Calculator calculator) {
    TableKind kind = link.get(SearchTopic.TABLE);
    return kind == TableKind.EQUATIONS
        ? new EquationRows(scan(link, calculator))
        : new EntryRows(kind, entries(link, calculator), calculator.get(SORTED, link));
  }

  /** The same, or nothing if the table is refused. The summary then says why. */
  static Optional<TableRows> rowsIfAny(Link link, Calculator calculator) {
    try {
      return Optional.of(rows(link, calculator)).filter(rows -> rows.size() > 0);
    } catch (Refusal saidBySummary) {
      return Optional.empty();
    }
  }

  static boolean isRefused(Link link, Calculator calculator) {
    try {
      if (link.get(SearchTopic.TABLE) != TableKind.EQUATIONS) {
        entries(link, calculator);
      }
      return false;
    } catch (Refusal refusal) {
      return true;
    }
  }

  static Found search(Link link, Calculator calculator) {
    return calculator.get(SEARCH, link);
  }

  static List<Collision> scan(Link link, Calculator calculator) {
    return calculator.get(SCAN, link);
  }

  private static Found searchAfresh(Link link, Calculator calculator) {
    Bound bound = bound(link, calculator);
    Equation equation = calculator.equation(link);
    CollisionSearch plan = new CollisionSearch(equation, Budget.BROWSER);
    if (plan.canCount(bound.logarithm())) {
      Uniqueness.Finding finding =
          new Uniqueness(equation, Int.ONE, bound.value(), Uniqueness.MOST_IN_BROWSER)
              .run(calculator.progress());
      return new Found(finding.collisions(), Optional.of((int) finding.solutions()));
    }
    List<Collision> collisions =
        Stages.run(plan.upTo(bound.digits(), Part.WHOLE), calculator.progress()).collisions();
    return new Found(
        collisions.stream().filter(each -> bound.includes(each.number())).toList(),
        Optional.empty());
  }

  private static List<Collision> scanAfresh(Link link, Calculator calculator) {
    int largest = link.get(SearchTopic.LARGEST_K);
    calculator.requireWorkerUnless(largest <= K_WITHOUT_WORKER, "k = " + K_WITHOUT_WORKER);
    return EquationScan.smallestCollisions(largest, calculator.progress());
  }

  /** The link's bound. A long one is evaluated only in the worker. */
  private static Bound bound(Link link, Calculator calculator) {
    Bound bound = link.get(SearchTopic.MAX);
    calculator.requireWorkerUnless(
        bound.isAtMostTenTo(EXPONENT_WITHOUT_WORKER), "10^" + EXPONENT_WITHOUT_WORKER);
    return bound;
  }

  static Census census(Equation equation, Int bound, Calculator calculator) {
    calculator.requireWorkerUnless(
        bound.compareTo(Integers.powerOfTen(EXPONENT_WITHOUT_WORKER)) <= 0,
        "10^" + EXPONENT_WITHOUT_WORKER);
    return new Census(equation, bound, calculator.progress());
  }

  private static List<Entry> sort(Link link, Calculator calculator) {
    List<Entry> entries = entries(link, calculator);
    return link.get(SearchTopic.SORT).map(order -> order.sort(entries)).orElse(entries);
  }

  private static List<Entry> find(Link link, Calculator calculator) {
    Parameters parameters = calculator.parameters(link);
    if (link.get(SearchTopic.TABLE) == TableKind.SLOPES) {
      int most = link.get(SearchTopic.P_PLUS_Q);
      calculator.requireWorkerUnless(
          most <= P_PLUS_Q_WITHOUT_WORKER, "the height " + P_PLUS_Q_WITHOUT_WORKER);
      return SlopeTable.entries(parameters, most, calculator.progress());
    }
    if (link.get(SearchTopic.TABLE) == TableKind.NUMBERS) {
      Bound bound = bound(link, calculator);
      if (!bound.isAtMostTenTo(Census.TABLE_EXPONENT) && bound.exponent().isPresent()) {
        throw Census.boundTooLarge();
      }
      return census(parameters.equation(), bound.value(), calculator).entries();
    }
    List<Entry> colliding = new ArrayList<>();
    search(link, calculator)
        .collisions()
        .forEach(collision -> colliding.addAll(collision.entries()));
    return colliding;
  }
}
