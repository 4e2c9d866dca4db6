package org.markovwords.figure.tree;

/** Which of the paper's trees is drawn. All have one shape. */
public enum TreeKind {
  FAREY("Farey"),
  GM("GM numbers"),
  WORD("Words"),
  COHN("Cohn words"),
  MATRIX("Monodromy matrices"),
  COHN_MATRIX("Cohn matrices");

  private final String title;

  TreeKind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
