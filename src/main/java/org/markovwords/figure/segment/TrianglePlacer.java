package org.markovwords.figure.segment;

import java.util.List;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;

/**
 * Places a triangle's sign, by searching a grid of points in the triangle for the most clearance.
 */
final class TrianglePlacer {
  /** The number of grid steps along each short side of the triangle. */
  private static final int MESH = 14;

  /** Clearance beyond this many ems does not improve the score. */
  private static final double AMPLE = 0.95;

  /** A sign keeps further from a label than from a line, so that it is not read as part of it. */
  private static final double WEIGHT_OF_LABELS = 0.65;

  private TrianglePlacer() {}

  /**
   * Returns the best position for the centre of the sign.
   *
   * @param split whether the Cohn path cuts the triangle, from its right angle to its long side
   */
  static Vec place(
      Crossing.OfTriangle triangle,
      Pane pane,
      Box box,
      double size,
      List<TextBlock> neighbours,
      boolean split) {
    // The right angle is opposite the diagonal side.
    Edge base = triangle.base();
    boolean upper = base.generator() == Generator.Y;
    Vec corner =
        pane.toFrame(
            upper ? triangle.apex() : base.generator() == Generator.X ? base.left() : base.right());
    double stepX = pane.across().x() / (upper ? -MESH : MESH);
    double stepY = pane.across().y() / (upper ? -MESH : MESH);
    double step = pane.unit() / MESH;
    double slantStep = step / Math.sqrt(2);
    DirectedLine segment = pane.line();
    double reach = segment.reach(box) - box.height() / 2;
    int home = triangle.sign() == Sign.MINUS ? 1 : -1;
    // Nearer than this to a side, the sign could stick out of its triangle.
    double radius = new Vec(box.width(), box.height()).distanceTo(new Vec(0, 0)) / 2;
    Vec best = corner;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < MESH; i++) {
      for (int j = 1; i + j < MESH; j++) {
        double fromSides = Math.min(step * Math.min(i, j), slantStep * (MESH - i - j));
        if (fromSides < radius) {
          continue;
        }
        double x = corner.x() + i * stepX + j * stepY;
        double y = corner.y() + i * stepY - j * stepX;
        double leftness = segment.leftness(x, y);
        double room = Math.min(AMPLE * size, Math.min(fromSides, 0.9 * Math.abs(leftness) - reach));
        if (split) {
          room = Math.min(room, slantStep * Math.abs(i - j));
        }
        // Like the signs of the edges, a − is left of the segment and a + right, if there is room.
        double bonus = 0.05 * fromSides + (home * leftness > 0 ? 0.06 * size : 0);
        for (int n = 0; n < neighbours.size() && room + bonus > bestScore; n++) {
          room = Math.min(room, WEIGHT_OF_LABELS * neighbours.get(n).distanceTo(x, y));
        }
        if (room + bonus > bestScore) {
          bestScore = room + bonus;
          best = new Vec(x, y);
        }
      }
    }
    return best;
  }
}
