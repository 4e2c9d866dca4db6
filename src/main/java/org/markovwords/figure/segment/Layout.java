package org.markovwords.figure.segment;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Units;

/**
 * How the lattice is placed in a figure: upright in one {@link Pane}, or as a ribbon with one pane
 * for each row.
 */
public sealed interface Layout permits Viewport, Ribbon {
  Content content();

  double width();

  double height();

  List<Pane> panes();

  Lettering lettering();

  Units units();

  /** The lattice in the same place, with other layers. They must need no more room than these. */
  Layout showing(Set<Layer> layers);

  /** Whether a crossing is in view. */
  boolean shows(int index);
}
