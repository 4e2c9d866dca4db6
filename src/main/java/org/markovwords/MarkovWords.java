package org.markovwords;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Place;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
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

  /** A number that is the largest entry of several triples, each of them ascending. */
  public record Collision(BigInteger number, List<List<BigInteger>> triples) {}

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

  private MarkovWords() {}

  /** The results for a slope under the classical equation. */
  public static Result compute(String slope) {
    return compute(slope, "0,0,0", "123");
  }

  /** The results for a query such as ("2/5", "1,2,0", "123"). */
  public static Result compute(String slope, String k, String sigma) {
    return new Result(example(slope, k, sigma));
  }

  /** The Lagrange constant of a slope in (0, ∞). */
  public static SpectrumPoint spectrum(String slope, String k, String sigma) {
    Spectrum spectrum = Spectrum.of(example(slope, k, sigma));
    return new SpectrumPoint(
        spectrum.discriminant().toBigInteger(),
        Result.integers(spectrum.form()),
        new BigDecimal(spectrum.fixedPoint().decimal(Spectrum.PLACES)),
        new BigDecimal(spectrum.lagrangeConstant().decimal(Spectrum.PLACES)));
  }

  /** Every slope in (0, ∞) and σ that gives a number. */
  public static List<Location> locate(String k, String number) {
    return locations(
        new Census(equation(k), Sought.readNumber(number), Progress.SILENT).placesOfBound());
  }

  /** The places of a triple such as "17, 81, 8227", in any order. A non-solution has none. */
  public static List<Location> locateTriple(String k, String triple) {
    return locations(Descent.places(equation(k), Sought.readTriple(triple).numbers()));
  }

  /** The slope of a word ω_t, a completed word or a Cohn word. */
  public static Optional<String> slopeOf(String word) {
    return Sought.findWord(word).map(finding -> finding.slope().toString());
  }

  /** The distinct GM numbers up to a bound such as "10^100", ascending. */
  public static List<BigInteger> numbers(String k, String max) {
    return Result.integers(census(k, max).numbers());
  }

  /** The numbers up to a bound that are the largest entry of two different triples. */
  public static List<Collision> collisions(String k, String max) {
    return census(k, max).collisions().stream()
        .map(
            found ->
                new Collision(
                    found.number().toBigInteger(),
                    found.triples().stream().map(Result::integers).toList()))
        .toList();
  }

  /** One row for each solution up to a bound, up to symmetry, by ascending number. */
  public static List<Row> table(String k, String max) {
    return rows(census(k, max).entries());
  }

  /** One row for each slope up to a height p + q, in the tree of σ. */
  public static List<Row> table(String k, String sigma, int height) {
    return rows(SlopeTable.entries(parameters(k, sigma), height, Progress.SILENT));
  }

  private static Equation equation(String k) {
    return Coefficients.read(k).equation();
  }

  private static Parameters parameters(String k, String sigma) {
    return new Parameters(equation(k), PermutationReader.read(sigma));
  }

  private static Example example(String slope, String k, String sigma) {
    return Example.of(new Query(SlopeReader.read(slope), parameters(k, sigma)));
  }

  private static Census census(String k, String max) {
    return new Census(equation(k), Numeral.readBound(max).value(), Progress.SILENT);
  }

  private static Location location(Place place) {
    return new Location(place.slope().toString(), place.sigma().oneLine());
  }

  private static List<Location> locations(List<Place> places) {
    return places.stream().map(MarkovWords::location).toList();
  }

  private static List<Row> rows(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                new Row(
                    location(entry.place()),
                    entry.value().toBigInteger(),
                    entry.number().label().number(),
                    entry.characteristicNumber().map(Int::toBigInteger),
                    entry.triple().map(Result::integers)))
        .toList();
  }
}
