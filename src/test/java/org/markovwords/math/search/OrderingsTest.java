package org.markovwords.math.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.Samples.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.SmallIntegers;

class OrderingsTest {
  private static List<String> failures(String k, String sigma, int height) {
    return MarkovWords.orderings(k, sigma, height).stream()
        .map(failure -> failure.fixed() + failure.slopes() + failure.numbers())
        .toList();
  }

  @Test
  void knownFirstFailures() {
    assertEquals(List.of(), failures("1,2,0", "123", 10));
    assertEquals(List.of("sum[5/6, 4/7][3945145, 3878143]"), failures("1,2,0", "123", 11));
    assertTrue(failures("1,2,0", "123", 20).get(1).startsWith("sum[6/7, 5/8]"));
    assertEquals("sum[2/3, 1/4][169, 137]", failures("1,2,0", "213", 20).get(0));
    assertEquals("sum[2/3, 1/4][89, 34]", failures("0,0,6", "312", 20).get(0));
  }

  @Test
  void theTheoremsForEqualKHold() {
    assertEquals(List.of(), failures("0,0,0", "123", 300));
    assertEquals(List.of(), failures("3,3,3", "231", 80));
  }

  @Test
  void agreesWithAWalkAlongEachLine() {
    Random random = new Random(5);
    int height = 24;
    for (int i = 0; i < 12; i++) {
      Parameters parameters = Samples.randomQuery(random, 1, 5).parameters();
      List<String> expected = new ArrayList<>();
      for (int line = 1; line <= height; line++) {
        expected.addAll(walk(parameters, new Point(1, line), new Point(1, 0), height));
      }
      for (int line = 1; line <= height; line++) {
        expected.addAll(walk(parameters, new Point(line, 1), new Point(0, 1), height));
      }
      for (int line = 1; line <= height; line++) {
        expected.addAll(walk(parameters, new Point(0, line), new Point(1, -1), height));
      }
      assertEquals(
          expected,
          Orderings.of(parameters, height, Progress.silent()).failures().stream()
              .map(failure -> failure.first().slope() + " " + failure.second().slope())
              .toList());
    }
  }

  private static List<String> walk(Parameters parameters, Point start, Point step, int height) {
    List<String> failures = new ArrayList<>();
    GmTree tree = new GmTree(parameters);
    Slope last = null;
    for (int i = 0; i <= height; i++) {
      int q = start.x() + i * step.x();
      int p = start.y() + i * step.y();
      if (0 < p && p < q && p + q <= height && Slope.isReduced(p, q)) {
        Slope t = new Slope(p, q);
        if (last != null && tree.at(last).value().compareTo(tree.at(t).value()) >= 0) {
          failures.add(last + " " + t);
        }
        last = t;
      }
    }
    return failures;
  }

  @Test
  void refusalsNameTheirLimit() {
    assertRefused("limit of 300", () -> failures("0,0,0", "123", 301));
    assertRefused("limit of 300", () -> SmallIntegers.heightOfOrderings("10^30"));
    assertRefused("digits, beyond the limit", () -> failures("10^1000,0,0", "123", 300));
  }
}
