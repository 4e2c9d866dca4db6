package org.markovwords.app.topics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows the guide with pencil and paper, and uses nothing of the engine. Each rule is read from
 * the guide's own files.
 *
 * @param copies the number of signs for a horizontal, a diagonal and a vertical edge
 */
public record Student(int p, int q, List<Integer> copies) {
  private static final Written SEGMENT = Written.in("guide/segment");
  private static final Written LETTERS = Written.in("guide/letters");
  private static final Written SIGNS = Written.in("guide/signs");
  private static final Written FENCE = Written.in("guide/fence");

  private static final WrittenFormula ON_LEFT = SEGMENT.formulaIn("is on your left if @");
  private static final WrittenFormula ON_RIGHT = SEGMENT.formulaIn("on your right if @");

  /** For a horizontal, a diagonal and a vertical edge: its letter, and when it is crossed. */
  private static final List<String> LETTER =
      Stream.of("@ if it is horizontal", "@ if diagonal", "@ if vertical")
          .map(LETTERS::gapIn)
          .toList();

  private static final List<WrittenFormula> SHARE =
      Stream.of("horizontal at @", "diagonal at @", "vertical edge comes at @")
          .map(SEGMENT::formulaIn)
          .toList();

  private static final int INVERTED_SIDE =
      LETTERS.gapIn("midpoint is on your @, write the letter’s *inverse*").equals("left") ? 1 : -1;

  /** A triangle has no letter. An inverse is a capital. */
  public record Reading(String letter, String signs) {}

  /** An edge from (a, b) to (c, d), on the nth line of its kind. */
  private record Met(int n, int kind, int a, int b, int c, int d) {}

  public static Student of(int p, int q, List<Integer> k, String sigma) {
    Map<String, Integer> names = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      names.put("k_σ(" + (i + 1) + ")", k.get(sigma.charAt(i) - '1'));
    }
    return new Student(
        p,
        q,
        Stream.of("@ copies of that sign for a horizontal", "@ for a diagonal", "@ for a vertical")
            .map(phrase -> SIGNS.formulaIn(phrase).number(names).intValueExact())
            .toList());
  }

  private static String sign(String phrase) {
    return SIGNS.gapIn(phrase).replace('-', '−');
  }

  /** Positive on the left. */
  private int side(int a, int b) {
    Map<String, Integer> names = Map.of("p", p, "q", q, "a", a, "b", b);
    return ON_LEFT.holds(names) ? 1 : ON_RIGHT.holds(names) ? -1 : 0;
  }

  /** The share of the way at which the nth edge of a kind is crossed. */
  private double share(Met edge) {
    return SHARE.get(edge.kind).number(Map.of("p", p, "q", q, "n", edge.n)).doubleValue();
  }

  private List<Met> edges() {
    List<Met> edges = new ArrayList<>();
    for (int a = 0; a < q; a++) {
      // Only the squares that the segment comes near are looked at.
      for (int b = a * p / q; b < Math.min(p, (a + 1) * p / q + 1); b++) {
        edges.add(new Met(b, 0, a, b, a + 1, b));
        edges.add(new Met(a + b + 1, 1, a, b + 1, a + 1, b));
        edges.add(new Met(a, 2, a, b, a, b + 1));
      }
    }
    edges.removeIf(edge -> side(edge.a, edge.b) * side(edge.c, edge.d) >= 0);
    edges.sort(Comparator.comparingDouble(this::share));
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
    List<Reading> walk =
        new ArrayList<>(List.of(new Reading("", sign("The first triangle gives @"))));
    List<String> ofEdge = List.of(sign("@ if its letter is plain"), sign("@ if it is an inverse"));
    List<String> byCorners =
        List.of(sign("@ if only one is"), sign("@ if two of its corners are on your left"));
    for (int i = 0; i < edges.size(); i++) {
      Met edge = edges.get(i);
      boolean inverse = side(edge.a + edge.c, edge.b + edge.d) == INVERTED_SIDE;
      String letter = LETTER.get(edge.kind);
      walk.add(
          new Reading(
              inverse ? letter.toUpperCase(Locale.ROOT) : letter,
              ofEdge.get(inverse ? 1 : 0).repeat(copies.get(edge.kind))));
      walk.add(
          new Reading(
              "",
              i + 1 < edges.size()
                  ? byCorners.get((int) cornersOnLeft(edge, edges.get(i + 1)) - 1)
                  : sign("and the last @")));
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
    List<BigInteger> numbers = new ArrayList<>();
    for (String start : List.of("start from @", "and @, and put")) {
      numbers.add(FENCE.formulaIn(start).number(Map.of()).toBigIntegerExact());
    }
    WrittenFormula next = FENCE.displayed().get(0);
    for (int term : sequence()) {
      int last = numbers.size() - 1;
      Map<String, Object> names =
          Map.of("a_i", term, "N_i−1", numbers.get(last), "N_i−2", numbers.get(last - 1));
      numbers.add(next.number(names).toBigIntegerExact());
    }
    return numbers;
  }
}
