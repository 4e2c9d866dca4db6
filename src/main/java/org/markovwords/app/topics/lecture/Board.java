package org.markovwords.app.topics.lecture;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.text.notation.Formula;

/**
 * The places of a lecture's figure and text, which are the same in all its frames. Lengths are in
 * the figure's pixels, which a writer scales to its window or its slide.
 *
 * @param beside whether the text stands beside the figure. Otherwise the sentence is above it, and
 *     the results are below.
 * @param readingHeight the height that is kept for the word or the signs
 */
record Board(
    Storyboard storyboard, Layout layout, boolean beside, double textWidth, double readingHeight) {
  static final double EM = 13;

  /**
   * The heights of two lines of a sentence, of a matrix, and of a line of the word or the signs.
   */
  static final double SENTENCE = 34;

  static final double DISPLAY = 37;
  private static final double PLAIN_LINE = 20;
  private static final double LINE_OF_RUNS = 30;

  /** The height that a figure gives up to the spaces between the lines, if its labels allow. */
  private static final double AIR = 20;

  /**
   * The width of the text beside a figure, also as a share of the board, and the gap between them.
   */
  private static final double LEAST_COLUMN = 185;

  private static final double COLUMN_SHARE = 0.42;
  private static final double MOST_COLUMN = 340;
  static final double GUTTER = 12;

  /** A figure has margins of its own, so it may reach this far into each of the board's. */
  private static final double OVERHANG = 10;

  /** The most lines of signs under a figure, and beside one. */
  private static final int LINES_ACROSS = 2;

  private static final int LINES_IN_COLUMN = 3;

  /** The text goes beside the figure only if that makes the figure so many times as large. */
  private static final double WORTH_A_COLUMN = 1.4;

  /** With a longer unit than this the labels grow no more, and a column would gain nothing. */
  private static final double AMPLE_UNIT = 80;

  /**
   * The sizes of the word or the signs, as shares of the usual one: where there is room, where that
   * saves a line, where that keeps the lattice upright, and before a part of them is left out.
   */
  private static final double LARGEST_SCALE = 1.4;

  private static final double SLIGHTLY_SMALLER = 0.95;
  private static final double TO_STAY_UPRIGHT = 0.8;
  private static final double LEAST_SCALE = 0.65;
  private static final double SHRINKING = 0.98;

  /** No board holds the letters of more crossings than this, so they are not even measured. */
  private static final int MOST_CROSSINGS = 400;

  /** Room in a line for the word's name or for dots, and between two formulas, in ems. */
  private static final double ROOM_FOR_NAME = 3.5;

  private static final double ROOM_FOR_DOTS = 1;
  private static final double BETWEEN_DISPLAYS = 2;

  /**
   * The word or the signs as a frame sets them, with those that it has not yet read.
   *
   * @param scale the share of the usual size at which they fit
   */
  record Lines(List<Reading> lines, double scale, double lineHeight) {
    double height() {
      return lines.size() * scale * lineHeight;
    }
  }

  /**
   * Stands the lattice upright if its labels are then legible, and otherwise makes it a ribbon.
   *
   * @param fineness how many of the figure's pixels go to one of the board's
   */
  static Board of(Storyboard storyboard, double width, double height, double fineness) {
    // The signs need more room than the letters, so the last frame decides.
    Outline outline = storyboard.outline();
    Content content = outline.content().with(storyboard.layers(outline.last().part()));
    double reading = Math.min(LINES_ACROSS * LINE_OF_RUNS, heightWanted(content, width));
    double across = fineness * (width + 2 * OVERHANG);
    double between = fineness * (height - SENTENCE - DISPLAY - reading);
    Viewport tight = Viewport.filling(content, across, between);
    Viewport airy = Viewport.filling(content, fineness * width, between - AIR);
    double leastColumn = Math.max(LEAST_COLUMN, COLUMN_SHARE * width);
    Viewport left =
        Viewport.filling(content, fineness * (width - leastColumn - GUTTER), fineness * height);
    if (isLegible(airy)
        && (airy.unit() > AMPLE_UNIT || left.unit() < WORTH_A_COLUMN * airy.unit())) {
      return new Board(storyboard, airy, false, width, reading);
    } else if (isLegible(left) && (!isLegible(tight) || left.unit() > tight.unit())) {
      double column = Math.min(MOST_COLUMN, width - left.width() / fineness - GUTTER);
      double lines = Math.min(LINES_IN_COLUMN * LINE_OF_RUNS, heightWanted(content, column));
      return new Board(storyboard, left, true, column, lines);
    } else if (isLegible(tight)) {
      return new Board(storyboard, tight, false, width, reading);
    }
    // The figure comes first, so the word and the signs may have to make do with one line.
    double overOneLine = between + fineness * (reading - LINE_OF_RUNS);
    Viewport taller = Viewport.filling(content, across, overOneLine);
    if (isLegible(taller) && heightWanted(content, width / TO_STAY_UPRIGHT) == LINE_OF_RUNS) {
      return new Board(storyboard, taller, false, width, LINE_OF_RUNS);
    }
    Ribbon ribbon = ribbon(content, across, between);
    return ribbon.lettering().isLegible()
        ? new Board(storyboard, ribbon, false, width, reading)
        : new Board(storyboard, ribbon(content, across, overOneLine), false, width, LINE_OF_RUNS);
  }

  /** With no labels any scale counts as legible, but a narrow board leaves a column no room. */
  private static boolean isLegible(Viewport upright) {
    return upright.unit() > 0 && upright.lettering().isLegible();
  }

  /** The overview is given up if that lets the whole segment be seen at once. */
  private static Ribbon ribbon(Content content, double width, double height) {
    Room room = new Room(Room.Medium.FRAME, width, height, height);
    Ribbon usual = Ribbon.of(content, room).cropped();
    Ribbon bare = Ribbon.withoutOverview(content, room);
    return !usual.isWhole() && bare.isWhole() && bare.lettering().isLegible() ? bare : usual;
  }

  /** The height that all the word, or all the signs, would take at their usual size. */
  private static double heightWanted(Content content, double width) {
    Stretch whole = content.segment().whole();
    if (whole.length() > MOST_CROSSINGS) {
      return Double.POSITIVE_INFINITY;
    }
    Reading.Kind tallest = content.has(Layer.SIGNS) ? Reading.Kind.RUNS : Reading.Kind.LETTERS;
    Reading reading = Reading.of(tallest, content, whole);
    return Math.max(
        LINE_OF_RUNS,
        set(tallest, reading, width, SLIGHTLY_SMALLER).lines().size() * lineHeight(tallest));
  }

  private static double lineHeight(Reading.Kind kind) {
    return kind == Reading.Kind.RUNS ? LINE_OF_RUNS : PLAIN_LINE;
  }

  private static Lines set(Reading.Kind kind, Reading reading, double width, double scale) {
    double opening = kind == Reading.Kind.LETTERS ? ROOM_FOR_NAME : ROOM_FOR_DOTS;
    return new Lines(reading.lines(width / EM / scale - opening), scale, lineHeight(kind));
  }

  /** The layout of a frame. A ribbon turns its pages as the walk goes on. */
  Layout layout(Frame frame) {
    Layout shown = layout.showing(frame.layers());
    int last = layout.content().segment().whole().to() - 1;
    return shown instanceof Ribbon ribbon
        ? ribbon.reaching(Math.max(0, Math.min(last, frame.focus().firstHidden() - 1)))
        : shown;
  }

  Scene figure(Frame frame) {
    return LatticeFigure.draw(layout(frame), frame.focus());
  }

  /**
   * The frame's sentence.
   *
   * @param coloured whether the figure's colours can be told apart
   */
  String sentence(Frame frame, boolean coloured) {
    return new Sentences(storyboard.outline(), layout instanceof Ribbon, coloured).of(frame.cue());
  }

  /** What stands before the word or the signs: the word's name, and dots for what is left out. */
  Formula opening(Frame frame) {
    String name = layout.content().segment().shifted() ? "\\bar\\omega_t = {}" : "\\omega_t = {}";
    boolean cut = stretchRead(frame).from() > layout.content().segment().whole().from();
    return Formula.of((frame.cue().part().isAboutSigns() ? "" : name) + (cut ? "…\\," : ""));
  }

  /** All the word or all the signs if they fit, and otherwise those of the ribbon's page. */
  Lines reading(Frame frame) {
    return fitted(frame.reading(), stretchRead(frame));
  }

  private Stretch stretchRead(Frame frame) {
    Stretch whole = layout.content().segment().whole();
    boolean fits =
        whole.length() <= MOST_CROSSINGS && fitted(frame.reading(), whole).scale() >= LEAST_SCALE;
    return fits ? whole : inView(frame);
  }

  /** The crossings that a frame's figure has. */
  Stretch inView(Frame frame) {
    return layout(frame) instanceof Ribbon ribbon
        ? ribbon.inView()
        : layout.content().segment().whole();
  }

  /** A reading as large as its height allows, but not so large that it needs another line. */
  private Lines fitted(Reading.Kind kind, Stretch stretch) {
    Reading reading = Reading.of(kind, layout.content(), stretch);
    int fewest = set(kind, reading, textWidth, SLIGHTLY_SMALLER).lines().size();
    Lines lines = set(kind, reading, textWidth, LARGEST_SCALE);
    while (lines.height() > readingHeight || lines.lines().size() > fewest) {
      lines = set(kind, reading, textWidth, lines.scale() * SHRINKING);
    }
    return lines;
  }

  /** A frame's formulas, row by row. In a column each has a row to itself. */
  List<List<Display>> rows(Frame frame) {
    List<List<Display>> rows = new ArrayList<>();
    List<Display.Term> pieces = new ArrayList<>();
    frame.calculation().forEach(piece -> pieces.add(new Display.Plain(piece, false)));
    if (beside) {
      frame.displays().forEach(display -> rows.add(List.of(display)));
      pieces.forEach(piece -> rows.add(List.of(Display.of(piece))));
    } else {
      rows.add(frame.displays());
      if (!pieces.isEmpty()) {
        rows.add(List.of(new Display(pieces)));
      }
    }
    return rows;
  }

  /** The share of the usual size at which a frame's widest row fits. */
  double displayScale(Frame frame) {
    double ems = 0;
    for (List<Display> row : rows(frame)) {
      double widths = row.stream().mapToDouble(Display::width).sum();
      ems = Math.max(ems, widths + BETWEEN_DISPLAYS * (row.size() - 1));
    }
    return ems * EM > textWidth ? textWidth / EM / ems : 1;
  }
}
