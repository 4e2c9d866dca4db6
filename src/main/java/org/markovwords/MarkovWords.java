package org.markovwords;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.topics.Rendering;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.math.polynomial.PolynomialInK;
import org.markovwords.math.polynomial.RankPolynomials;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Evaluation;
import org.markovwords.math.search.Orderings;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;
import org.markovwords.text.reading.Sought;

/**
 * Words, signs and matrices for generalized Markov numbers (Y. Gyoda, arXiv:2605.26951).
 *
 * <p>Arguments are text, read as the page reads them. What cannot be read, or lies beyond a limit,
 * throws an {@link IllegalArgumentException} with the message that the page would show.
 */
public final class MarkovWords {
  /** A slope such as 2/5, in the tree of σ in one-line notation. */
  public record Location(String slope, List<Integer> sigma) {}

  /** A reduced word, its matrix as a list of rows, the trace, and the slope if it has one. */
  public record WordValue(
      String word, List<List<BigInteger>> matrix, BigInteger trace, Optional<String> slope) {}

  /** A number that is the largest entry of several triples, each of them ascending. */
  public record Collision(BigInteger number, List<List<BigInteger>> triples) {}

  /** The number of solutions in a range, and the collisions among them. */
  public record Solutions(BigInteger solutions, List<Collision> collisions) {}

  /** A row of a table. The numbers are (m_r, m_t, m_s). */
  public record Row(
      Location location,
      BigInteger markovNumber,
      int label,
      Optional<BigInteger> characteristicNumber,
      Optional<List<BigInteger>> numbers) {}

  /** Δ, the coefficients of the quadratic form, and two numbers cut off after 30 places. */
  public record SpectrumPoint(
      BigInteger discriminant,
      List<BigInteger> form,
      BigDecimal fixedPoint,
      BigDecimal lagrangeConstant) {}

  /** E or N from each tile to the next, and the matched edges [x₁, y₁, x₂, y₂], ascending. */
  public record Snake(String steps, List<List<Integer>> matching) {}

  /** R_t, T_t, and for k = 0 the q-Markov number, as coefficients from the lowest power up. */
  public record Ranks(
      List<BigInteger> fence, List<BigInteger> circular, Optional<List<BigInteger>> qMarkov) {}

  /** A coefficient with the powers of k₁, k₂ and k₃. */
  public record Term(List<Integer> powers, BigInteger coefficient) {}

  /** Two slopes with the same "numerator", "denominator" or "sum", and their numbers. */
  public record Failure(String fixed, List<String> slopes, List<BigInteger> numbers) {}

  /** Three matrices as lists of rows, and [u_t, m_t]. Each is empty where it does not apply. */
  public record OtherConventions(
      Optional<List<List<BigInteger>>> aigner,
      Optional<List<List<BigInteger>>> reutenauer,
      Optional<List<List<BigInteger>>> gyodaMaruyama,
      Optional<List<BigInteger>> markovFraction) {}

  private MarkovWords() {}

  /**
   * The results for a slope under Markov’s own equation, where k = 0.
   *
   * <pre>{@code
   * MarkovWords.compute("2/5").markovNumber()
   * // 194
   * }</pre>
   */
  public static Result compute(String slope) {
    return compute(slope, "0,0,0", "123");
  }

  /**
   * The results for a slope in the tree that k₁, k₂, k₃ and the permutation σ fix.
   *
   * <pre>{@code
   * MarkovWords.compute("2/5", "1,2,0", "123").markovNumber()
   * // 8227
   * }</pre>
   */
  public static Result compute(String slope, String k, String sigma) {
    return new Result(Facade.example(slope, k, sigma));
  }

  /**
   * What the page's Export dialog gives for a link, a subject such as "lattice", and a format. An
   * empty format is the subject's first.
   *
   * <pre>{@code
   * MarkovWords.render("t=2/5&k=1,2,0", "cohnMatrix", "text")
   * // [[47431, 11127], [8227, 1930]]
   * }</pre>
   */
  public static String render(String link, String subject, String format) {
    return new Rendering(AddressParts.read(link), subject).in(format).text();
  }

  /**
   * The Lagrange constant √Δ/m_t of a slope, where Δ = (K·m_t − k_t)² − 4.
   *
   * <pre>{@code
   * MarkovWords.spectrum("1/2", "0,0,0", "123").discriminant()
   * // 221
   * }</pre>
   */
  public static SpectrumPoint spectrum(String slope, String k, String sigma) {
    return Facade.point(Spectrum.of(Facade.example(slope, k, sigma)));
  }

  /**
   * Every slope in (0, ∞) and σ for which m_t is the number.
   *
   * <pre>{@code
   * MarkovWords.locate("1,2,0", "8227")
   * // [Location[slope=2/5, sigma=[1, 2, 3]], Location[slope=5/2, sigma=[3, 2, 1]]]
   * }</pre>
   */
  public static List<Location> locate(String k, String number) {
    return Facade.locations(
        new Census(Facade.equation(k), Sought.readNumber(number), Progress.silent())
            .placesOfBound());
  }

  /**
   * Every slope and σ whose vertex has these numbers, in any order. A non-solution has none.
   *
   * <pre>{@code
   * MarkovWords.locateTriple("1,2,0", "17, 81, 8227").get(0)
   * // Location[slope=2/5, sigma=[1, 2, 3]]
   * }</pre>
   */
  public static List<Location> locateTriple(String k, String triple) {
    return Facade.locations(
        Descent.places(Facade.equation(k), Sought.readTriple(triple).numbers()));
  }

  /**
   * The slope that has this word ω_t, completed word or Cohn word, if there is one.
   *
   * <pre>{@code
   * MarkovWords.slopeOf("ppqpq")
   * // Optional[2/5]
   * }</pre>
   */
  public static Optional<String> slopeOf(String word) {
    return Sought.findWord(word).map(finding -> finding.slope().toString());
  }

  /**
   * The value of any word in x, y, z at the matrices X, Y, Z that k and σ fix (Section 3.2).
   *
   * <pre>{@code
   * MarkovWords.evaluate("y z y^-1", "0,0,0", "123")
   * // WordValue[word=yzY, matrix=[[2, -1], [5, -2]], trace=0, slope=Optional[1/2]]
   * }</pre>
   */
  public static WordValue evaluate(String word, String k, String sigma) {
    return Facade.value(Evaluation.of(Sought.readWord(word), Facade.parameters(k, sigma)));
  }

  /**
   * The distinct entries of the positive solutions, ascending, up to a bound such as "10^100".
   *
   * <pre>{@code
   * MarkovWords.numbers("0,0,0", "100")
   * // [1, 2, 5, 13, 29, 34, 89]
   * }</pre>
   */
  public static List<BigInteger> numbers(String k, String max) {
    return Facade.integers(Facade.census(k, max).numbers());
  }

  /**
   * The numbers up to a bound that are the largest entry of two different triples.
   *
   * <pre>{@code
   * MarkovWords.collisions("1,2,0", "100")
   * // [Collision[number=81, triples=[[1, 17, 81], [2, 7, 81]]]]
   * }</pre>
   */
  public static List<Collision> collisions(String k, String max) {
    return uniqueness(k, max).collisions();
  }

  /**
   * The same for the numbers of at most so many digits, on all cores. It visits almost no solution,
   * so the digits may be many billions.
   *
   * <pre>{@code
   * MarkovWords.collisionsByDigits("0,0,0", "10^6")
   * // []
   * }</pre>
   */
  public static List<Collision> collisionsByDigits(String k, String digits) {
    return Facade.collisionsByDigits(k, digits);
  }

  /**
   * Counts the solutions up to a bound and up to symmetry, and finds their collisions on all cores.
   *
   * <pre>{@code
   * MarkovWords.uniqueness("0,0,0", "10^300")
   * // Solutions[solutions=86518, collisions=[]]
   * }</pre>
   */
  public static Solutions uniqueness(String k, String max) {
    return uniqueness(k, max, "1");
  }

  /**
   * The same for the largest entries from min to max, both included.
   *
   * <pre>{@code
   * MarkovWords.uniqueness("1,2,0", "81", "81").solutions()
   * // 2
   * }</pre>
   */
  public static Solutions uniqueness(String k, String max, String min) {
    return Facade.solutions(k, max, min);
  }

  /**
   * One row for each solution up to a bound, up to symmetry, by ascending number.
   *
   * <pre>{@code
   * MarkovWords.table("0,0,0", "29").get(4).numbers()
   * // Optional[[5, 29, 2]]
   * }</pre>
   */
  public static List<Row> table(String k, String max) {
    return Facade.table(Facade.census(k, max).entries());
  }

  /**
   * One row for each slope up to a height p + q, in the tree of σ, by height and then by slope.
   *
   * <pre>{@code
   * MarkovWords.table("0,0,0", "123", 3).get(3).location().slope()
   * // 1/2
   * }</pre>
   */
  public static List<Row> table(String k, String sigma, int height) {
    return Facade.table(SlopeTable.entries(Facade.parameters(k, sigma), height, Progress.silent()));
  }

  /**
   * The snake graph of s°(t), with the one of its m_t perfect matchings that belongs to the order
   * ideal which some elements of the fence generate. Elements count from 1.
   *
   * <pre>{@code
   * MarkovWords.snakeGraph("1/2", "0,0,0", "123")
   * // Snake[steps=EE, matching=[[0, 0, 1, 0], [0, 1, 1, 1], [2, 0, 3, 0], [2, 1, 3, 1]]]
   * }</pre>
   */
  public static Snake snakeGraph(String slope, String k, String sigma, int... ideal) {
    SnakeGraph graph = SnakeGraph.of(Facade.example(slope, k, sigma));
    Set<Integer> elements = graph.fence().generatedBy(IntStream.of(ideal).boxed().toList());
    return new Snake(
        graph.steps(),
        graph.matching(elements).stream().map(SnakeGraph.UnitEdge::coordinates).toList());
  }

  /**
   * The sums of v^|I| over the order ideals I of the fence of s°(t) and of the circular fence of
   * s(t).
   *
   * <pre>{@code
   * MarkovWords.rankPolynomials("1/1", "0,0,0", "123")
   * // Ranks[fence=[1, 1], circular=[1, 1, 2, 1, 1], qMarkov=Optional[[1, 0, 1]]]
   * }</pre>
   */
  public static Ranks rankPolynomials(String slope, String k, String sigma) {
    RankPolynomials ranks = RankPolynomials.of(Facade.example(slope, k, sigma));
    return new Ranks(
        Facade.coefficients(ranks.fence()),
        Facade.coefficients(ranks.circular()),
        ranks.qMarkov().map(Facade::coefficients));
  }

  /**
   * m_t as a polynomial in k = k₁ = k₂ = k₃, by its coefficients from the lowest power up.
   *
   * <pre>{@code
   * MarkovWords.polynomialInK("1/2")
   * // [5, 6, 2]
   * }</pre>
   */
  public static List<BigInteger> polynomialInK(String slope) {
    return Facade.coefficients(PolynomialInK.of(SlopeReader.read(slope)));
  }

  /**
   * m_t as a polynomial in k₁, k₂ and k₃, by ascending powers.
   *
   * <pre>{@code
   * MarkovWords.polynomial("1/1", "123")
   * // [Term[powers=[0, 0, 0], coefficient=2], Term[powers=[0, 1, 0], coefficient=1]]
   * }</pre>
   */
  public static List<Term> polynomial(String slope, String sigma) {
    return GeneralPolynomial.of(SlopeReader.read(slope), PermutationReader.read(sigma))
        .terms()
        .stream()
        .map(term -> new Term(term.powers(), term.coefficient().toBigInteger()))
        .toList();
  }

  /**
   * The failures, among the reduced p &lt; q up to a height p + q, of Aigner’s three statements:
   * that m_t grows with q when p is fixed, with p when q is fixed, and with q when p + q is fixed.
   *
   * <pre>{@code
   * MarkovWords.orderings("1,2,0", "123", 11)
   * // [Failure[fixed=sum, slopes=[5/6, 4/7], numbers=[3945145, 3878143]]]
   * }</pre>
   */
  public static List<Failure> orderings(String k, String sigma, int height) {
    return Orderings.of(Facade.parameters(k, sigma), height, Progress.silent()).failures().stream()
        .map(Facade::failure)
        .toList();
  }

  /**
   * C_t as Aigner’s C_t(n), Reutenauer’s μ and Gyoda and Maruyama’s matrix for ℓ = n, with
   * Springborn’s Markov fraction.
   *
   * <pre>{@code
   * MarkovWords.conventions("1/2", "0,0,0", 1).aigner()
   * // Optional[[[7, 5], [11, 8]]]
   * }</pre>
   */
  public static OtherConventions conventions(String slope, String k, int n) {
    return Facade.conventions(Conventions.of(Facade.example(slope, k, "123"), n));
  }
}
