package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.text.notation.Formula;

/** A label of one or two lines of text, with its bounding box. */
record TextBlock(Box box, List<Mark.Text> lines) {
  /** The space between two lines, in ems. */
  private static final double LEADING = 0.1;

  /** The space above minus signs. With less, they would read as an underline of the letter. */
  private static final double LEADING_ABOVE_MINUS = 0.5;

  /** Minus signs alone keep this much height clear, or they would merge with a level line. */
  private static final double LEAST_HEIGHT = 0.66;

  /** The space between the parts of a label that is set on one line. */
  private static final double SPACE = 0.2;

  /** An edge stops this many ems short of its label. Nearer, it would seem to strike the letter. */
  static final double AIR = 0.42;

  /** What is left of a line beside a label is dropped if it is shorter than this, like a speck. */
  private static final double SHORTEST_STUB = 0.25;

  /** The formulas that are not empty, one above the other and centred on the origin. */
  static TextBlock stacked(List<Formula> formulas, double size, Colour colour) {
    List<Mark.Text> lines = new ArrayList<>();
    double width = 0;
    double bottom = 0;
    for (Formula formula : formulas) {
      if (!formula.isEmpty()) {
        Mark.Text text = new Mark.Text(new Vec(0, 0), formula, size, colour);
        Box own = text.box();
        double leading = text.isDashes() ? LEADING_ABOVE_MINUS : LEADING;
        double top = lines.isEmpty() ? 0 : bottom + leading * size;
        lines.add(moved(text, 0, top + own.height() / 2 - own.centre().y()));
        width = Math.max(width, own.width());
        bottom = top + own.height();
      }
    }
    Box box = new Box(new Vec(0, bottom / 2), width, Math.max(bottom, LEAST_HEIGHT * size));
    return new TextBlock(box, lines).at(new Vec(0, 0));
  }

  /** This label with its lines set side by side. */
  TextBlock inRow() {
    if (lines.size() == 1) {
      return this;
    }
    List<Mark.Text> row = new ArrayList<>();
    double right = 0;
    double top = 0;
    double bottom = 0;
    for (Mark.Text line : lines) {
      double left = row.isEmpty() ? 0 : right + SPACE * line.size();
      Mark.Text text =
          moved(line, left + line.box().width() / 2 - line.box().centre().x(), -line.centre().y());
      row.add(text);
      right = left + text.box().width();
      top = Math.min(top, text.box().centre().y() - text.box().height() / 2);
      bottom = Math.max(bottom, text.box().centre().y() + text.box().height() / 2);
    }
    return new TextBlock(new Box(new Vec(right / 2, (top + bottom) / 2), right, bottom - top), row);
  }

  /** This label moved so that its centre is at a point. */
  TextBlock at(Vec place) {
    List<Mark.Text> moved = new ArrayList<>();
    for (Mark.Text line : lines) {
      moved.add(moved(line, place.x() - box.centre().x(), place.y() - box.centre().y()));
    }
    return new TextBlock(new Box(place, box.width(), box.height()), moved);
  }

  private static Mark.Text moved(Mark.Text text, double right, double down) {
    return new Mark.Text(
        text.centre().plus(right, down), text.formula(), text.size(), text.colour());
  }

  /** How far a place is from the box. */
  double distanceTo(double x, double y) {
    double across = Math.max(0, Math.abs(x - box.centre().x()) - box.width() / 2);
    double down = Math.max(0, Math.abs(y - box.centre().y()) - box.height() / 2);
    return Math.sqrt(across * across + down * down);
  }

  /** The pieces of a line that remain when a gap is cut for this label, with ems of air. */
  List<List<Vec>> interrupt(Vec from, Vec to, double air) {
    if (box.clip(from, to).isEmpty()) {
      return List.of(List.of(from, to));
    }
    double size = lines.get(0).size();
    // Half the air surrounds the box and half is measured along the line. All of it round the box
    // would cut far too much from a line that leaves through a corner.
    double half = air * size / 2;
    List<Vec> gap = box.grown(half).clip(from, to);
    List<List<Vec>> pieces = new ArrayList<>();
    for (List<Vec> piece : List.of(List.of(from, gap.get(0)), List.of(to, gap.get(1)))) {
      double length = piece.get(0).distanceTo(piece.get(1));
      if (length > half + SHORTEST_STUB * size) {
        pieces.add(List.of(piece.get(0), piece.get(0).toward(piece.get(1), 1 - half / length)));
      }
    }
    return pieces;
  }
}
