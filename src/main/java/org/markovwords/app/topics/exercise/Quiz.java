package org.markovwords.app.topics.exercise;

/** What a walk asks for before it shows it. */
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
