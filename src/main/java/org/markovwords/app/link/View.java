package org.markovwords.app.link;

/** The tabs of the page. */
public enum View {
  SEGMENT("Segment"),
  GUIDE("Guide"),
  PAPER("Paper"),
  TREES("Trees"),
  SEARCH("Search"),
  BEYOND("Beyond");

  private final String title;

  View(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether the view is an article in sections, which scrolls under the sticky input fields. */
  public boolean isText() {
    return this == PAPER || this == GUIDE;
  }
}
