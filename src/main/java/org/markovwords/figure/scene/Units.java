package org.markovwords.figure.scene;

/**
 * The coordinates that are natural to a figure, in which TikZ writes it. Their y points up.
 *
 * @param origin the place of (0, 0) in the scene
 * @param across the pixels to one unit of x, as {@code up} is for y
 * @param meaning what the coordinates are, as a sentence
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
