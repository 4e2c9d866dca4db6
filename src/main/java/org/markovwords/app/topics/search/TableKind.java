package org.markovwords.app.topics.search;

/** What the Search view lists. */
public enum TableKind {
  NUMBERS("Numbers"),
  SLOPES("Slopes"),
  COLLISIONS("Collisions");

  private final String title;

  TableKind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
