package org.markovwords.figure.scene;

import org.markovwords.math.farey.Slope;

/** What a group of marks stands for, so that a page can light it or act on it. */
public sealed interface Meaning {
  /** The edge or triangle of a crossing. */
  record OfCrossing(int index) implements Meaning {}

  /** The letter and the signs of a crossing. */
  record OfLabel(int index) implements Meaning {}

  /** A vertex of a tree. */
  record OfSlope(Slope slope) implements Meaning {}

  /** An element of a fence, by its place in the diagram. */
  record OfElement(int place) implements Meaning {}

  /** The sign just before a place of a fence's diagram, and the crossing that gives it. */
  record OfSign(int crossing, int place) implements Meaning {}
}
