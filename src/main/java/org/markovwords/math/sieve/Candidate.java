package org.markovwords.math.sieve;

import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.markov.MonodromyTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.reduction.Comparison;
import org.markovwords.math.search.Entry;

/** A GM number that is known only by its place and its approximate size, log₁₀(Km). */
record Candidate(Parameters parameters, Slope slope, double size) {
  /** The number in exact integers. */
  Int value() {
    return vertex().middle().number().value();
  }

  /** Whether the number is at most a bound. It is computed only if its leading bits do not tell. */
  boolean isAtMost(Comparison comparison) {
    return comparison
        .isAtMostBound(parameters, slope)
        .orElseGet(() -> value().compareTo(comparison.bound()) <= 0);
  }

  /** The number with its neighbours, in exact integers. */
  Entry entry() {
    return Entry.of(parameters, slope, vertex());
  }

  private Triple<MonodromyTree.Node> vertex() {
    Limits.requirePlatform(size + SizeEstimate.logarithm(parameters.equation().total()));
    return new MonodromyTree(parameters).vertex(FareyPath.to(slope));
  }
}
