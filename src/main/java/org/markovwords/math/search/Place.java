package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.words.Generator;

/** A vertex among the six trees of an equation. */
public record Place(Slope slope, Permutation sigma) {
  /** The other place of the same solution (Theorem 2.3). */
  public Place mirror() {
    return new Place(slope.reciprocal(), sigma.mirror());
  }

  /** All places that hold this solution up to symmetry, which may also swap equal coefficients. */
  public List<Place> symmetricPlaces(Equation equation) {
    List<Place> places = new ArrayList<>();
    for (Permutation other : Permutation.values()) {
      for (Place image : List.of(this, mirror())) {
        Place place = new Place(image.slope, other);
        if (giveSameTree(equation, image.sigma, other) && !places.contains(place)) {
          places.add(place);
        }
      }
    }
    return places;
  }

  /** Whether two permutations give the same numbers, because they give x, y, z the same k. */
  public static boolean giveSameTree(Equation equation, Permutation first, Permutation second) {
    for (Generator generator : Generator.values()) {
      if (!equation.k(first.labelOf(generator)).equals(equation.k(second.labelOf(generator)))) {
        return false;
      }
    }
    return true;
  }
}
