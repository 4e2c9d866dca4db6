package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.support.Strings;

/** The reader's latest answer. A question is asked only after all earlier ones were answered correctly, so this is the exercise's whole state.
 * 
 * @param question the {@link Question#number} of the question answered
 * @param option the index of the chosen option */
record Attempt(int question, int option) {
  static Optional<Attempt> read(String text) {
    List<String> parts = Strings.pieces(text, ",");
    return parts.size() == 2
        ? Optional.of(new Attempt(Key.integer(parts.get(0)), Key.integer(parts.get(1))))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return question + "," + option;
  }
}
