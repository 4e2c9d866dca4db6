package org.markovwords.app.topics.lecture;

/** The parts of a lecture, in the order in which they are told. */
enum Part {
  SEGMENT("The segment"),
  /** A walk: the rule, and then a frame for each letter. */
  LETTERS("The word and its matrix"),
  CORNER("The number in the corner"),
  /** For L_t alone. */
  SOLUTION("A solution of the equation"),
  /** For L̄_t alone. */
  COHN_MATRIX("The Cohn matrix"),
  /** A walk: the rule, and then a frame for each crossing that gives a sign. */
  SIGNS("The signs"),
  RUNS("The runs of equal signs"),
  FRACTION("The continued fraction"),
  /** For L̄_t alone. */
  PRODUCT("The Cohn matrix from the runs");

  private final String title;

  Part(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean isAboutSigns() {
    return compareTo(SIGNS) >= 0;
  }
}
