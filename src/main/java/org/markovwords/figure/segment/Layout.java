package org.markovwords.figure.segment;

import java.util.List;
import org.markovwords.figure.scene.Units;

/** Where the lattice lies in a figure: upright in one pane, or as a ribbon with a pane to a row. */
public sealed interface Layout permits Viewport, Ribbon {
  Content content();

  double width();

  double height();

  List<Pane> panes();

  Lettering lettering();

  Units units();

  /** Whether a crossing is in view. */
  boolean shows(int index);
}
