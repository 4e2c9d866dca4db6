package org.markovwords.figure.segment;

import org.markovwords.figure.scene.Scene;
import org.markovwords.math.farey.Slope;

/**
 * The space that a lattice figure has, in pixels. It takes the whole width, and the height that it
 * needs between the least and the most.
 */
public record Room(Medium medium, double width, double leastHeight, double mostHeight) {
  /** Where a figure is seen. */
  public enum Medium {
    /** The page, which grows so that a short ribbon is seen whole. */
    PAGE,
    /** A frame, which cannot grow. */
    FRAME,
    /** A file. Nobody can move along it, so a ribbon takes a whole sheet and has no overview. */
    PAPER
  }

  /** The line of an article and the height of its text without a caption, in points. */
  static final int LINE_POINTS = 345;

  static final int SHEET_POINTS = 500;

  /** On paper, the least legible size is set at 7 pt. */
  private static final double PIXELS_PER_POINT = Scene.LEGIBLE / 7;

  /** The width of the figure in the frame for which a snippet's height is measured. */
  private static final double SNIPPET_WIDTH = 736;

  /** On a page of at least this width, a ribbon with p and q up to the bound is shown whole. */
  private static final double WIDE_PAGE = 700;

  private static final int WHOLE_UP_TO = 13;

  /** Tall enough for steep slopes, and low enough to leave the word on the first screen. */
  public static Room onPage(double width) {
    return new Room(Medium.PAGE, width, 200, 470);
  }

  /** One height for every slope, so that a widget still fits its frame after an edit. */
  public static Room steady(double width) {
    return new Room(Medium.FRAME, width, 350, 350);
  }

  /**
   * For a widget whose slope is locked. Its frame may have been measured around the upright figure,
   * so no layout is higher than that.
   */
  public static Room locked(Content content, double width) {
    Room measured = onPage(Math.max(width, SNIPPET_WIDTH));
    return new Room(
        Medium.FRAME, width, measured.leastHeight, Viewport.fitted(content, measured).height());
  }

  public static Room onPaper() {
    return new Room(Medium.PAPER, Scene.PAPER_WIDTH, 0, 560);
  }

  /** The height that a ribbon fills with rows. */
  double heightForRows(Content content) {
    Slope slope = content.segment().slope();
    boolean whole = width >= WIDE_PAGE && Math.max(slope.p(), slope.q()) <= WHOLE_UP_TO;
    return switch (medium) {
      case PAGE -> whole ? Double.POSITIVE_INFINITY : mostHeight;
      case FRAME -> Viewport.fitted(content, this).height();
      case PAPER -> SHEET_POINTS * PIXELS_PER_POINT;
    };
  }
}
