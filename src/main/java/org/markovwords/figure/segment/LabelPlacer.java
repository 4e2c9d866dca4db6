package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.text.notation.Formula;

/** Puts each label at the first of its candidate places that is clear of all that came before. */
final class LabelPlacer {
  private static final double LEAST_CLEARANCE = 1.2;

  private final List<Vec> segment;
  private final List<List<Vec>> paleLines = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  LabelPlacer(List<Vec> segment) {
    this.segment = segment;
  }

  /** Keeps later labels off a pale line, unless they have no other place. */
  void avoid(List<Vec> line) {
    paleLines.add(line);
  }

  /** Keeps later labels away from a box. */
  void reserve(Box box) {
    taken.add(box);
  }

  /** Finds room for a label, with as much of the wanted clearance as can be had. */
  Optional<Box> place(double width, double height, List<Vec> candidates, double clearance) {
    return place(
            width, height, candidates, box -> isFree(box.grown(clearance)) && isOffPaleLines(box))
        .or(
            () ->
                place(
                    width,
                    height,
                    candidates,
                    box -> isFree(box.grown(LEAST_CLEARANCE)) && isOffPaleLines(box)))
        .or(() -> place(width, height, candidates, box -> isFree(box.grown(LEAST_CLEARANCE))));
  }

  private Optional<Box> place(
      double width, double height, List<Vec> candidates, Predicate<Box> fits) {
    for (Vec centre : candidates) {
      Box box = new Box(centre, width, height);
      if (fits.test(box)) {
        reserve(box);
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  /** Places one line of text. */
  Optional<Mark.Text> place(Formula formula, double size, Ink ink, List<Vec> candidates) {
    Box box = new Mark.Text(new Vec(0, 0), formula, size, ink).box();
    return place(box.width(), box.height(), candidates, size / 4)
        .map(room -> new Mark.Text(room.centre(), formula, size, ink));
  }

  private boolean isOffPaleLines(Box box) {
    for (List<Vec> line : paleLines) {
      if (meets(box.grown(2), line)) {
        return false;
      }
    }
    return true;
  }

  private static boolean meets(Box box, List<Vec> line) {
    return !box.clip(line.get(0), line.get(1)).isEmpty();
  }

  private boolean isFree(Box box) {
    if (meets(box, segment)) {
      return false;
    }
    for (int i = taken.size() - 1; i >= 0; i--) {
      if (box.overlaps(taken.get(i))) {
        return false;
      }
    }
    return true;
  }
}
