package org.markovwords.math.sieve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Run;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Label;
import org.markovwords.math.words.Generator;

/**
 * The GM numbers of an equation modulo a prime below 2^25. Products of two residues are then exact
 * in a double.
 */
final class Residues {
  /** A longer run is taken by squaring. */
  private static final int LONGEST_STEPPED_RUN = 64;

  private static final int LEAST_PRIME = 1 << 24;

  private final double prime;
  private final Map<Label, Double> coefficients = new EnumMap<>(Label.class);
  private final double total;

  /** A number's residue, with that of the coefficient of its label. */
  private record Residue(double value, double k) {}

  /** The map from (x, y) to (ax + by + e, cx + dy + f). */
  private record Affine(double a, double b, double c, double d, double e, double f) {}

  Residues(Equation equation, int prime) {
    this.prime = prime;
    for (Label label : Label.values()) {
      coefficients.put(label, equation.k(label).remainder(Int.of(prime)).approximately());
    }
    total = equation.total().remainder(Int.of(prime)).approximately();
  }

  /** Primes drawn at random, so that no k can be chosen to make different numbers congruent. */
  static List<Integer> randomPrimes(int count) {
    List<Integer> primes = new ArrayList<>();
    while (primes.size() < count) {
      int odd = (int) (LEAST_PRIME * (1 + Math.random())) | 1;
      int divisor = 3;
      while (divisor * divisor <= odd && odd % divisor != 0) {
        divisor += 2;
      }
      if (divisor * divisor > odd) {
        primes.add(odd);
      }
    }
    return primes;
  }

  /**
   * The residue of a number, by the exchange without division: the new number is τ_a·b − k_b·a − c.
   */
  int of(Candidate number) {
    Triple<Double> k =
        new Triple<>(Generator.X, Generator.Y, Generator.Z)
            .map(
                letter ->
                    Objects.requireNonNull(
                        coefficients.get(number.parameters().sigma().labelOf(letter))));
    Triple<Residue> vertex =
        new Triple<>(
            new Residue(1, k.left()),
            new Residue(reduced(k.middle() + 2), k.middle()),
            new Residue(1, k.right()));
    for (Run run : FareyPath.to(number.slope()).runs()) {
      vertex = descend(vertex, run);
    }
    return (int) vertex.middle().value();
  }

  private Triple<Residue> descend(Triple<Residue> start, Run run) {
    boolean left = run.turn() == Turn.LEFT;
    Residue pivot = left ? start.left() : start.right();
    Residue dropped = left ? start.right() : start.left();
    double trace = reduced(total * pivot.value() - pivot.k());
    // The numbers of a run take the labels of the middle and of the dropped number by turns.
    double odd = reduced(start.middle().k() * pivot.value());
    double even = reduced(dropped.k() * pivot.value());
    double last = start.middle().value();
    double previous = dropped.value();
    int turns = run.length();
    if (turns > LONGEST_STEPPED_RUN) {
      Affine pair =
          after(new Affine(trace, -1, 1, 0, -even, 0), new Affine(trace, -1, 1, 0, -odd, 0));
      Affine end = after(power(pair, turns / 2), new Affine(0, 0, 0, 0, last, previous));
      last = end.e();
      previous = end.f();
      turns %= 2;
    }
    for (int turn = 0; turn < turns; turn++) {
      double next = reduced(trace * last - (turn % 2 == 0 ? odd : even) - previous);
      previous = last;
      last = next;
    }
    boolean swapped = run.length() % 2 == 1;
    Residue middle = new Residue(last, (swapped ? dropped : start.middle()).k());
    Residue other = new Residue(previous, (swapped ? start.middle() : dropped).k());
    return left ? new Triple<>(pivot, middle, other) : new Triple<>(other, middle, pivot);
  }

  private Affine power(Affine map, int exponent) {
    if (exponent == 1) {
      return map;
    }
    Affine even = power(after(map, map), exponent / 2);
    return exponent % 2 == 0 ? even : after(even, map);
  }

  /** The map that applies {@code first}, and then {@code second}. */
  private Affine after(Affine second, Affine first) {
    return new Affine(
        reduced(second.a * first.a + second.b * first.c),
        reduced(second.a * first.b + second.b * first.d),
        reduced(second.c * first.a + second.d * first.c),
        reduced(second.c * first.b + second.d * first.d),
        reduced(second.a * first.e + second.b * first.f + second.e),
        reduced(second.c * first.e + second.d * first.f + second.f));
  }

  /**
   * The residue of a whole number below 2^52 in size. A quotient that is no whole number never
   * rounds to one there.
   */
  private double reduced(double whole) {
    return whole - Math.floor(whole / prime) * prime;
  }
}
