package org.markovwords.figure.segment;

import java.util.Set;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Parameters;

/** What a lattice figure shows, whatever its layout. */
public record Content(Segment segment, Parameters parameters, Set<Layer> layers) {
  public boolean has(Layer layer) {
    return layers.contains(layer);
  }

  public Content with(Set<Layer> others) {
    return new Content(segment, parameters, others);
  }
}
