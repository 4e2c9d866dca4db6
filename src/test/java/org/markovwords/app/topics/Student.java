package org.markovwords.app.topics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows the guide's text with pencil and paper, and uses nothing of the engine.
 *
 * @param copies the number of signs for a horizontal, a diagonal and a vertical edge
 */
public record Student(int p, int q, List<Integer> copies) {
  /** A triangle has no letter. An inverse is a capital. */
  public record Reading(String letter, String signs) {}

  /** An edge from (a, b) to (c, d), which the segment crosses at this share of its length. */
  private record Met(double share, int kind, int a, int b, int c, int d) {}

  public static Student of(int p, int q, List<Integer> k, String sigma) {
    return new Student(p, q, sigma.chars().mapToObj(digit -> k.get(digit - '1')).toList());
  }

  /** Positive on the left. */
  private int side(int a, int b) {
    return q * b - p * a;
  }

  private List<Met> edges() {
    List<Met> edges = new ArrayList<>();
    for (int a = 0; a < q; a++) {
      for (int b = 0; b < p; b++) {
        edges.add(new Met((double) b / p, 0, a, b, a + 1, b));
        edges.add(new Met((a + b + 1.0) / (p + q), 1, a, b + 1, a + 1, b));
        edges.add(new Met((double) a / q, 2, a, b, a, b + 1));
      }
    }
    edges.removeIf(edge -> side(edge.a, edge.b) * side(edge.c, edge.d) >= 0);
    edges.sort(Comparator.comparingDouble(Met::share));
    return edges;
  }

  /** The number, from 0, of the crossed edge of one kind whose midpoint is nearest to a point. */
  int nearestEdge(int kind, double x, double y) {
    List<Met> edges = edges();
    return edges.indexOf(
        edges.stream()
            .filter(edge -> edge.kind == kind)
            .min(
                Comparator.comparingDouble(
                    edge -> Math.hypot(edge.a + edge.c - 2 * x, edge.b + edge.d - 2 * y)))
            .orElse(null));
  }

  /** How many edges the segment crosses before it reaches the triangle that holds a point. */
  int edgesBefore(double x, double y) {
    return (int) x + (int) y + (int) (x + y);
  }

  /** The triangles and the edges in the order of the walk. */
  public List<Reading> walk() {
    List<Met> edges = edges();
    List<Reading> walk = new ArrayList<>(List.of(new Reading("", "−")));
    for (int i = 0; i < edges.size(); i++) {
      Met edge = edges.get(i);
      boolean right = side(edge.a + edge.c, edge.b + edge.d) < 0;
      walk.add(
          new Reading(
              String.valueOf((right ? "XYZ" : "xyz").charAt(edge.kind)),
              (right ? "+" : "−").repeat(copies.get(edge.kind))));
      boolean minus = i + 1 < edges.size() && cornersOnLeft(edge, edges.get(i + 1)) == 2;
      walk.add(new Reading("", minus ? "−" : "+"));
    }
    return walk;
  }

  private long cornersOnLeft(Met in, Met out) {
    return Stream.of(in, out)
        .flatMap(edge -> Stream.of(List.of(edge.a, edge.b), List.of(edge.c, edge.d)))
        .distinct()
        .filter(corner -> side(corner.get(0), corner.get(1)) > 0)
        .count();
  }

  public String word() {
    return walk().stream().map(Reading::letter).collect(Collectors.joining());
  }

  /** Letters as the page's text has them. */
  public static String typeset(String letters) {
    return letters.replaceAll("[XYZ]", "$0−1").toLowerCase(Locale.ROOT);
  }

  public List<Integer> sequence() {
    String row = walk().stream().map(Reading::signs).collect(Collectors.joining());
    return Pattern.compile("−+|\\++")
        .matcher(row)
        .results()
        .map(run -> run.group().length())
        .toList();
  }

  /** The numbers from 0 and 1 to m_t. */
  public List<BigInteger> count() {
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE));
    for (int term : sequence()) {
      int last = numbers.size() - 1;
      numbers.add(numbers.get(last).multiply(BigInteger.valueOf(term)).add(numbers.get(last - 1)));
    }
    return numbers;
  }
}
