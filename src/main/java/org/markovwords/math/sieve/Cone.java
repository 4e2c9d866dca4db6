package org.markovwords.math.sieve;

import java.util.Optional;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Entry;

/**
 * All that lies below an edge of a GM tree whose larger number x is at least 2^56. With a the
 * smaller number, its slopes are i·(slope of a) + j·(slope of x) for coprime i, j ≥ 1. The size of
 * such a number m, which is log₁₀(Km), is linear in i and j to within rounding. docs/mathematics.md
 * has the proof. A row is the points with one j.
 *
 * @param step what a turn about a adds to the size: log₁₀ λ, where λ + 1/λ is the trace of a
 * @param stride the size of x
 */
record Cone(Parameters parameters, Slope small, Slope large, double step, double stride) {
  static Cone below(Equation equation, Entry small, Entry large) {
    double trace = SizeEstimate.logarithm(equation.trace(small.number()));
    double step = trace + Math.log10((1 + Math.sqrt(1 - 4 * Math.pow(10, -2 * trace))) / 2);
    return new Cone(
        small.parameters(),
        small.slope(),
        large.slope(),
        step,
        large.size() + SizeEstimate.logarithm(equation.total()));
  }

  double size(int i, int j) {
    return j * stride + i * step;
  }

  /** The last i in the row j whose size is at most a bound, or 0 if there is none. */
  int lastUpTo(double size, int j) {
    return Math.max(0, (int) ((size - j * stride) / step));
  }

  /** The last row that has a size up to a bound. */
  int rowsUpTo(double size) {
    return Math.max(0, (int) ((size - step) / stride));
  }

  /** About how many numbers have a size up to a bound: a share 6/π² of the points in a triangle. */
  double estimateUpTo(double size) {
    return 3 / (Math.PI * Math.PI) * size * size / (step * stride);
  }

  /** The number at a point, unless i and j have a common factor. */
  Optional<Candidate> at(int i, int j) {
    return Slope.isReduced(i, j)
        ? Optional.of(
            new Candidate(
                parameters,
                new Slope(i * small.p() + j * large.p(), i * small.q() + j * large.q()),
                size(i, j)))
        : Optional.empty();
  }
}
