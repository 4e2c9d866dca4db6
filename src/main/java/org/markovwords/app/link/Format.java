package org.markovwords.app.link;

/** A file format for exports. */
public enum Format {
  TEXT("Plain text", "txt"),
  LATEX("LaTeX", "tex"),
  BEAMER("Beamer", "tex"),
  SVG("SVG", "svg"),
  SVG_TEXT("SVG with editable text", "svg"),
  PNG("PNG", "png"),
  TIKZ("TikZ", "tikz"),
  JSON("JSON", "json"),
  SAGE("SageMath", "sage"),
  GP("PARI/GP", "gp"),
  GAP("GAP", "g"),
  MATHEMATICA("Mathematica", "wl"),
  SPREADSHEET("CSV for spreadsheets", "csv"),
  CSV("CSV for programs", "csv"),
  B_FILE("OEIS b-file", "txt");

  private final String title;
  private final String extension;

  Format(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  public String extension() {
    return extension;
  }
}
