package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.PreSnakeDecomposition;

/**
 * What one pane shows of Proposition 3.9. For the Farey triple (r, t, s), the segment L_r runs from
 * the origin to a lattice point just right of L_t, and a copy of L_s runs on from there. Each
 * passes through the midpoint of its middle edge, which therefore changes sides.
 */
final class NeighbourMarks {
  private static final double BOX_MARGIN = 2.5;

  /** These lines only graze labels, so they stop just this many ems short of one. */
  private static final double AIR = 0.1;

  private final Pane pane;
  private final Point corner;
  private final PreSnakeDecomposition parts;

  NeighbourMarks(Pane pane) {
    this.pane = pane;
    Slope r = FareyTree.tripleOf(pane.segment().slope()).left();
    corner = new Point(r.q(), r.p());
    parts = PreSnakeDecomposition.of(pane.segment().slope());
  }

  /** L_r and L_s within a box, with gaps for the labels. */
  List<List<Vec>> lines(Box span, Collection<TextBlock> labels) {
    List<List<Vec>> lines = new ArrayList<>();
    for (Point end : List.of(Point.ORIGIN, pane.segment().end())) {
      lines.add(span.clip(pane.toFrame(corner), pane.toFrame(end)));
    }
    lines.removeIf(List::isEmpty);
    for (TextBlock label : labels) {
      List<List<Vec>> whole = lines;
      lines = new ArrayList<>();
      for (List<Vec> line : whole) {
        lines.addAll(label.interrupt(line.get(0), line.get(1), AIR));
      }
    }
    return lines;
  }

  /** The point where L_r ends and L_s begins, and the midpoints of the flipped edges. */
  List<Vec> dots(Box span) {
    List<Vec> dots = new ArrayList<>(List.of(pane.toFrame(corner)));
    dots.removeIf(dot -> !span.contains(dot));
    for (int index : parts.flipped()) {
      if (pane.stretch().contains(index)
          && pane.segment().crossing(index) instanceof Crossing.OfEdge edge) {
        dots.add(pane.midpoint(edge.edge()));
      }
    }
    return dots;
  }

  /** A frame around the label of each flipped edge. */
  List<List<Vec>> boxes(IntFunction<@Nullable TextBlock> labels) {
    List<List<Vec>> boxes = new ArrayList<>();
    for (int index : parts.flipped()) {
      TextBlock label = labels.apply(index);
      if (label != null) {
        List<Vec> corners = new ArrayList<>(label.box().grown(BOX_MARGIN).corners());
        corners.add(corners.get(0));
        boxes.add(corners);
      }
    }
    return boxes;
  }
}
