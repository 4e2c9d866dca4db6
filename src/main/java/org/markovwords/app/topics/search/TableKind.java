package org.markovwords.app.topics.search;

/** What the Search view lists. */
public enum TableKind {
  NUMBERS("Numbers"),
  SLOPES("Slopes"),
  COLLISIONS("Collisions"),
  /** The equations that have a collision. */
  EQUATIONS("Which k collide?");

  private final String title;

  TableKind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
