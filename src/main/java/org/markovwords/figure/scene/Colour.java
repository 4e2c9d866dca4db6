package org.markovwords.figure.scene;

import org.markovwords.math.words.Generator;

/**
 * Every colour of the page and its exports, in the light theme, the dark theme and greyscale. X, Y
 * and Z are darker forms of Okabe and Ito's blue, vermilion and bluish green. Text has a contrast
 * of 4.5 or more.
 */
public enum Colour {
  INK("1D1B18", "EBE7DF", "000000"),
  MUTED("625D55", "B3AEA4", "555555"),
  FAINT("CFC9BD", "44454A", "C4C4C4"),
  PAPER("FDFCF8", "191A1C", "FFFFFF"),
  SHADE("F0ECE2", "27282C", "EEEEEE"),
  DEEP("D9D2C2", "3D3E44", "CCCCCC"),
  TRAIL("C4B3DF", "5D4A80", "A0A0A0"),
  LIT("FDEEB3", "4A3F12", "D8D8D8"),
  X("0A5FA5", "7DBDF5", "000000"),
  Y("A83F08", "F7A468", "000000"),
  Z("066B50", "5FD3AB", "000000"),
  /** A second line beside one in INK. */
  ACCENT("7A3FC4", "C3A2F5", "777777"),
  PROBLEM("B01030", "FF8FA0", "000000"),
  /** TINT1 to TINT6 are a scale from low to high. INK is legible on each. */
  TINT1("F1ECF5", "282532", "F2F2F2"),
  TINT2("E4DBEF", "332D45", "E3E3E3"),
  TINT3("D5C8E7", "3F3558", "D3D3D3"),
  TINT4("C4B3DF", "4D3F6C", "C2C2C2"),
  TINT5("B09BD2", "5D4A80", "B0B0B0"),
  TINT6("9C84C4", "6C5694", "9C9C9C"),
  /** On screen only: the colour of a pointer target, transparent until it is highlighted. */
  HALO("00000000", "00000000", ""),
  /** On screen only: the lattice points that can be clicked, and the borders of controls. */
  GUIDE("8D867A", "85837E", "");

  private final String light;
  private final String dark;
  private final String grey;

  Colour(String light, String dark, String grey) {
    this.light = light;
    this.dark = dark;
    this.grey = grey;
  }

  public static Colour of(Generator generator) {
    return switch (generator) {
      case X -> X;
      case Y -> Y;
      case Z -> Z;
    };
  }

  public boolean isPrinted() {
    return !grey.isEmpty();
  }

  /** The colour on screen, in hexadecimal. */
  public String onScreen(boolean darkTheme) {
    return darkTheme ? dark : light;
  }

  /** The colour in a file, as RRGGBB. It is that of the light theme, on white paper. */
  public String hexadecimal(boolean blackAndWhite) {
    return blackAndWhite || this == PAPER ? grey : light;
  }
}
