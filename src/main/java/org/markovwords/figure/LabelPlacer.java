package org.markovwords.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.notation.Formula;

/** Puts each label at the first of its candidate places that is clear of all that came before. */
final class LabelPlacer {
  private final List<Vec> segment;
  private final List<Box> taken = new ArrayList<>();

  LabelPlacer(List<Vec> segment) {
    this.segment = segment;
  }

  /** Keeps later labels away from a box. */
  void reserve(Box box) {
    taken.add(box);
  }

  /** Finds room for a label, with as much of the wanted clearance as can be had. */
  Optional<Box> place(double width, double height, List<Vec> candidates, double clearance) {
    for (double margin : List.of(clearance, 1.2)) {
      for (Vec centre : candidates) {
        Box box = new Box(centre, width, height);
        if (isFree(box.grown(margin))) {
          reserve(box);
          return Optional.of(box);
        }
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

  private boolean isFree(Box box) {
    if (!box.clip(segment.get(0), segment.get(1)).isEmpty()) {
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
