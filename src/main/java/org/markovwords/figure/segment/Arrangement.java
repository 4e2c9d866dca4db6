package org.markovwords.figure.segment;

/** The reader's choice of layout: the upright lattice, or a {@link Ribbon}. */
public enum Arrangement {
  /** Upright if every chosen label can be read so, and otherwise the ribbon. */
  AUTO("Automatic"),
  UPRIGHT("Upright"),
  RIBBON("Ribbon");

  private final String title;

  Arrangement(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The whole lattice, or the ribbon from its start. */
  public Layout layOut(Content content, Room room) {
    Viewport upright = Viewport.fitted(content, room);
    boolean ribbon = this == RIBBON || (this == AUTO && !upright.lettering().isLegible());
    return ribbon ? Ribbon.of(content, room) : upright;
  }
}
