package org.markovwords.words;

/** A generator or its inverse. */
public enum Letter {
  X(Generator.X, false),
  X_INVERSE(Generator.X, true),
  Y(Generator.Y, false),
  Y_INVERSE(Generator.Y, true),
  Z(Generator.Z, false),
  Z_INVERSE(Generator.Z, true);

  private final Generator generator;
  private final boolean inverted;

  Letter(Generator generator, boolean inverted) {
    this.generator = generator;
    this.inverted = inverted;
  }

  public static Letter of(Generator generator, boolean inverted) {
    if (generator == Generator.X) {
      return inverted ? X_INVERSE : X;
    } else if (generator == Generator.Y) {
      return inverted ? Y_INVERSE : Y;
    }
    return inverted ? Z_INVERSE : Z;
  }

  public Generator generator() {
    return generator;
  }

  public boolean isInverted() {
    return inverted;
  }

  public Letter inverse() {
    return of(generator, !inverted);
  }

  /** The letter in plain text, where a capital is an inverse. */
  public char symbol() {
    return inverted ? (char) (generator.symbol() - 'a' + 'A') : generator.symbol();
  }
}
