package org.markovwords.math.fence;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Parameters;

/**
 * The signs that a Hasse diagram's elements lie between. The element x lies between the signs x and
 * x + 1 of the sign string, and an edge of the fence rises under a sign like the first.
 *
 * @param before for each place, the crossing that gives the sign before its element, as {@code
 *     after} has that of the sign after it
 */
public record FenceSigns(List<Crossing> before, List<Crossing> after) {
  public static FenceSigns of(HasseDiagram diagram, Segment segment, Parameters parameters) {
    List<Crossing> before = new ArrayList<>();
    List<Crossing> after = new ArrayList<>();
    int index = segment.whole().from() - 1;
    Int passed = Int.ZERO;
    for (HasseDiagram.Element element : diagram.elements()) {
      for (boolean first : List.of(true, false)) {
        Int wanted = first ? element.label() : element.label().plus(Int.ONE);
        while (passed.compareTo(wanted) < 0) {
          index++;
          passed =
              passed.plus(
                  segment.crossing(index) instanceof Crossing.OfEdge edge
                      ? parameters.k(edge.letter().generator())
                      : Int.ONE);
        }
        (first ? before : after).add(segment.crossing(index));
      }
    }
    return new FenceSigns(before, after);
  }

  /** The crossings from the sign before an element to the sign after it. */
  public Stretch around(int place) {
    return new Stretch(before.get(place).index(), after.get(place).index() + 1);
  }
}
