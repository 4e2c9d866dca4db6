package org.markovwords.math.words;

/** A generator or its inverse. */
public enum Letter {
  X(Generator.X, 'x'),
  X_INVERSE(Generator.X, 'X'),
  Y(Generator.Y, 'y'),
  Y_INVERSE(Generator.Y, 'Y'),
  Z(Generator.Z, 'z'),
  Z_INVERSE(Generator.Z, 'Z');

  private final Generator generator;
  private final char symbol;

  Letter(Generator generator, char symbol) {
    this.generator = generator;
    this.symbol = symbol;
  }

  public static Letter of(Generator generator, boolean inverted) {
    return withSymbol(inverted ? (char) (generator.symbol() - 'a' + 'A') : generator.symbol());
  }

  static Letter withSymbol(char symbol) {
    return switch (symbol) {
      case 'x' -> X;
      case 'X' -> X_INVERSE;
      case 'y' -> Y;
      case 'Y' -> Y_INVERSE;
      case 'z' -> Z;
      case 'Z' -> Z_INVERSE;
      default -> throw new IllegalArgumentException(symbol + " is no letter");
    };
  }

  public Generator generator() {
    return generator;
  }

  public boolean isInverted() {
    return symbol != generator.symbol();
  }

  public Letter inverse() {
    return of(generator, !isInverted());
  }

  /** The letter in plain text, where a capital is an inverse. */
  char symbol() {
    return symbol;
  }
}
