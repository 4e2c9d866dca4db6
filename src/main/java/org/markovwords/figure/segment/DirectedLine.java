package org.markovwords.figure.segment;

import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Vec;

/**
 * A line in a figure, with a left and a right.
 *
 * @param left the unit vector that points to the left of someone who walks along it
 */
record DirectedLine(Vec from, Vec to, Vec left) {
  static DirectedLine between(Vec from, Vec to) {
    double length = from.distanceTo(to);
    return new DirectedLine(
        from, to, new Vec((to.y() - from.y()) / length, (from.x() - to.x()) / length));
  }

  /**
   * The signed distance of a point from the line: positive on the left, and negative on the right.
   */
  double leftness(double x, double y) {
    return (x - from.x()) * left.x() + (y - from.y()) * left.y();
  }

  double leftness(Vec place) {
    return leftness(place.x(), place.y());
  }

  /** The distance from the line to the centre of a box of this size that just touches it. */
  double reach(Box box) {
    return (box.width() * Math.abs(left.x()) + box.height() * Math.abs(left.y())) / 2;
  }

  Vec movedLeft(Vec place, double distance) {
    return place.plus(distance * left.x(), distance * left.y());
  }

  /** The intersection with the line through two points. */
  Vec meeting(Vec one, Vec other) {
    return one.toward(other, leftness(one) / (leftness(one) - leftness(other)));
  }
}
