package org.markovwords.app.topics;

import java.util.List;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Task;
import org.markovwords.math.markov.Limits;

/**
 * Tests whether the page can work on a query (t, k and σ). It refuses one whose results would be
 * too large, and one with a long k that turns out to be invalid.
 */
public enum QueryCheck implements Task {
  TASK;

  @Override
  public String id() {
    return "query-check";
  }

  @Override
  public List<Key<?>> keys() {
    return Keys.QUERY;
  }

  @Override
  public Cost cost() {
    return Cost.NONE;
  }

  @Override
  public Answer answer(Link request, Calculator calculator) {
    Limits.require(calculator.query(request));
    return Answer.of("");
  }
}
