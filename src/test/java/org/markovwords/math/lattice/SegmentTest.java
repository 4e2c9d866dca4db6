package org.markovwords.math.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;

class SegmentTest {
  /** Intersects the segment with each lattice line in fractions, with a real ε, and sorts. */
  private static String wordByIntersection(Slope slope, boolean shifted) {
    long p = slope.p();
    long q = slope.q();
    long unit = 1000 * p * q * (p + q);
    long shift = shifted ? q * (p + q) : 0;
    Map<Long, Character> letters = new TreeMap<>();
    for (long n = 0; n < p + q; n++) {
      // How far along, of a whole unit, the segment meets y = n, x + y = n and x = n.
      long[] times = {n * unit / p, (n * unit + shift) / (p + q), (n * unit + shift) / q};
      for (int kind = 0; kind < 3; kind++) {
        long time = times[kind];
        if (time < unit && (shifted || time > 0)) {
          long x = q * time - shift;
          long y = p * time;
          long twiceMidX = kind == 2 ? 2 * n : 2 * Math.floorDiv(x, unit) + 1;
          long twiceMidY = kind == 0 ? 2 * n : 2 * Math.floorDiv(y, unit) + 1;
          boolean right = q * twiceMidY * unit < p * (twiceMidX * unit + 2 * shift);
          letters.put(time, (right ? "XYZ" : "xyz").charAt(kind));
        }
      }
    }
    return letters.values().stream().map(String::valueOf).collect(Collectors.joining());
  }

  @Test
  void theWalkMeetsTheEdgesThatIntersectionFinds() {
    for (Slope slope : Samples.slopesUpTo(14)) {
      assertEquals(wordByIntersection(slope, false), Segment.plain(slope).word().toString());
      assertEquals(wordByIntersection(slope, true), Segment.shifted(slope).word().toString());
    }
  }

  @Test
  void seekingACrossingEqualsWalkingToIt() {
    for (Slope slope : Samples.slopesUpTo(9)) {
      for (Segment segment : List.of(Segment.plain(slope), Segment.shifted(slope))) {
        int letters = 0;
        for (Crossing crossing : segment.crossings(new Stretch(-9, 999))) {
          assertEquals(crossing, segment.crossing(crossing.index()));

          if (crossing instanceof Crossing.OfEdge edge) {
            assertEquals(crossing.index(), segment.indexOfLetter(letters++));
            assertEquals(
                !segment.shifted() && crossing.index() == segment.centre(),
                edge.midpoint() == Side.ON);
          }
        }
        assertEquals(2 * slope.pPlusQ() - (segment.shifted() ? 0 : 3), letters);
        assertEquals(letters, segment.letterCount());
        assertEquals(CohnTree.INSTANCE.at(slope).length(), CohnPath.length(slope));
      }
    }
  }

  @Test
  void eachLatticeLineHasTheIndexAtWhichTheWalkCrossesIt() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      Segment segment = Segment.shifted(slope);
      Map<Generator, Integer> crossed = new TreeMap<>();
      for (Crossing crossing : segment.crossings(segment.whole())) {
        if (crossing instanceof Crossing.OfEdge edge) {
          Generator direction = edge.edge().generator();
          int line = crossed.merge(direction, 1, Integer::sum) - 1;
          assertEquals(crossing.index(), Numbering.ofLine(slope, direction, line));
        }
      }
    }
  }

  @Test
  void aStepOfTheCohnPathRunsAlongTheTrianglesThatItNames() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      Segment segment = Segment.plain(slope);
      CohnPath.walk(
          slope,
          segment.whole(),
          step -> {
            Set<Point> corners = new HashSet<>();
            for (Crossing crossing : segment.crossings(step.alongside())) {
              if (crossing instanceof Crossing.OfTriangle triangle) {
                corners.addAll(triangle.vertices());
              }
            }
            assertEquals(step.letter() == CohnLetter.Q ? 4 : 3, corners.size());
            assertEquals(
                Set.of(step.from(), step.to()),
                corners.stream()
                    .filter(Set.of(step.from(), step.to())::contains)
                    .collect(Collectors.toSet()));
          });
    }
  }

  @Test
  void sidesStayExactWhereProductsOverflow() {
    Segment segment = Segment.plain(new Slope(514_229, 832_040));
    assertEquals(Side.ON, ((Crossing.OfEdge) segment.crossing(segment.centre())).midpoint());
    Stretch whole = segment.whole();
    assertEquals(
        segment.word(new Stretch(0, whole.from() + 200)).inverse(),
        segment.word(new Stretch(whole.to() - 200, whole.to())));
  }

  @Test
  void theTrianglesOfTwoFifthsHaveTheSignsOfThePapersFigures() {
    assertEquals("--+-++--+-++", triangleSigns(Segment.plain(new Slope(2, 5))));
    assertEquals("--+-+-++--+-++", triangleSigns(Segment.shifted(new Slope(2, 5))));
    assertEquals(
        Set.of(Point.ORIGIN, new Point(0, 1), new Point(1, 0)),
        Set.copyOf(((Crossing.OfTriangle) Segment.plain(new Slope(2, 5)).crossing(5)).vertices()));
  }

  @Test
  void betweenTwoDiagonalsLiesOneOtherEdge() {
    Segment segment = Segment.plain(new Slope(2, 5));
    assertEquals("Yxy", segment.word(segment.between(3, 4)).toString());
    assertEquals(5, segment.between(3, 4).length());
  }

  @Test
  void thePreSnakeGraphDecomposesAsLemma311Says() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      Triple<Slope> triple = FareyTree.tripleOf(slope);
      PreSnakeDecomposition parts = PreSnakeDecomposition.of(slope);
      Segment segment = Segment.plain(slope);
      assertEquals(inverseOrNothing(triple.left()), segment.word(parts.left()));
      assertEquals(inverseOrNothing(triple.right()), segment.word(parts.right()));
      String square =
          (triple.left().isBoundary() ? "" : "x") + "y" + (triple.right().isBoundary() ? "" : "z");
      assertEquals(square, segment.word(parts.middle()).toString());
      assertEquals(
          segment.whole().length(),
          parts.left().length() + parts.middle().length() + parts.right().length());
    }
  }

  @Test
  void theBoundarySlopesHaveNoSegment() {
    assertThrows(IllegalArgumentException.class, () -> Segment.plain(Slope.INFINITY));
  }

  @Test
  void theUncrossedSidesAreThoseOfOneTriangleOnly() {
    for (Slope slope : Samples.slopesUpTo(7)) {
      for (Segment segment : List.of(Segment.plain(slope), Segment.shifted(slope))) {
        Set<Set<Point>> outline = new HashSet<>();
        Set<Set<Point>> found = new HashSet<>();
        for (Crossing crossing : segment.crossings(segment.whole())) {
          if (crossing instanceof Crossing.OfTriangle triangle) {
            for (int i = 0; i < 3; i++) {
              Set<Point> side =
                  Set.of(triangle.vertices().get(i), triangle.vertices().get((i + 1) % 3));
              if (!outline.remove(side)) {
                outline.add(side);
              }
            }
            segment
                .uncrossedSides(triangle)
                .forEach(side -> found.add(Set.of(side.left(), side.right())));
          }
        }
        // The shifted segment crosses the edge that it starts on.
        outline.remove(Set.of(new Point(-1, 0), Point.ORIGIN));
        assertEquals(outline, found);
      }
    }
  }

  @Test
  void anEdgeKnowsItsDirection() {
    Point corner = new Point(3, 4);
    assertEquals(
        List.of("horizontal", "diagonal", "vertical"),
        Stream.of(new Point(4, 4), new Point(4, 3), new Point(3, 3))
            .map(end -> new Edge(corner, end).generator().direction())
            .toList());
  }

  private static Word inverseOrNothing(Slope slope) {
    return slope.isBoundary() ? Word.of() : WordTree.INSTANCE.at(slope).inverse();
  }

  private static String triangleSigns(Segment segment) {
    StringBuilder signs = new StringBuilder();
    for (Crossing crossing : segment.crossings(segment.whole())) {
      if (crossing instanceof Crossing.OfTriangle) {
        signs.append(crossing.sign() == Sign.PLUS ? '+' : '-');
      }
    }
    return signs.toString();
  }
}
