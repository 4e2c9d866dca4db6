package org.markovwords.app.link;

/** The tabs of the page. */
public enum View {
  SEGMENT("Segment"),
  TREES("Trees"),
  SEARCH("Search"),
  BEYOND("Beyond"),
  GUIDE("Guide");

  private final String title;

  View(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
