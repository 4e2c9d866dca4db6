package org.markovwords.math.words;

/** A letter of a Cohn word: a step of slope 0, 1 or ∞. */
public enum CohnLetter {
  P('p'),
  Q('q'),
  R('r');

  private final char symbol;

  CohnLetter(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }
}
