package org.markovwords.text.notation;

import java.util.List;
import java.util.Set;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.SnakeGraph;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.math.polynomial.Polynomial;
import org.markovwords.math.polynomial.RankPolynomials;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Orderings;
import org.markovwords.support.Names;

/** The shape in JSON of the results that go beyond the paper. */
public final class BeyondJson<T> {
  private final JsonBuilder<T> out;
  private final Json<T> json;

  public BeyondJson(JsonBuilder<T> out) {
    this.out = out;
    json = new Json<>(out);
  }

  public T snakeGraph(SnakeGraph graph, Set<Integer> ideal) {
    return out.object(
        List.of(
            json.member("steps", out.string(graph.steps())),
            json.member(
                "matching",
                out.array(
                    graph.matching(ideal), edge -> out.array(edge.coordinates(), out::number)))));
  }

  public T coefficients(Polynomial polynomial) {
    return out.array(polynomial.coefficients(), this::integer);
  }

  public T rankPolynomials(RankPolynomials ranks) {
    return out.object(
        List.of(
            json.member("fence", coefficients(ranks.fence())),
            json.member("circular", coefficients(ranks.circular())),
            json.member("qMarkov", ranks.qMarkov().map(this::coefficients))));
  }

  public T terms(GeneralPolynomial polynomial) {
    return out.array(
        polynomial.terms(),
        term ->
            out.object(
                List.of(
                    json.member("powers", out.array(term.powers(), out::number)),
                    json.member("coefficient", integer(term.coefficient())))));
  }

  public T failures(Orderings orderings) {
    return out.array(
        orderings.failures(),
        failure -> {
          List<Entry> pair = List.of(failure.first(), failure.second());
          return out.object(
              List.of(
                  json.member("fixed", out.string(Names.of(failure.fixed()))),
                  json.member("slopes", out.array(pair, entry -> json.slope(entry.slope()))),
                  json.member("numbers", out.array(pair, entry -> integer(entry.value())))));
        });
  }

  public T conventions(Conventions conventions) {
    return out.object(
        List.of(
            json.member("aigner", conventions.aigner().map(json::matrix)),
            json.member("reutenauer", conventions.reutenauer().map(json::matrix)),
            json.member("gyodaMaruyama", conventions.gyodaMaruyama().map(json::matrix)),
            json.member(
                "markovFraction",
                conventions
                    .markovFraction()
                    .map(
                        value -> json.integers(List.of(value.numerator(), value.denominator()))))));
  }

  private T integer(Int value) {
    return out.string(value.toString());
  }
}
