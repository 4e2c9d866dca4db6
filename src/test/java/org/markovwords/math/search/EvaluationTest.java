package org.markovwords.math.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.markovwords.Samples.assertRefused;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.MarkovWords;
import org.markovwords.Result;

class EvaluationTest {
  @Test
  void thePapersWordsGiveThePapersMatrices() {
    assertEquals(
        "WordValue[word=yzYZYxyzyZY, matrix=[[1930, -453], [8227, -1931]], trace=-1,"
            + " slope=Optional[2/5]]",
        MarkovWords.evaluate("y z y^-1 (yz)^-1 x (yz)^2 Z Z Y", "1,2,0", "123").toString());
    assertEquals(
        "[[-47431, 11127], [8227, -1930]]",
        MarkovWords.evaluate("xyzyzYZYXyzyZY", "1,2,0", "123").matrix().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "xX", "(xy)^2 (xy)^-2"})
  void theEmptyWordHasTheIdentity(String word) {
    assertEquals(
        "WordValue[word=, matrix=[[1, 0], [0, 1]], trace=2, slope=Optional.empty]",
        MarkovWords.evaluate(word, "1,2,0", "231").toString());
  }

  /** The letters are those of Section 3.2, with k_σ(1), k_σ(2), k_σ(3) = 5, 0, 3. */
  @Test
  void anyWordIsTheProductOfItsLettersModuloAPrime() {
    long prime = 1_000_003;
    long[][] letters = {
      {-5, -1, 1, 0}, {1, -1, 2, -1}, {1, -5, 1, -4}, {0, 1, -1, -5}, {-1, 1, -2, 1}, {-4, 5, -1, 1}
    };
    Random random = new Random(31);
    for (int length : List.of(1, 2, 7, 1500, 5000)) {
      StringBuilder word = new StringBuilder();
      long[] product = {1, 0, 0, 1};
      for (int letter : random.ints(length, 0, 6).toArray()) {
        word.append("xyzXYZ".charAt(letter));
        long[] left = product.clone();
        long[] right = letters[letter];
        for (int i = 0; i < 4; i++) {
          product[i] =
              Math.floorMod(left[i & 2] * right[i & 1] + left[i | 1] * right[i | 2], prime);
        }
      }
      assertEquals(
          List.of(product[0], product[1], product[2], product[3]),
          MarkovWords.evaluate(word.toString(), "3,5,0", "231").matrix().stream()
              .flatMap(List::stream)
              .map(entry -> entry.mod(BigInteger.valueOf(prime)).longValue())
              .toList());
    }
  }

  @Test
  void theWordOfALongSlopeGivesItsMatrix() {
    Result result = MarkovWords.compute("1597/4181", "7,0,10^3", "312");
    MarkovWords.WordValue value = MarkovWords.evaluate(result.word(), "7,0,10^3", "312");
    assertEquals(result.monodromy(), value.matrix());
    assertEquals(Optional.of("1597/4181"), value.slope());
  }

  /** XYZ is parabolic, and for k = 0 each letter has the order 4. */
  @Test
  void aLongWordWithASmallMatrixIsNotRefused() {
    assertEquals(BigInteger.TWO, MarkovWords.evaluate("(xyz)^100000", "10^50,2,0", "123").trace());
    MarkovWords.WordValue power = MarkovWords.evaluate("x^2400000", "0,0,0", "123");
    assertEquals("[[1, 0], [0, 1]] Optional.empty", power.matrix() + " " + power.slope());
  }

  @Test
  void whatIsPastALimitOrNoWordIsRefused() {
    assertRefused("2,000,000 digits", () -> MarkovWords.evaluate("x^30000", "10^100,0,0", "123"));
    assertRefused("4,000,000 letters", () -> MarkovWords.evaluate("x^4000001", "0,0,0", "123"));
    assertRefused("not a word in x, y, z", () -> MarkovWords.evaluate("ppq", "0,0,0", "123"));
  }
}
