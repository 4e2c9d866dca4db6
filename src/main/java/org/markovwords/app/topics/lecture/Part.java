package org.markovwords.app.topics.lecture;

/** The parts of a lecture, in the order in which they are told. */
enum Part {
  SEGMENT("The segment"),
  /** One frame for the rule that gives the letters, and then one for each letter. */
  LETTERS("The word and its matrix"),
  CORNER("The number in the corner"),
  /** Only in a lecture on the unshifted segment L_t. */
  SOLUTION("A solution of the equation"),
  /** Only in a lecture on the shifted segment L̄_t. */
  COHN_MATRIX("The Cohn matrix"),
  /**
   * One frame for the rule that gives the signs, and then one for each crossing that gives a sign.
   */
  SIGNS("The signs"),
  RUNS("The runs of equal signs"),
  FRACTION("The continued fraction"),
  /** Only in a lecture on the shifted segment L̄_t. */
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
