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
 * The layout of a lecture's figure and text, which is the same in all its frames. The text is a
 * sentence, the word or the signs read so far (a {@link Reading}), and displayed formulas. Lengths
 * are in board pixels, which the stage and the slides scale to their own size.
 *
 * @param beside whether the text is in a column beside the figure. Otherwise the sentence is above
 *     the figure, and the rest is below.
 * @param readingHeight the height reserved for the word or the signs
 */
record Board(
    Storyboard storyboard, Layout layout, boolean beside, double textWidth, double readingHeight) {
  static final double EM = 13;

  /**
   * Heights, in order: a two-line sentence, a displayed matrix, a line of letters or signs, and a
   * line of signs with braces under its runs.
   */
  static final double SENTENCE = 34;

  static final double DISPLAY = 37;
  private static final double PLAIN_LINE = 20;
  private static final double LINE_OF_RUNS = 30;

  /**
   * The height taken from the figure for gaps between the lines of text, if its labels stay
   * legible.
   */
  private static final double AIR = 20;

  /**
   * The text column beside a figure, in order: its least width, its least fraction of the board's
   * width, its greatest width, and its gap from the figure.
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

  /**
   * Beyond this lattice unit, in pixels, the labels stop growing, so moving the text into a column
   * would gain nothing.
   */
  private static final double AMPLE_UNIT = 80;

  /**
   * Font scales for the word or the signs, in order: the largest, the least accepted to save a
   * line, the least accepted to keep the lattice upright, and the least before only a part is
   * shown.
   */
  private static final double LARGEST_SCALE = 1.4;

  private static final double SLIGHTLY_SMALLER = 0.95;
  private static final double TO_STAY_UPRIGHT = 0.8;
  private static final double LEAST_SCALE = 0.65;
  private static final double SHRINKING = 0.98;

  /**
   * The word or the signs of more crossings than this fit on no board, so they are not measured.
   */
  private static final int MOST_CROSSINGS = 400;

  /**
   * Widths in ems, in order: the word's name, a leading ellipsis, and the gap between two formulas.
   */
  private static final double ROOM_FOR_NAME = 3.5;

  private static final double ROOM_FOR_DOTS = 1;
  private static final double BETWEEN_DISPLAYS = 2;

  /**
   * The word or the signs of a frame, broken into lines. They include those not yet uncovered.
   *
   * @param scale the font scale at which they fit
   */
  record Lines(List<Reading> lines, double scale, double lineHeight) {
    double height() {
      return lines.size() * scale * lineHeight;
    }
  }

  /**
   * Lays out a board of this size. The lattice is upright if its labels are then legible. Otherwise
   * it is a {@link Ribbon}, rotated so that the segment is level and wrapped into rows.
   *
   * @param fineness figure pixels per board pixel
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
    // The figure has priority, so try again with only one line for the word or the signs.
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

  /**
   * Whether an upright layout is legible. The unit is tested too: a narrow board can leave no width
   * beside the text column, and a figure with no labels counts as legible at any unit.
   */
  private static boolean isLegible(Viewport upright) {
    return upright.unit() > 0 && upright.lettering().isLegible();
  }

  /**
   * A ribbon of this size. Its overview of the lattice is dropped if that brings the whole segment
   * legibly into view.
   */
  private static Ribbon ribbon(Content content, double width, double height) {
    Room room = new Room(Room.Medium.FRAME, width, height, height);
    Ribbon usual = Ribbon.of(content, room).cropped();
    Ribbon bare = Ribbon.withoutOverview(content, room);
    return !usual.isWhole() && bare.isWhole() && bare.lettering().isLegible() ? bare : usual;
  }

  /**
   * The height that the whole word, or all the signs, would take at this width, with the lines
   * broken at {@link #SLIGHTLY_SMALLER}.
   */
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

  /** The layout of a frame's figure. A ribbon shows the page that holds the last crossing read. */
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

  /**
   * The word or the signs at the largest scale that fits the reserved height, and needs no more
   * lines than at {@link #SLIGHTLY_SMALLER}.
   */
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

  /** The font scale, at most 1, at which a frame's widest row of formulas fits. */
  double displayScale(Frame frame) {
    double ems = 0;
    for (List<Display> row : rows(frame)) {
      double widths = row.stream().mapToDouble(Display::width).sum();
      ems = Math.max(ems, widths + BETWEEN_DISPLAYS * (row.size() - 1));
    }
    return ems * EM > textWidth ? textWidth / EM / ems : 1;
  }
}
