package org.markovwords.figure.segment;

/** A part of the lattice figure that can be switched on. */
public enum Layer {
  LETTERS("Letters"),
  SIGNS("Signs"),
  MIDPOINTS("Midpoints"),
  /** The words "left" and "right" beside the segment. */
  SIDES("Left and right"),
  /** The lattice around the crossed triangles. A ribbon has none, since only scraps would show. */
  GRID("Full lattice"),
  PARTS("Decomposition"),
  /** The segments of the two Farey neighbours, and the letters that flip (Proposition 3.9). */
  NEIGHBOURS("Neighbours"),
  COHN("Cohn path");

  private final String title;

  Layer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
