package org.markovwords.math.farey;

/** A move from a vertex to one of its two children. */
public enum Turn {
  LEFT('L'),
  RIGHT('R');

  private final char symbol;

  Turn(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }

  public Turn opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
