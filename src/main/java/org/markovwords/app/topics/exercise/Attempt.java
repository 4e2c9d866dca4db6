package org.markovwords.app.topics.exercise;

import java.util.Optional;
import org.markovwords.app.link.Key;

/**
 * The reader's latest answer. A question is asked only after all earlier ones were answered
 * correctly, so this is the exercise's whole state.
 *
 * @param question the {@link Question#number} of the question answered. The two {@link Closing}
 *     questions follow those.
 * @param answer the index of the chosen option, the signs typed so far, or the text of a field
 */
record Attempt(int question, String answer) {
  static Optional<Attempt> read(String text) {
    int comma = text.indexOf(',');
    return comma < 0
        ? Optional.empty()
        : Optional.of(
            new Attempt(Key.integer(text.substring(0, comma)), text.substring(comma + 1)));
  }

  /**
   * The number of signs typed so far in an unfinished answer, or 0 if the answer starts with no
   * sign.
   */
  int typedSigns() {
    return answer.startsWith("-") || answer.startsWith("+") ? answer.length() : 0;
  }

  @Override
  public String toString() {
    return question + "," + answer;
  }
}
