package org.markovwords.figure.segment;

import org.markovwords.figure.scene.Scene;
import org.markovwords.math.farey.Slope;

/**
 * The space for a lattice figure, in pixels. On screen the figure takes the whole width. Only a
 * ribbon on a wide page or on paper may exceed {@code mostHeight}.
 */
public record Room(Medium medium, double width, double leastHeight, double mostHeight) {
  /** Where a figure is seen. */
  public enum Medium {
    /** The page, which grows so that a short ribbon is seen whole. */
    PAGE,
    /** An embed's iframe, whose height is fixed. */
    FRAME,
    /** The stage or a slide. It is read from afar, so large letters matter more than air. */
    BOARD,
    /** An export. It cannot scroll, so a ribbon may fill a whole sheet and has no overview. */
    PAPER
  }

  /** The text width of LaTeX's article class, and its text height less a caption, in points. */
  static final int LINE_POINTS = 345;

  static final int SHEET_POINTS = 500;

  /** The scale of an export, at which the smallest labels are 7 pt. */
  private static final double PIXELS_PER_POINT = Scene.LEGIBLE / 7;

  /** The figure's width in an iframe of the size that the Share dialog measures. */
  private static final double SNIPPET_WIDTH = 736;

  /**
   * At this width or more, a ribbon with p, q ≤ WHOLE_UP_TO is shown whole, however tall it gets.
   */
  private static final double WIDE_PAGE = 700;

  private static final int WHOLE_UP_TO = 13;

  /** The most height on the page. In a very wide window it grows with the width. */
  static final double USUAL_HEIGHT = 470;

  private static final double HEIGHT_PER_WIDTH = 0.52;

  /**
   * The room on the full page: tall enough for steep slopes, yet leaving the word on the first
   * screen.
   */
  public static Room onPage(double width) {
    return new Room(Medium.PAGE, width, 200, Math.max(USUAL_HEIGHT, HEIGHT_PER_WIDTH * width));
  }

  /** The room in an editable embed. The height is fixed, so that any slope fits the iframe. */
  public static Room steady(double width) {
    return new Room(Medium.FRAME, width, 350, 350);
  }

  /**
   * The room in a locked embed. Its iframe may have been sized for the upright figure, so no layout
   * may be taller than that.
   */
  public static Room locked(Content content, double width) {
    Room measured = new Room(Medium.PAGE, Math.max(width, SNIPPET_WIDTH), 200, USUAL_HEIGHT);
    return new Room(
        Medium.FRAME, width, measured.leastHeight, Viewport.fitted(content, measured).height());
  }

  public static Room onPaper() {
    return onPaper(Scene.PAPER_WIDTH);
  }

  public static Room onPaper(double width) {
    return new Room(Medium.PAPER, width, 0, 560);
  }

  /** The height that a ribbon fills with rows. */
  double heightForRows(Content content) {
    Slope slope = content.segment().slope();
    boolean whole = width >= WIDE_PAGE && Math.max(slope.p(), slope.q()) <= WHOLE_UP_TO;
    return switch (medium) {
      case PAGE -> whole ? Double.POSITIVE_INFINITY : mostHeight;
      case FRAME, BOARD -> Viewport.fitted(content, this).height();
      case PAPER -> SHEET_POINTS * PIXELS_PER_POINT;
    };
  }
}
