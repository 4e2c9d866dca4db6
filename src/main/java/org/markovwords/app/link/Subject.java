package org.markovwords.app.link;

import java.util.List;

/** Something that can be exported. */
public enum Subject {
  EXAMPLE("The whole example"),
  RESULT("Result"),
  SPECTRUM("Spectrum"),
  LATTICE("Lattice figure"),
  FENCE("Fence poset"),
  TREE("Tree"),
  PLOT("Plot"),
  TABLE("Table");

  private final String title;

  Subject(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean isFigure() {
    return formats().contains(Format.SVG);
  }

  public List<Format> formats() {
    return switch (this) {
      case EXAMPLE ->
          List.of(
              Format.LATEX, Format.JSON, Format.SAGE, Format.GP, Format.GAP, Format.MATHEMATICA);
      case RESULT, SPECTRUM -> List.of(Format.TEXT, Format.LATEX);
      case LATTICE, FENCE, TREE, PLOT -> List.of(Format.SVG, Format.PNG, Format.TIKZ);
      case TABLE -> List.of(Format.SPREADSHEET, Format.CSV, Format.LATEX, Format.B_FILE);
    };
  }
}
