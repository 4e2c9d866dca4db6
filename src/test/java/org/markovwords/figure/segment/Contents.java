package org.markovwords.figure.segment;

import java.util.EnumSet;
import java.util.Set;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.text.reading.Coefficients;

/** What the tests of the lattice figure draw, and at which widths. */
final class Contents {
  static final Set<Layer> USUAL = Set.of(Layer.LETTERS, Layer.SIGNS, Layer.GRID);
  static final Set<Layer> ALL = EnumSet.allOf(Layer.class);

  /** The widths of the figure in a window of 1280 pixels, in a snippet and on a phone. */
  static final int DESKTOP = 798;

  static final int SNIPPET = 736;
  static final int PHONE = 336;

  private Contents() {}

  static Content content(Slope slope, String k, Set<Layer> layers) {
    return new Content(Segment.plain(slope), parameters(k), layers);
  }

  static Parameters parameters(String k) {
    return new Parameters(Coefficients.evaluate(k), Permutation.IDENTITY);
  }
}
