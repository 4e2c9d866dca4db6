package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;

/** Describes what an exported lattice figure leaves out. */
public final class Omissions {
  private Omissions() {}

  /** Empty if the file has every crossing with every chosen label. */
  public static String of(Layout layout) {
    if (layout instanceof Ribbon ribbon) {
      return ribbon.isWhole()
          ? ""
          : "The figure is cut to one page of "
              + Room.LINE_POINTS
              + " by "
              + Room.SHEET_POINTS
              + " pt, and has the crossings "
              + ribbon.range()
              + ". Move along the ribbon to export another part.";
    }
    Lettering lettering = layout.lettering();
    List<String> missing = new ArrayList<>();
    if (layout.content().has(Layer.LETTERS) && !lettering.letters()) {
      missing.add("the letters");
    }
    if (layout.content().has(Layer.SIGNS) && !lettering.signs()) {
      missing.add("the signs");
    }
    if (layout.content().has(Layer.COHN) && !lettering.cohnLetters()) {
      missing.add("the Cohn letters");
    }
    List<String> notes = new ArrayList<>();
    if (!((Viewport) layout).isWhole()) {
      notes.add("The figure has only the part of the segment that you zoomed to.");
    }
    if (!missing.isEmpty()) {
      notes.add(
          "The upright lattice leaves out "
              + String.join(" and ", missing)
              + ", which would be smaller than 7 pt. Choose Ribbon to have them.");
    }
    return String.join(" ", notes);
  }
}
