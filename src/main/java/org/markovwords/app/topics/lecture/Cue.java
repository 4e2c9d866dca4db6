package org.markovwords.app.topics.lecture;

import java.util.List;
import org.markovwords.app.link.Key;
import org.markovwords.support.Names;

/**
 * Identifies a frame of a lecture, and is written in the link's key {@code frame} as "runs" or
 * "letters-3".
 *
 * @param step the number of the letter in {@link Part#LETTERS}, or of the crossing in {@link
 *     Part#SIGNS}, counted from 1. It is 0 for the frame that opens a part.
 */
record Cue(Part part, int step) {
  static final Cue FIRST = new Cue(Part.SEGMENT, 0);

  static Cue read(String text) {
    int dash = text.lastIndexOf('-');
    boolean numbered = dash > 0 && Character.isDigit(text.charAt(text.length() - 1));
    return new Cue(
        Key.oneOf(numbered ? text.substring(0, dash) : text, List.of(Part.values()), Names::of),
        numbered ? Key.integer(text.substring(dash + 1)) : 0);
  }

  @Override
  public String toString() {
    return Names.of(part) + (step == 0 ? "" : "-" + step);
  }
}
