package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;

/** Reads the trees and the plots back from their SVG, and compares them with other routes. */
class ShownTreesAndPlotsTest {
  private static final MathContext PRECISE = new MathContext(200);

  @ParameterizedTest
  @EnumSource(TreeKind.class)
  void eachVertexHasTheEntryOfItsSlopeAndEachLevelAscends(TreeKind kind) {
    for (String query : List.of("t=2/3&k=0,0,0", "t=1/2&k=1,2,0", "t=3/1&k=2,0,1&sigma=312")) {
      List<Shown> vertices =
          Shown.panel("tree", query + "&width=1000&tree=" + Names.of(kind))
              .all(part -> part.attribute("id").startsWith("vertex-"));
      assertTrue(vertices.size() >= 7, query);
      Map<Double, Map<Double, Slope>> levels = new TreeMap<>();
      for (Shown vertex : vertices) {
        List<Shown> texts = vertex.withTag("text");
        Query own = Links.query(query + "&t=" + texts.get(0).text());
        String shown = Shown.compact(Lists.join(" ", texts.subList(1, texts.size()), Shown::text));
        // Where levels are skipped, the root's child on the far side is only a stub.
        Slope far =
            Links.query(query).slope().isBelow(Slope.ONE) ? new Slope(2, 1) : new Slope(1, 2);
        if (!(own.slope().equals(far) && shown.equals("…"))) {
          assertEquals(entry(kind, new Routes(own)), shown, own::toString);
        }
        Point2D heading = texts.get(0).points().get(0);
        levels
            .computeIfAbsent(heading.getY(), unused -> new TreeMap<>())
            .put(heading.getX(), own.slope());
      }
      for (Map<Double, Slope> level : levels.values()) {
        List<Double> slopes = level.values().stream().map(t -> (double) t.p() / t.q()).toList();
        assertEquals(slopes.stream().sorted().toList(), slopes, query);
      }
    }
  }

  private static String entry(TreeKind kind, Routes routes) {
    return Shown.compact(
        switch (kind) {
          case FAREY ->
              "(" + Lists.join(",", routes.vertexOfFareyTree().toList(), Slope::toString) + ")";
          case GM ->
              Lists.join(
                  "",
                  routes.vertexOfGmTree().toList(),
                  number -> "(" + number.value() + "," + number.label().number() + ")");
          case WORD -> Student.typeset(routes.wordOfTree().toString());
          case COHN -> routes.cohnWordOfTree().toString();
          case MATRIX -> ExpectedLines.matrix(routes.monodromyOfWord());
          case COHN_MATRIX -> ExpectedLines.matrix(routes.cohnMatrixOfRecursion());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"t=2/3&k=0,0,0", "t=1/2&k=1,2,0", "t=3/1&k=0,1,1&sigma=231"})
  void theBarsCountTheOrderIdealsOfTheFenceAndOfTheRing(String query) {
    Routes routes = new Routes(Links.query(query));
    List<ShownPlot> plots = ShownPlot.in(Shown.panel("ranks", query));
    assertTrue(plots.get(0).group().says("of Rt") && plots.get(1).group().says("of Tt"));
    // An element lies between two signs, so the first and last signs of s°(t) relate none.
    String fence = risesAndFalls(routes.sequenceOfWord(false));
    String path = fence.substring(1, fence.length() - 1);
    assertArrayEquals(idealsByRank(path, path.length() + 1), bars(plots.get(0)), 0.05);
    String ring = risesAndFalls(routes.sequenceOfWord(true));
    assertArrayEquals(idealsByRank(ring, ring.length()), bars(plots.get(1)), 0.05);
  }

  private static String risesAndFalls(List<Int> runs) {
    return IntStream.range(0, runs.size())
        .mapToObj(i -> (i % 2 == 0 ? "<" : ">").repeat(runs.get(i).toInt()))
        .collect(Collectors.joining());
  }

  /** Tries every subset. Step i relates the elements i and i + 1, modulo their number. */
  private static double[] idealsByRank(String steps, int elements) {
    double[] counts = new double[elements + 1];
    for (int subset = 0; subset < 1 << elements; subset++) {
      boolean closed = true;
      for (int i = 0; i < steps.length(); i++) {
        int rise = (subset >> (i + 1) % elements & 1) - (subset >> i & 1);
        closed &= steps.charAt(i) == '<' ? rise <= 0 : rise >= 0;
      }
      counts[Integer.bitCount(subset)] += closed ? 1 : 0;
    }
    return counts;
  }

  /** The height of the bar over each power. */
  private static double[] bars(ShownPlot plot) {
    Map<Long, Double> heights = new TreeMap<>();
    for (Point2D corner : plot.read("fill-tint5", ShownPlot::number)) {
      heights.merge(Math.round(corner.getX()), corner.getY(), Math::max);
    }
    return IntStream.range(0, heights.size()).mapToDouble(i -> heights.get((long) i)).toArray();
  }

  /** Markov's constants are √(9 − 4/m²), and his numbers are OEIS A002559. */
  @Test
  void theDotsOfTheSpectrumAreMarkovsConstants() {
    int[] numbers = {1, 2, 5, 13, 29, 34, 89};
    List<ShownPlot> plots = ShownPlot.in(Shown.panel("plot", "k=0,0,0&max=100"));
    List<Point2D> smallest = plots.get(0).read("line-ink", ShownPlot::number);
    List<Point2D> magnified = plots.get(1).read("line-ink", ShownPlot::exponent);
    assertEquals(numbers.length, smallest.size());
    assertEquals(numbers.length, magnified.size());
    for (int i = 0; i < numbers.length; i++) {
      double constant = Math.sqrt(9 - 4.0 / numbers[i] / numbers[i]);
      assertEquals(0, smallest.get(i).distance(i + 1, constant), 0.001);
      assertEquals(
          0, magnified.get(i).distance(Math.log10(numbers[i]), Math.log10(3 - constant)), 0.001);
    }
  }

  /** The convergents come from Euclid's algorithm on 200 digits of θ. */
  @ParameterizedTest
  @ValueSource(strings = {"t=1/2&k=0,0,0", "t=2/5&k=1,2,0"})
  void theGuidePlotsHowWellEachConvergentApproximatesTheta(String query) {
    Routes routes = new Routes(Links.query(query));
    BigDecimal theta = decimal(routes.periodicFraction().value());
    ShownPlot plot = ShownPlot.in(Shown.panel("guide-reason", query)).get(0);
    List<Point2D> dots = plot.read("line-ink", ShownPlot::number);
    assertTrue(dots.size() >= 12);
    BigDecimal rest = theta;
    BigDecimal denominator = BigDecimal.ONE;
    BigDecimal previous = BigDecimal.ZERO;
    for (int n = 1; n <= dots.size(); n++) {
      rest = BigDecimal.ONE.divide(rest.remainder(BigDecimal.ONE), PRECISE);
      BigDecimal term = rest.setScale(0, RoundingMode.DOWN);
      // 1/(Q²·|θ − P/Q|) is the complete quotient plus the ratio of the last two denominators.
      double quality = rest.add(previous.divide(denominator, PRECISE)).doubleValue();
      assertEquals(0, dots.get(n - 1).distance(n, quality), 0.002, "convergent " + n);
      BigDecimal next = term.multiply(denominator).add(previous);
      previous = denominator;
      denominator = next;
    }
    assertEquals(
        decimal(routes.lagrangeConstantOfRotations()).doubleValue(),
        plot.read("line-accent", ShownPlot::number).get(0).getY(),
        0.002);
  }

  private static BigDecimal decimal(QuadraticSurd surd) {
    return new BigDecimal(surd.radicand().toBigInteger())
        .sqrt(PRECISE)
        .add(new BigDecimal(surd.offset().toBigInteger()))
        .divide(new BigDecimal(surd.denominator().toBigInteger()), PRECISE);
  }

  @Test
  void eachNumberOfTheOrderingsMapStandsOverItsQAndBesideItsP() {
    String parameters = "k=1,2,0&sigma=231";
    Shown map = Shown.panel("orderings-map", parameters + "&map-height=9&width=900");
    List<Shown> cells = map.all(part -> part.attribute("role").equals("link"));
    assertEquals(13, cells.size(), "the reduced fractions below 1 with p + q ≤ 9");
    List<Shown> ticks =
        map.withTag("text").stream()
            .filter(text -> text.attribute("font-size").equals("13") && text.text().matches("\\d"))
            .toList();
    for (Shown cell : cells) {
      Shown number = cell.withTag("text").get(0);
      Point2D place = number.points().get(0);
      String slope = nearest(ticks, place, false) + "/" + nearest(ticks, place, true);
      assertEquals(slope, cell.attribute("aria-label"));
      assertEquals(
          new Routes(Links.query(parameters + "&t=" + slope)).numberOfGmTree().value().toString(),
          number.text());
    }
  }

  /** The tick that is most nearly under a place, or else most nearly level with it. */
  private static String nearest(List<Shown> ticks, Point2D place, boolean under) {
    return ticks.stream()
        .min(
            Comparator.comparingDouble(
                tick -> {
                  Point2D own = tick.points().get(0);
                  return Math.abs(under ? own.getX() - place.getX() : own.getY() - place.getY());
                }))
        .orElseThrow()
        .text();
  }
}
