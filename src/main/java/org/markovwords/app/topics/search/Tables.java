package org.markovwords.app.topics.search;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;

/** The rows that a link asks for. */
final class Tables {
  /** The limits when there is no worker, and the page's thread does the work. */
  private static final int EXPONENT_WITHOUT_WORKER = 60;

  private static final int P_PLUS_Q_WITHOUT_WORKER = 100;

  private static final Calculator.Memo<List<Entry>> ENTRIES =
      new Calculator.Memo<>(SearchTopic.CONTENT, Tables::find);
  private static final Calculator.Memo<List<Entry>> SORTED =
      new Calculator.Memo<>(SearchTopic.ORDERED, Tables::sort);

  private Tables() {}

  /** The table's entries, in their default order. */
  static List<Entry> entries(Link link, Calculator calculator) {
    return calculator.get(ENTRIES, link);
  }

  /** The table's entries, sorted by the column that the reader chose. */
  static List<Entry> rows(Link link, Calculator calculator) {
    return calculator.get(SORTED, link);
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
    Census census = census(parameters.equation(), link.get(SearchTopic.MAX).value(), calculator);
    if (link.get(SearchTopic.TABLE) == TableKind.NUMBERS) {
      return census.entries();
    }
    List<Entry> colliding = new ArrayList<>();
    census.collisions().forEach(collision -> colliding.addAll(collision.entries()));
    return colliding;
  }
}
