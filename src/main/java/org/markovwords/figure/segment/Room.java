package org.markovwords.figure.segment;

/**
 * The space that the lattice figure has. It takes the whole width, and the height that it needs.
 */
public record Room(double width, double leastHeight, double mostHeight) {
  /** Tall enough for steep slopes, and low enough to leave the word on the first screen. */
  public static Room onPage(double width) {
    return new Room(width, 200, 470);
  }

  /** One height for every slope, so that a widget still fits its frame after an edit. */
  public static Room steady(double width) {
    return new Room(width, 350, 350);
  }
}
