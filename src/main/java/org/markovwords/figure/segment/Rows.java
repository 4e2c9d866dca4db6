package org.markovwords.figure.segment;

import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;

/**
 * The size and number of a ribbon's visible rows. Lengths are in pixels.
 *
 * @param fontSize the font size of the labels
 * @param unit the length of one lattice unit
 * @param cellsPerRow how many {@link Cells} a full row has
 * @param count how many rows are visible
 */
record Rows(
    Content content, Cells cells, double fontSize, double unit, int cellsPerRow, int count) {
  /** More rows on screen would make typing slow. */
  private static final int MOST_ON_SCREEN = 3;

  /** A ribbon that scrolls shows at most this total length of rows, also for speed. */
  private static final double MOST_LENGTH_ON_SCREEN = 1700;

  /** The largest font sizes. A ribbon grows towards them, labels and all, while its rows fit. */
  private static final double LARGEST_ON_SCREEN = 22;

  private static final double LARGEST_ON_PAPER = 15;

  /** The least length of a lattice unit, in ems. Less would crowd the crossings. */
  private static final double LEAST_UNIT_IN_EMS = 4;

  /** The share of its cells that a scrolling ribbon keeps in view when it grows. */
  private static final double LEAST_SHARE_KEPT = 0.55;

  /** Rows that fill less than this share of the height leave much room empty. */
  private static final double SPARSE = 0.62;

  /** The font size is searched in steps of this many pixels: down from legible, and up from it. */
  private static final double SHRINKING_STEP = 0.25;

  private static final double GROWING_STEP = 0.5;

  /** Shrinking stops here, even if the row is still too high. */
  private static final double SMALLEST_FONT = Scene.LEGIBLE / 2;

  private static final double GAP = 6;
  private static final double LINE_OF_NAMES = 20;
  private static final double WIDTH_OF_ORIGIN = 44;

  /** A line of Cohn letters is this many ems high, with their distance from the path. */
  private static final double LINE_OF_COHN_LETTERS = 1.55;

  /** The label of a row's first edge is centred at most this share of the overhang to the left. */
  private static final double FIRST_LABEL_LEAN = 0.7;

  /** Half the width of that label with its clearance: in ems, or if that is more, in units. */
  private static final double HALF_LABEL_IN_EMS = 1.4;

  private static final double HALF_LABEL_IN_UNITS = 0.28;

  /** Room for a stroke at the left end of a row, and for the segment's end point at the right. */
  private static final double ROOM_FOR_STROKE = 2;

  private static final double ROOM_FOR_END_POINT = 8;

  /**
   * Fits as many rows as possible into the room that the overview leaves. Labels shrink below the
   * legible size only if not even one row fits.
   */
  static Rows fitting(Content content, Room room, double takenWidth, double takenHeight) {
    double width = room.width() - takenWidth;
    double height = room.heightForRows(content) - takenHeight;
    double mostHeight = Math.max(height, room.mostHeight() - takenHeight);
    boolean onScreen = room.medium() != Room.Medium.PAPER;
    double ems =
        Math.max(LEAST_UNIT_IN_EMS, Lettering.unitInEms(content, content.has(Layer.SIGNS)));
    Rows least = atSize(content, Scene.LEGIBLE, ems, width, height, onScreen);
    while (least.height() > mostHeight && least.fontSize > SMALLEST_FONT) {
      least = atSize(content, least.fontSize - SHRINKING_STEP, ems, width, height, onScreen);
    }
    double tallest =
        onScreen
            ? Math.min(height, Math.max(least.height(), room.mostHeight() - takenHeight))
            : height;
    // A ribbon that scrolls shows less as it grows. That is worth it only if much room is empty.
    double leastShare = onScreen && least.height() < SPARSE * tallest ? LEAST_SHARE_KEPT : 1;
    for (double fontSize = onScreen ? LARGEST_ON_SCREEN : LARGEST_ON_PAPER;
        fontSize > Scene.LEGIBLE;
        fontSize -= GROWING_STEP) {
      Rows larger = atSize(content, fontSize, ems, width, height, onScreen);
      if (larger.keeps(leastShare, least)
          && larger.height() <= tallest
          && larger.width() <= width) {
        return larger;
      }
    }
    return least;
  }

  /** Whether these are as many rows as the others, and show all that they do, or a share if cut. */
  private boolean keeps(double share, Rows other) {
    return count == other.count
        && (other.isWhole() ? isWhole() : cellsPerRow >= share * other.cellsPerRow);
  }

  private static Rows atSize(
      Content content, double fontSize, double ems, double width, double height, boolean onScreen) {
    Cells cells = Cells.of(content.segment());
    double unit = fontSize * ems;
    Rows empty = new Rows(content, cells, fontSize, unit, 0, 1);
    int perRow = Math.max(1, (int) ((width - empty.width()) / (unit * cells.length())));
    int needed = (cells.count() + perRow - 1) / perRow;
    Rows whole =
        new Rows(content, cells, fontSize, unit, (cells.count() + needed - 1) / needed, needed);
    int most = onScreen ? MOST_ON_SCREEN : needed;
    if (needed == 1 || (needed <= most && whole.height() <= height)) {
      return whole;
    }
    int fit = (int) (height / new Rows(content, cells, fontSize, unit, perRow, 1).height());
    if (onScreen) {
      most = Math.min(most, (int) (MOST_LENGTH_ON_SCREEN / width));
    }
    return new Rows(content, cells, fontSize, unit, perRow, Math.max(1, Math.min(most, fit)));
  }

  int cellsInView() {
    return cellsPerRow * count;
  }

  boolean isWhole() {
    return cellsInView() >= cells.count();
  }

  double width() {
    return leftMargin() + cellsPerRow * cells.length() * unit + rightMargin();
  }

  double height() {
    return count * pitch();
  }

  /**
   * Leaves room for the label of the row's first edge. A steep L̄_t has squares above and below the
   * origin, so "(0, 0)" needs room on the left too.
   */
  private double leftMargin() {
    double least = content.segment().shifted() && cells.first() == 0 ? WIDTH_OF_ORIGIN : 0;
    return Math.max(
        Math.max(least, cells.overhang() * unit + ROOM_FOR_STROKE),
        FIRST_LABEL_LEAN * cells.overhang() * unit
            + Math.max(HALF_LABEL_IN_EMS * fontSize, HALF_LABEL_IN_UNITS * unit));
  }

  private double rightMargin() {
    return cells.overhang() * unit + ROOM_FOR_END_POINT;
  }

  private double pitch() {
    return marginAbove() + bandHeight() + marginBelow();
  }

  /** The height of a line for captions, or for Cohn letters, which grow with the labels. */
  private double lineOfNames() {
    return Math.max(LINE_OF_NAMES, content.has(Layer.COHN) ? LINE_OF_COHN_LETTERS * fontSize : 0);
  }

  private double marginAbove() {
    return content.has(Layer.PARTS) || content.has(Layer.SIDES) || isStraight()
        ? lineOfNames()
        : GAP / 2;
  }

  private double marginBelow() {
    return content.has(Layer.COHN)
            || content.has(Layer.NEIGHBOURS)
            || content.has(Layer.SIDES)
            || isStraight()
        ? lineOfNames()
        : GAP / 2;
  }

  /**
   * Whether the crossed squares lie in one row or column of the lattice, and cropping to them saves
   * height.
   */
  private boolean isStraight() {
    Slope slope = content.segment().slope();
    return (slope.p() == 1 || (slope.q() == 1 && !content.segment().shifted()))
        && straightHeight() + 2 * lineOfNames() < fullHeight() + GAP;
  }

  private double bandHeight() {
    return isStraight() ? straightHeight() : fullHeight();
  }

  /** A corner (x, y) of a crossed square has |qy − px| < p + q, or equality where L̄_t begins. */
  private double fullHeight() {
    Segment segment = content.segment();
    return 2
        * unit
        * (segment.slope().pPlusQ() - (segment.shifted() ? 0 : 1))
        / cells.segmentLength();
  }

  /** In a straight row, qy − px changes by 1 from square to square. */
  private double straightHeight() {
    return unit * (content.segment().slope().pPlusQ() + cellsPerRow) / cells.segmentLength();
  }

  /**
   * The pane of the row that begins at a lattice line, with its upper left corner at {@code
   * corner}.
   */
  Pane pane(int line, Vec corner) {
    Slope slope = content.segment().slope();
    int end = Math.min(cells.last(), line + cellsPerRow);
    double scale = unit / cells.segmentLength();
    double cell = cells.length() * unit;
    double used = leftMargin() + (end - line) * cell + rightMargin();
    Vec middle = corner.plus(used / 2, marginAbove() + bandHeight() / 2);
    // A straight row of squares passes from one side of the segment to the other.
    double share = (line + end) / 2.0 / cells.last();
    double drop = isStraight() ? (0.5 - share) * (slope.q() - slope.p()) * scale : 0;
    return new Pane(
        content.segment(),
        cells.between(line, end),
        new Box(middle, used, isStraight() ? bandHeight() : bandHeight() - 2 * Pane.FRINGE),
        new Box(corner.plus(width() / 2, pitch() / 2), width(), pitch()),
        new Vec(corner.x() + leftMargin() - line * cell, middle.y() + drop),
        new Vec(slope.q() * scale, slope.p() * scale));
  }

  Pane pane(int firstLine, int row, Vec corner) {
    return pane(firstLine + row * cellsPerRow, corner.plus(0, row * pitch()));
  }
}
