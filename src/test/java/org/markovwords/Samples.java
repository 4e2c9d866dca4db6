package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Refusal;

/** Inputs that many tests share. */
public final class Samples {
  public static final List<Equation> EQUATIONS =
      List.of(
          Equation.CLASSICAL, Equation.of(1, 2, 0), Equation.of(0, 0, 6), Equation.of(7, 1, 1000));

  private Samples() {}

  /** Every reduced p/q with 1 ≤ p, q ≤ most. */
  public static List<Slope> slopesUpTo(int most) {
    List<Slope> slopes = new ArrayList<>();
    for (int p = 1; p <= most; p++) {
      for (int q = 1; q <= most; q++) {
        if (BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).equals(BigInteger.ONE)) {
          slopes.add(new Slope(p, q));
        }
      }
    }
    return slopes;
  }

  public static Query query(int p, int q, Equation equation) {
    return new Query(new Slope(p, q), new Parameters(equation, Permutation.IDENTITY));
  }

  public static Query randomQuery(Random random, int mostOfSlope, int mostBitsOfK) {
    Supplier<Int> k =
        () -> Int.parse(new BigInteger(random.nextInt(mostBitsOfK), random).toString());
    return new Query(
        Slope.reduced(1 + random.nextInt(mostOfSlope), 1 + random.nextInt(mostOfSlope)),
        new Parameters(
            new Equation(k.get(), k.get(), k.get()), Permutation.values()[random.nextInt(6)]));
  }

  public static List<Int> integers(int... values) {
    return Arrays.stream(values).mapToObj(Int::of).toList();
  }

  /** The word with these letters, where a capital is an inverse. */
  public static Word word(String letters) {
    return Word.of(letters.chars().mapToObj(c -> Letter.values()["xXyYzZ".indexOf(c)]).toList());
  }

  /** The lines of a test resource, without its comments. */
  public static List<String> lines(String resource) {
    try (InputStream in = Samples.class.getResourceAsStream("/" + resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts a refusal whose message has these words. */
  public static Refusal assertRefused(String words, Runnable action) {
    Refusal refusal = assertThrows(Refusal.class, action::run);
    assertTrue(refusal.reason().contains(words), refusal.reason());
    return refusal;
  }
}
