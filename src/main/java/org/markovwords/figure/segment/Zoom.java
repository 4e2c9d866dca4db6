package org.markovwords.figure.segment;

import org.markovwords.figure.scene.Vec;

/**
 * The centre and scale of the upright lattice, in whole numbers so that a link can hold them.
 *
 * @param x the centre's x, in thousandths of a lattice unit
 * @param y the centre's y, likewise
 * @param level one lattice unit takes 2^(level/16) pixels
 */
public record Zoom(int x, int y, int level) {
  private static final double PARTS_OF_UNIT = 1000;
  private static final double LEVELS_PER_DOUBLING = 16;

  static Zoom of(Vec centre, double unit) {
    return new Zoom(
        (int) Math.floor(centre.x() * PARTS_OF_UNIT + 0.5),
        (int) Math.floor(centre.y() * PARTS_OF_UNIT + 0.5),
        (int) Math.floor(LEVELS_PER_DOUBLING * Math.log(unit) / Math.log(2) + 0.5));
  }

  Vec centre() {
    return new Vec(x / PARTS_OF_UNIT, y / PARTS_OF_UNIT);
  }

  double unit() {
    return Math.pow(2, level / LEVELS_PER_DOUBLING);
  }

  @Override
  public String toString() {
    return x + "," + y + "," + level;
  }
}
