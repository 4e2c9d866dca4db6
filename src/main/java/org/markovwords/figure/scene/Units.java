package org.markovwords.figure.scene;

/**
 * The coordinate system in which TikZ output is written, such as the lattice's own. Its y points
 * up.
 *
 * @param origin the pixel position of (0, 0)
 * @param across the pixels in one unit of x
 * @param up the pixels in one unit of y
 * @param meaning a sentence that explains the coordinates
 */
public record Units(Vec origin, double across, double up, String meaning) {
  /** For a figure with no coordinates of its own. */
  static Units plain(double height) {
    return new Units(new Vec(0, height), 50, 50, "The origin is the lower left corner.");
  }

  Vec of(Vec place) {
    return new Vec((place.x() - origin.x()) / across, (origin.y() - place.y()) / up);
  }
}
