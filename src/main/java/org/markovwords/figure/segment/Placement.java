package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;

/** A layout with all its labels in their places. It serves every step of a walk within one view. */
public final class Placement {
  private final Layout layout;
  private final double unit;
  private final List<PaneParts> panes = new ArrayList<>();

  /** During a walk every label leaves its midpoint free, so that none moves as the walk passes. */
  public Placement(Layout layout, boolean walking) {
    this.layout = layout;
    List<Pane> placed = layout.panes();
    unit = placed.get(0).unit();
    boolean dotted = walking || layout.content().has(Layer.MIDPOINTS);
    CrossingLabels placer =
        new CrossingLabels(
            layout.content().parameters(), layout.lettering(), dotted ? dotRadius() : 0);
    placed.forEach(pane -> panes.add(new PaneParts(pane, layout, placer)));
  }

  Layout layout() {
    return layout;
  }

  List<PaneParts> panes() {
    return panes;
  }

  double unit() {
    return unit;
  }

  /** The width of an edge, from which the other widths follow. */
  double strokeWidth() {
    return Math.max(0.6, Math.min(1.5, Math.min(unit / 28, 0.6 + unit / 120)));
  }

  double dotRadius() {
    return 1.8 * strokeWidth();
  }
}
