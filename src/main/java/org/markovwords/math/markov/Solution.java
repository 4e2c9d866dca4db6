package org.markovwords.math.markov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Triple;

/** Values for the three variables of the equation. */
public record Solution(Int x, Int y, Int z) {
  /** Puts each number of a vertex at the position of its label. */
  public static Solution positioned(Triple<GmNumber> vertex) {
    List<GmNumber> numbers = new ArrayList<>(vertex.toList());
    numbers.sort(Comparator.comparing(GmNumber::label));
    return new Solution(numbers.get(0).value(), numbers.get(1).value(), numbers.get(2).value());
  }

  public List<Int> toList() {
    return List.of(x, y, z);
  }
}
