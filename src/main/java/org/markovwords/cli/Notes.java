package org.markovwords.cli;

import org.markovwords.math.farey.Slope;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.SlopeReader;

/**
 * Notes on standard error that say how an argument was interpreted, where the result does not show
 * it.
 */
final class Notes {
  private Notes() {}

  /**
   * Echoes a bound as it was parsed, since a shell may alter it: Windows' cmd turns 10^15000 into
   * 1015000.
   */
  static void bound(String option, String bound) {
    Output.note(option + " was read as " + Strings.quote(bound) + ".");
  }

  /**
   * Reads a slope, and prints a note if it was reduced to lowest terms. {@code place} is the note's
   * prefix, and may be empty.
   */
  static Slope slope(String place, String typed) {
    SlopeReader.Reading reading = SlopeReader.readWithRemark(typed);
    if (reading.reduced()) {
      Output.note(place + reading.remark());
    }
    return reading.slope();
  }

  static void idleSigma(String why) {
    Output.note("--sigma has no effect, since " + why + ".");
  }
}
