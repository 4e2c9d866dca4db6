package org.markovwords.app.topics.guide;

import java.util.List;
import org.markovwords.support.Names;

/** The steps of the guide, in the order of reading. */
public enum GuideStep {
  EQUATION("Markov’s equation"),
  TREE("A tree of solutions"),
  SLOPES("Slopes name the solutions"),
  SEGMENT("The segment"),
  LETTERS("The edges spell a word"),
  MATRICES("From the word to the number"),
  SIGNS("The signs and their runs"),
  EXERCISE("Try it yourself"),
  FENCE("From the signs to the number"),
  AGREEMENT("Why the two ways agree"),
  UNIQUENESS("An open question"),
  REASON("Why these numbers matter");

  private final String title;

  GuideStep(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** The step's number, counted from 1. */
  public int number() {
    return List.of(values()).indexOf(this) + 1;
  }

  /** The name of its section and of its panel. */
  String id() {
    return "guide-" + Names.of(this);
  }
}
