package org.markovwords.app.html;

import org.markovwords.text.notation.Markup;

/** Where a statement comes from. Its name heads the statement, so that the kinds are kept apart. */
public enum Provenance {
  PAPER("In the paper"),
  OTHER_PAPERS("In other papers"),
  COMPUTED("Computed here"),
  OBSERVED("Only observed");

  private final String title;

  Provenance(String title) {
    this.title = title;
  }

  /** A quiet paragraph of prose, under this name. */
  public Markup note(String sentences) {
    return new Markup()
        .start("p", "note provenance")
        .start("b")
        .text(title)
        .end()
        .text(" ")
        .add(Typeset.prose(sentences))
        .end();
  }
}
