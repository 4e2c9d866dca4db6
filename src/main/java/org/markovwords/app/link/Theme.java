package org.markovwords.app.link;

/** The colours of the page. A transparent one takes the background of its host. */
public enum Theme {
  AUTO("Automatic"),
  LIGHT("Light"),
  DARK("Dark"),
  TRANSPARENT("Transparent"),
  TRANSPARENT_DARK("Transparent, light ink");

  private final String title;

  Theme(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
