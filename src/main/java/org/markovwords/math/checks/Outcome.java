package org.markovwords.math.checks;

/** How a comparison ended. */
public enum Outcome {
  AGREES,
  DIFFERS,
  /** There is nothing to compare for this input. */
  UNDEFINED;

  public static Outcome of(boolean agrees) {
    return agrees ? AGREES : DIFFERS;
  }
}
