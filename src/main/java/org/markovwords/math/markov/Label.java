package org.markovwords.math.markov;

/** A position in the equation: it names a variable, and the coefficient k opposite to it. */
public enum Label {
  FIRST(1),
  SECOND(2),
  THIRD(3);

  private final int number;

  Label(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }
}
