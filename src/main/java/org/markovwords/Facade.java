package org.markovwords;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.polynomial.Polynomial;
import org.markovwords.math.reduction.Part;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Evaluation;
import org.markovwords.math.search.Orderings;
import org.markovwords.math.search.Place;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.search.Stages;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.math.uniqueness.Budget;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Names;
import org.markovwords.support.Progress;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;

/** Reads the arguments of the public API, and turns the results into the types of the JDK. */
final class Facade {
  private Facade() {}

  static Equation equation(String k) {
    return Coefficients.evaluate(k);
  }

  static Parameters parameters(String k, String sigma) {
    return new Parameters(equation(k), PermutationReader.read(sigma));
  }

  static Example example(String slope, String k, String sigma) {
    return Example.of(new Query(SlopeReader.read(slope), parameters(k, sigma)));
  }

  static Census census(String k, String max) {
    return new Census(equation(k), Numeral.readBound(max).value(), Progress.silent());
  }

  static MarkovWords.Location location(Place place) {
    return new MarkovWords.Location(place.slope().toString(), place.sigma().oneLine());
  }

  static List<MarkovWords.Location> locations(List<Place> places) {
    return places.stream().map(Facade::location).toList();
  }

  static List<MarkovWords.Row> table(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                new MarkovWords.Row(
                    location(entry.place()),
                    entry.value().toBigInteger(),
                    entry.number().label().number(),
                    entry.characteristicNumber().map(Int::toBigInteger),
                    entry.triple().map(Facade::integers)))
        .toList();
  }

  static List<BigInteger> integers(List<Int> values) {
    return values.stream().map(Int::toBigInteger).toList();
  }

  static List<BigInteger> coefficients(Polynomial polynomial) {
    return integers(polynomial.coefficients());
  }

  static List<List<BigInteger>> rows(Matrix matrix) {
    return matrix.rows().stream().map(Facade::integers).toList();
  }

  static MarkovWords.WordValue value(Evaluation found) {
    return new MarkovWords.WordValue(
        found.word().toString(),
        rows(found.matrix()),
        found.matrix().trace().toBigInteger(),
        found.finding().map(finding -> finding.slope().toString()));
  }

  static MarkovWords.Failure failure(Orderings.Failure failure) {
    return new MarkovWords.Failure(
        Names.of(failure.fixed()),
        List.of(failure.first().slope().toString(), failure.second().slope().toString()),
        integers(List.of(failure.first().value(), failure.second().value())));
  }

  static MarkovWords.OtherConventions conventions(Conventions found) {
    return new MarkovWords.OtherConventions(
        found.aigner().map(Facade::rows),
        found.reutenauer().map(Facade::rows),
        found.gyodaMaruyama().map(Facade::rows),
        found
            .markovFraction()
            .map(value -> integers(List.of(value.numerator(), value.denominator()))));
  }

  static MarkovWords.Solutions solutions(String k, String max, String min) {
    Uniqueness search =
        new Uniqueness(
            equation(k),
            Numeral.readEnd(min).value(),
            Numeral.readEnd(max).value(),
            Uniqueness.MOST_ON_JVM);
    Uniqueness.Finding finding = search.finding(Stages.runOnAllCores(search));
    return new MarkovWords.Solutions(
        BigInteger.valueOf(finding.solutions()), collisions(finding.collisions()));
  }

  static List<MarkovWords.Collision> collisionsByDigits(String k, String digits) {
    StagedSearch search =
        new CollisionSearch(equation(k), Budget.JVM)
            .upTo(Numeral.readDigits(digits).value(), Part.WHOLE);
    return collisions(Stages.runOnAllCores(search).collisions());
  }

  private static List<MarkovWords.Collision> collisions(List<Collision> collisions) {
    return collisions.stream()
        .map(
            found ->
                new MarkovWords.Collision(
                    found.number().toBigInteger(),
                    found.triples().stream().map(Facade::integers).toList()))
        .toList();
  }

  static MarkovWords.SpectrumPoint point(Spectrum spectrum) {
    return new MarkovWords.SpectrumPoint(
        spectrum.discriminant().toBigInteger(),
        integers(spectrum.form()),
        new BigDecimal(spectrum.fixedPoint().decimal(Spectrum.PLACES)),
        new BigDecimal(spectrum.lagrangeConstant().decimal(Spectrum.PLACES)));
  }
}
