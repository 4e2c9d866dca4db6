package org.markovwords.app.link;

import java.util.Set;
import java.util.TreeSet;

/** A part of the page that an embed can show or leave out. */
public enum Part {
  LATTICE("Lattice", View.SEGMENT, true),
  WORD("Word", View.SEGMENT, true),
  SIGNS("Signs", View.SEGMENT, false),
  NUMBERS("Numbers", View.SEGMENT, true),
  MATRICES("Matrices", View.SEGMENT, true),
  CHECKS("Checks", View.SEGMENT, false),
  POSITION("Place in the trees", View.SEGMENT, false),
  FENCE("Fence poset", View.SEGMENT, false),
  COHN("Cohn word", View.SEGMENT, false),
  COMPLETED("Completed word", View.SEGMENT, false),
  SPECTRUM("Spectrum", View.SEGMENT, false),
  TREE("Trees", View.TREES, true),
  LOOKUP("Look-up", View.SEARCH, true),
  TABLE("Table", View.SEARCH, true),
  PLOT("Plot", View.SEARCH, false);

  private final String title;
  private final View view;
  private final boolean leading;

  Part(String title, View view, boolean leading) {
    this.title = title;
    this.view = view;
    this.leading = leading;
  }

  /** The parts that a link shows. */
  public static Set<Part> shownBy(Link link) {
    boolean embed = link.get(Keys.EMBED);
    if (embed && !link.get(Keys.PANELS).isEmpty()) {
      return link.get(Keys.PANELS);
    }
    Set<Part> parts = new TreeSet<>();
    for (Part part : values()) {
      if (part.view == link.get(Keys.VIEW) && (part.leading || !embed)) {
        parts.add(part);
      }
    }
    return parts;
  }

  public String title() {
    return title;
  }

  /** Whether it shows the current slope, and not many slopes. */
  public boolean followsSlope() {
    return view != View.SEARCH;
  }
}
