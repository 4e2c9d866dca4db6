package org.markovwords.math.lattice;

/** The sign that a crossed triangle or edge gets (Section 2.3). */
public enum Sign {
  MINUS,
  PLUS
}
