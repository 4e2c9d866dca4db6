package org.markovwords.app.html;

import org.markovwords.text.notation.Markup;

/** The source of a statement: this paper, other papers, or the page's own computation. */
public enum Provenance {
  PAPER("In the paper"),
  OTHER_PAPERS("In other papers"),
  COMPUTED("Computed here"),
  OBSERVED("Only observed");

  private final String title;

  Provenance(String title) {
    this.title = title;
  }

  /** A small-print paragraph, headed by the name of this source. */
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
