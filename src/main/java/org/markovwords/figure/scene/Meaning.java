package org.markovwords.figure.scene;

import org.markovwords.math.farey.Slope;

/** The object that a {@link Mark.Group} represents, so that the page can attach behaviour to it. */
public sealed interface Meaning {
  /** The edge or triangle of a crossing. */
  record OfCrossing(int index) implements Meaning {}

  /** The letter and the signs of a crossing. The group's marks are all texts. */
  record OfLabel(int index) implements Meaning {}

  /** A vertex of a tree, or a cell of the orderings map. */
  record OfSlope(Slope slope) implements Meaning {}

  /** An element of a fence, by its place in the diagram. */
  record OfElement(int place) implements Meaning {}

  /**
   * The sign drawn before the fence's element at {@code place}, and the crossing that gives that
   * sign.
   */
  record OfSign(int crossing, int place) implements Meaning {}
}
