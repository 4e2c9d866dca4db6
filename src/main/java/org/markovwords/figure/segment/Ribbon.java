package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Counts;

/**
 * The layout for a long segment. The lattice is rotated until the segment is level, and the strip
 * of crossed triangles is wrapped into rows like a line of text. On screen it has an {@link
 * Overview}, and scrolls if not all rows fit.
 */
public final class Ribbon implements Layout {
  /**
   * The overview is preferably put below the rows if beside them it would be fewer pixels high than
   * this.
   */
  private static final double LEAST_HEIGHT_BESIDE = 30;

  /**
   * Another position of the overview is chosen only if it shows this many times as much of the
   * ribbon.
   */
  private static final double MUCH_MORE = 1.34;

  private final Rows rows;
  private final Box frame;

  /** The upper left corner of the first row. */
  private final Vec corner;

  private final Optional<Overview> overview;

  /** The number of the lattice line at which the first visible row begins. See {@link Cells}. */
  private final int firstLine;

  private Ribbon(Rows rows, Box frame, Vec corner, Optional<Overview> overview, int line) {
    this.rows = rows;
    this.frame = frame;
    this.corner = corner;
    this.overview = overview;
    Cells cells = rows.cells();
    firstLine = Math.max(cells.first(), Math.min(cells.last() - rows.cellsInView(), line));
  }

  /** The ribbon from its start. */
  public static Ribbon of(Content content, Room room) {
    if (room.medium() == Room.Medium.PAPER) {
      return withoutOverview(content, room);
    }
    Slope slope = content.segment().slope();
    List<Ribbon> choices = new ArrayList<>();
    choices.add(withOverviewBeside(content, room, room.width() / 9));
    choices.add(withOverviewBeside(content, room, room.width() / 14));
    boolean shallow = room.width() / 9 * slope.p() / slope.q() < LEAST_HEIGHT_BESIDE;
    choices.add(shallow ? 0 : choices.size(), withOverviewBelow(content, room));
    double height = room.heightForRows(content);
    Ribbon best = choices.get(0);
    for (Ribbon choice : choices) {
      best = choice.isBetterThan(best, height) ? choice : best;
    }
    return best;
  }

  /** The rows alone, in a frame that is cut down to them. */
  public static Ribbon withoutOverview(Content content, Room room) {
    Rows rows = Rows.fitting(content, room, 0, 0);
    // A tall figure gets the full width, or scaling it to the line width would overflow the page.
    Box frame = frame(rows.count() > 2 ? room.width() : rows.width(), rows.height());
    return new Ribbon(
        rows,
        frame,
        new Vec((frame.width() - rows.width()) / 2, 0),
        Optional.empty(),
        Integer.MIN_VALUE);
  }

  private static Ribbon withOverviewBeside(Content content, Room room, double width) {
    Overview small = Overview.within(content.segment(), width, 150);
    Rows rows = Rows.fitting(content, room, small.width(), 0);
    Box frame = frame(room.width(), Math.max(room.leastHeight(), rows.height()));
    double spare = (frame.width() - rows.width() - small.width()) / 3;
    return new Ribbon(
        rows,
        frame,
        new Vec(spare, (frame.height() - rows.height()) / 2),
        Optional.of(
            small.centredAt(
                new Vec(frame.width() - spare - small.width() / 2, frame.height() / 2))),
        Integer.MIN_VALUE);
  }

  private static Ribbon withOverviewBelow(Content content, Room room) {
    Overview small = Overview.within(content.segment(), Math.min(360, room.width() - 60), 44);
    Rows rows = Rows.fitting(content, room, 0, small.height());
    double used = rows.height() + small.height();
    Box frame = frame(room.width(), Math.max(room.leastHeight(), used));
    double top = (frame.height() - used) / 2;
    return new Ribbon(
        rows,
        frame,
        new Vec((frame.width() - rows.width()) / 2, top),
        Optional.of(small.centredAt(new Vec(frame.width() / 2, top + used - small.height() / 2))),
        Integer.MIN_VALUE);
  }

  private static Box frame(double width, double height) {
    return new Box(new Vec(width / 2, height / 2), Math.ceil(width), Math.ceil(height));
  }

  /**
   * Compares layouts: first by fitting the height, then by showing everything in few rows, then by
   * showing much more.
   */
  private boolean isBetterThan(Ribbon other, double wantedHeight) {
    if (!fits(wantedHeight) || !other.fits(wantedHeight)) {
      return fits(wantedHeight) || (!other.fits(wantedHeight) && crowding() < other.crowding());
    } else if (isWhole() || other.isWhole()) {
      return isWhole() && (!other.isWhole() || rows.count() < other.rows.count());
    }
    return rows.count() * rows.width() > MUCH_MORE * other.rows.count() * other.rows.width();
  }

  private boolean fits(double wantedHeight) {
    return rows.fontSize() >= Scene.LEGIBLE && height() <= wantedHeight;
  }

  private double crowding() {
    return height() / Math.min(rows.fontSize(), Scene.LEGIBLE);
  }

  /** This ribbon without the empty bands above and below it, which are equally high. */
  public Ribbon cropped() {
    double spare =
        Math.min(corner.y(), overviewBox().map(box -> box.corners().get(0).y()).orElse(height()));
    return new Ribbon(
        rows,
        frame(width(), height() - 2 * spare),
        corner.plus(0, -spare),
        overview.map(small -> small.centredAt(small.centre().plus(0, -spare))),
        firstLine);
  }

  private Ribbon from(int line) {
    return new Ribbon(rows, frame, corner, overview, line);
  }

  /** This ribbon scrolled to begin at a crossing, or as near to it as the end allows. */
  public Ribbon startingAt(int index) {
    return from(rows.cells().containing(index));
  }

  /** This ribbon scrolled so that a crossing is near the middle of the view. */
  public Ribbon centredOn(int index) {
    return from(rows.cells().containing(index) - rows.cellsInView() / 2);
  }

  /** This ribbon scrolled by whole pages from the start, until a crossing is visible. */
  public Ribbon reaching(int index) {
    int line = rows.cells().containing(index);
    return from(line - (line - rows.cells().first()) % rows.cellsInView());
  }

  /** This ribbon scrolled by a number of pages, which may be negative. */
  public Ribbon pagedBy(int views) {
    return from(firstLine + views * rows.cellsInView());
  }

  /** This ribbon after a drag of so many pixels to the right. */
  public Ribbon pulled(double pixels) {
    return from(firstLine - (int) Math.floor(pixels / rows.unit() / rows.cells().length() + 0.5));
  }

  /** The overview's bounds. An exported ribbon has no overview. */
  public Optional<Box> overviewBox() {
    return overview.map(Overview::box);
  }

  /** This ribbon centred on the part of the segment that was clicked in the overview. */
  public Ribbon aimedAt(Vec place) {
    double line = overview.orElseThrow().shareAt(place) * rows.cells().last();
    return from((int) Math.floor(line - rows.cellsInView() / 2.0 + 0.5));
  }

  /** The crossings in view. */
  public Stretch inView() {
    return rows.cells().between(firstLine, firstLine + rows.cellsInView());
  }

  /** The visible crossings as text, counted from 1: "1–24 of 95". */
  public String range() {
    Stretch whole = content().segment().whole();
    return Counts.grouped(inView().from() - whole.from() + 1)
        + "–"
        + Counts.grouped(inView().to() - whole.from())
        + " of "
        + Counts.grouped(whole.length());
  }

  public boolean isWhole() {
    return rows.isWhole();
  }

  /** The overview's marks, or none if there is no overview. */
  List<Mark> overviewMarks() {
    double lines = rows.cells().last();
    return overview
        .map(
            small ->
                small.marks(
                    Math.max(0, firstLine / lines),
                    Math.min(1, (firstLine + rows.cellsInView()) / lines)))
        .orElse(List.of());
  }

  @Override
  public Content content() {
    return rows.content();
  }

  @Override
  public double width() {
    return frame.width();
  }

  @Override
  public double height() {
    return frame.height();
  }

  @Override
  public List<Pane> panes() {
    List<Pane> panes = new ArrayList<>();
    for (int row = 0; row < rows.count(); row++) {
      panes.add(rows.pane(firstLine, row, corner));
    }
    return panes;
  }

  @Override
  public Units units() {
    Pane first = rows.pane(firstLine, 0, corner);
    Vec origin =
        first.origin().plus(Math.max(0, firstLine) * rows.cells().length() * rows.unit(), 0);
    return new Units(
        origin,
        rows.unit(),
        rows.unit(),
        "Lengths are in lattice units. The lattice is turned so that the segment lies level, and"
            + " the first row begins at (0,0).");
  }

  @Override
  public Lettering lettering() {
    return Lettering.complete(content(), rows.fontSize());
  }

  @Override
  public Ribbon showing(Set<Layer> layers) {
    Rows same =
        new Rows(
            content().with(layers),
            rows.cells(),
            rows.fontSize(),
            rows.unit(),
            rows.cellsPerRow(),
            rows.count());
    return new Ribbon(same, frame, corner, overview, firstLine);
  }

  @Override
  public boolean shows(int index) {
    return inView().contains(index);
  }
}
