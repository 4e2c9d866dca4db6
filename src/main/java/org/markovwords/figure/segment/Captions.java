package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.text.notation.Formula;

/**
 * Places the captions "(0, 0)", "(q, p)" and "PG(r)", outside the squares that the segment crosses.
 */
final class Captions {
  private static final double SIZE = 13;
  private static final double CLEARANCE = 3;

  /**
   * A caption is moved away from its subject in steps of this many pixels, until it overlaps
   * nothing.
   */
  private static final double STRIDE = 4;

  private final Pane pane;
  private final List<List<Vec>> lines;
  private final List<TextBlock> taken;
  private final List<Mark> names = new ArrayList<>();

  /** The captions will avoid the segment, the outline of the crossed triangles and the labels. */
  Captions(Pane pane, List<List<Vec>> outline, Collection<TextBlock> labels) {
    this.pane = pane;
    lines = new ArrayList<>(outline);
    lines.add(List.of(pane.line().from(), pane.line().to()));
    taken = new ArrayList<>(labels);
  }

  List<Mark> marks() {
    return names;
  }

  void nameEnds() {
    Stretch whole = pane.segment().whole();
    Point end = pane.segment().end();
    // Prefer below the origin if the lattice is turned by less than 45°, since there is more room.
    double down = pane.across().x() >= pane.across().y() ? 1 : -1;
    boolean far = pane.stretch().length() == 0;
    if (far || pane.stretch().contains(whole.from())) {
      nameEnd(Point.ORIGIN, down);
    }
    if (far || pane.stretch().contains(whole.to() - 1)) {
      nameEnd(end, -down);
    }
  }

  private void nameEnd(Point point, double down) {
    Formula name = Formula.of("(" + point.x() + ", " + point.y() + ")");
    for (Vec direction : List.of(new Vec(0, down), new Vec(0, -down), new Vec(-1, 0))) {
      if (tryToPlace(name, Colour.MUTED, pane.toFrame(point), direction)) {
        return;
      }
    }
  }

  /**
   * Names the two parts of the strip after the slope's Farey neighbours r and s (Lemma 3.11 of the
   * paper).
   */
  void nameParts(PreSnakeDecomposition parts) {
    Triple<Slope> triple = FareyTree.tripleOf(pane.segment().slope());
    name(Formula.words("PG(" + triple.left() + ")"), Colour.MUTED, parts.left(), 1);
    name(Formula.words("PG(" + triple.right() + ")"), Colour.MUTED, parts.right(), 1);
  }

  /** Names the two sides of someone who walks along the segment from the origin. */
  void nameSides() {
    name(Formula.words("your left"), Colour.MUTED, pane.segment().whole(), 1);
    name(Formula.words("your right"), Colour.MUTED, pane.segment().whole(), -1);
  }

  /** Names the segments L_r and L_s, which lie right of L_t. */
  void nameNeighbours(PreSnakeDecomposition parts) {
    name(Formula.of("L_r"), Colour.ACCENT, parts.left(), -1);
    name(Formula.of("L_s"), Colour.ACCENT, parts.right(), -1);
  }

  /**
   * Puts a name beside the visible crossings of a part: on the left for the side 1, on the right
   * for −1.
   */
  private void name(Formula name, Colour colour, Stretch part, int side) {
    Stretch shown = pane.stretch().length() == 0 ? part : part.within(pane.stretch());
    if (shown.length() > 2) {
      Vec middle = pane.placeOf(shown.from() - 2).toward(pane.placeOf(shown.to() + 1), 0.5);
      Vec left = pane.line().left();
      tryToPlace(name, colour, middle, new Vec(side * left.x(), side * left.y()));
    }
  }

  /**
   * Tries to place a caption near a point, moving along a direction. Returns whether it found room.
   */
  private boolean tryToPlace(Formula name, Colour colour, Vec place, Vec direction) {
    Box room = pane.room();
    TextBlock block = TextBlock.stacked(List.of(name), SIZE, colour);
    double width = block.box().width();
    double furthest = room.contains(place) ? 1.5 * pane.unit() + width + SIZE : 0;
    for (double distance = SIZE; distance < furthest; distance += STRIDE) {
      Vec wanted = place.plus(distance * direction.x(), distance * direction.y());
      Vec centre =
          new Vec(
              within(wanted.x(), room.centre().x(), room.width() - width - 2),
              within(wanted.y(), room.centre().y(), room.height() - block.box().height() - 2));
      if (isClear(new Box(centre, width, block.box().height()).grown(CLEARANCE))) {
        taken.add(block.at(centre));
        names.addAll(block.at(centre).lines());
        return true;
      }
    }
    return false;
  }

  private static double within(double value, double middle, double range) {
    return Math.max(middle - range / 2, Math.min(middle + range / 2, value));
  }

  private boolean isClear(Box box) {
    if (isInCrossedSquare(pane.toLattice(box.centre()))) {
      return false;
    }
    for (List<Vec> line : lines) {
      if (!box.clip(line.get(0), line.get(1)).isEmpty()) {
        return false;
      }
    }
    for (TextBlock block : taken) {
      if (box.overlaps(block.box())) {
        return false;
      }
    }
    return true;
  }

  /**
   * A square is crossed if its upper left corner is left of the segment and its lower right is not.
   */
  private boolean isInCrossedSquare(Vec place) {
    double x = Math.floor(place.x());
    double y = Math.floor(place.y());
    Slope slope = pane.segment().slope();
    double upperLeft = slope.q() * (y + 1) - slope.p() * x;
    return y >= 0
        && y < slope.p()
        && upperLeft > 0
        && upperLeft < slope.pPlusQ() + (pane.segment().shifted() ? 1 : 0);
  }
}
