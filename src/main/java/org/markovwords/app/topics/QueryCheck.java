package org.markovwords.app.topics;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.InvalidCoefficient;
import org.markovwords.app.panel.Task;
import org.markovwords.math.markov.Limits;

/**
 * Tests whether the page can work on a query (t, k and σ). It refuses a query whose results would
 * be too large, and one with a k that proves invalid only when it is evaluated.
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
    try {
      Limits.require(calculator.query(request));
      return Answer.of("");
    } catch (InvalidCoefficient invalid) {
      return refusing(QueryInputs.id(invalid.label()), invalid.reason());
    }
  }

  /** The answer that a field is invalid. Its note is the field's id. */
  public static Answer refusing(String id, String reason) {
    return new Answer(Answer.Status.REFUSED, reason, "", id, Optional.empty());
  }

  /** The field that an answer of this check refuses, if any. */
  public static Optional<Input> invalidField(Answer answer) {
    return QueryInputs.ALL.stream().filter(input -> input.id().equals(answer.note())).findFirst();
  }
}
