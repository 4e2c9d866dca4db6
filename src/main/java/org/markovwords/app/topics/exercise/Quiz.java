package org.markovwords.app.topics.exercise;

/** What the exercise asks the reader to name along the segment. */
public enum Quiz {
  OFF("None"),
  LETTERS("Letters"),
  SIGNS("Signs"),
  BOTH("Letters and signs");

  private final String title;

  Quiz(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  boolean asksForLetters() {
    return this == LETTERS || this == BOTH;
  }

  boolean asksForSigns() {
    return this == SIGNS || this == BOTH;
  }
}
