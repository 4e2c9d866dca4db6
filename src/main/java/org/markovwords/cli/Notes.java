package org.markovwords.cli;

import org.markovwords.math.farey.Slope;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.SlopeReader;

/** Says on standard error what was made of an argument, where the result does not show it. */
final class Notes {
  private Notes() {}

  /** A shell may change a number on its way: Windows' cmd turns 10^15000 into 1015000. */
  static void bound(String option, String bound) {
    Output.note(option + " was read as " + Strings.quote(bound) + ".");
  }

  /** Reads a slope, and says if it was reduced. The place starts the note, and may be empty. */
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
