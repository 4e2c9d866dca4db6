package org.markovwords.figure.scene;

import org.markovwords.math.words.Generator;

/**
 * What a mark is drawn in. On screen the style sheet gives each its colour. The three hues are
 * darker forms of Okabe and Ito's blue, vermilion and bluish green.
 */
public enum Ink {
  INK("1D1B18", "000000"),
  MUTED("625D55", "555555"),
  FAINT("CFC9BD", "C4C4C4"),
  PAPER("FFFFFF", "FFFFFF"),
  SHADE("EDE9DF", "EEEEEE"),
  DEEP("D3CCBB", "CCCCCC"),
  TRAIL("B9A6D6", "A0A0A0"),
  LIT("FCE79A", "D8D8D8"),
  X("0A5FA5", "000000"),
  Y("B0440A", "000000"),
  Z("066B50", "000000"),
  /** On screen only: a target for the pointer, unseen until it is lit. */
  HALO("", ""),
  /** On screen only: what can be clicked. */
  GUIDE("", "");

  private final String colour;
  private final String grey;

  Ink(String colour, String grey) {
    this.colour = colour;
    this.grey = grey;
  }

  public static Ink of(Generator generator) {
    return switch (generator) {
      case X -> X;
      case Y -> Y;
      case Z -> Z;
    };
  }

  public boolean isPrinted() {
    return !colour.isEmpty();
  }

  /** The colour in a file, as RRGGBB. */
  public String hexadecimal(boolean blackAndWhite) {
    return blackAndWhite ? grey : colour;
  }
}
