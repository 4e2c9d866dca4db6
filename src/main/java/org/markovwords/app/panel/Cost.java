package org.markovwords.app.panel;

import java.util.function.Predicate;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.text.reading.Numeral;

/** Decides from a link whether a task runs on the page's thread ("light") or in the worker. */
@FunctionalInterface
public interface Cost {
  /** For a task whose work does not grow with the slope. */
  Cost NONE = link -> true;

  /** For a task that needs the numbers or the whole words of the slope. */
  Cost EXAMPLE = exampleUpTo(1000);

  /** For a task that always runs in the worker for searches. */
  Cost SEARCH =
      new Cost() {
        @Override
        public boolean isLight(Link link) {
          return false;
        }

        @Override
        public Lane lane() {
          return Lane.SEARCH;
        }
      };

  /** Whether the task is quick enough to run between two keystrokes. */
  boolean isLight(Link link);

  /** The worker that runs the task when it is not light. */
  default Lane lane() {
    return Lane.GENERAL;
  }

  /** Light if k has at most 2,000 digits and the query passes a test. */
  static Cost ofQuery(Predicate<Query> light) {
    return link ->
        link.shortParameters()
            .filter(found -> light.test(new Query(link.get(Keys.SLOPE), found)))
            .isPresent();
  }

  /** Light up to the given p + q, while the numbers have at most 2,000 digits. */
  static Cost exampleUpTo(int pPlusQ) {
    return ofQuery(query -> query.slope().pPlusQ() <= pPlusQ && isShort(query));
  }

  /** Whether a query's numbers have at most 2,000 digits. */
  static boolean isShort(Query query) {
    return SizeEstimate.workingDigits(query) <= Numeral.SHORT_DIGITS;
  }
}
