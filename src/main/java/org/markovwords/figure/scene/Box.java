package org.markovwords.figure.scene;

import java.util.List;

/** An axis-aligned rectangle, in pixels. */
public record Box(Vec centre, double width, double height) {
  public Box grown(double margin) {
    return new Box(centre, width + 2 * margin, height + 2 * margin);
  }

  public boolean overlaps(Box other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) < width + other.width
        && 2 * Math.abs(centre.y() - other.centre.y()) < height + other.height;
  }

  public boolean contains(Vec point) {
    return overlaps(new Box(point, 0, 0));
  }

  public List<Vec> corners() {
    return List.of(
        centre.plus(-width / 2, -height / 2),
        centre.plus(width / 2, -height / 2),
        centre.plus(width / 2, height / 2),
        centre.plus(-width / 2, height / 2));
  }

  /** The ends of the part of a line that lies inside, or an empty list if none does. */
  public List<Vec> clip(Vec from, Vec to) {
    Shares across = shares(from.x() - centre.x(), to.x() - from.x(), width / 2);
    Shares down = shares(from.y() - centre.y(), to.y() - from.y(), height / 2);
    double enters = Math.max(0, Math.max(across.enters, down.enters));
    double leaves = Math.min(1, Math.min(across.leaves, down.leaves));
    return enters < leaves ? List.of(from.toward(to, enters), from.toward(to, leaves)) : List.of();
  }

  /**
   * Where a line enters and leaves the band between two opposite sides, counting 0 at its start and
   * 1 at its end.
   */
  private record Shares(double enters, double leaves) {}

  private static Shares shares(double start, double travel, double half) {
    if (travel == 0) {
      return Math.abs(start) <= half ? new Shares(0, 1) : new Shares(1, 0);
    }
    double first = (-half - start) / travel;
    double second = (half - start) / travel;
    return new Shares(Math.min(first, second), Math.max(first, second));
  }
}
