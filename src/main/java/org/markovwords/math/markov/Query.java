package org.markovwords.math.markov;

import org.markovwords.math.farey.Slope;

/** A slope in one tree: what a person enters. */
public record Query(Slope slope, Parameters parameters) {
  /** The example that the paper uses throughout. */
  public static final Query PAPER =
      new Query(new Slope(2, 5), new Parameters(Equation.of(1, 2, 0), Permutation.IDENTITY));

  public Equation equation() {
    return parameters.equation();
  }

  public Query at(Slope other) {
    return new Query(other, parameters);
  }
}
