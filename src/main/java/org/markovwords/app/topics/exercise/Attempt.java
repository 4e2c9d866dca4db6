package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.support.Strings;

/**
 * The reader's latest answer. All earlier questions were answered rightly, so this alone says how
 * far the exercise has come, and a button that sends it does not tell whether it is right.
 *
 * @param question the {@link Question#number} of what was asked
 * @param option the place of the answer among that question's options
 */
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
