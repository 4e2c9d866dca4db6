package org.markovwords.app.link;

/** The tabs of the page. */
public enum View {
  SEGMENT("Segment"),
  PAPER("Paper"),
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

  /**
   * Whether the view is a text in steps, which is read from top to bottom under the pinned fields.
   */
  public boolean isText() {
    return this == PAPER || this == GUIDE;
  }
}
