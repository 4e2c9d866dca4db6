package org.markovwords.text.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Label;

class ReadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2/5",
        " 2 / 5 ",
        "2:5",
        "0.4",
        ".4",
        "2⁄5",
        "⅖",
        "２／５",
        "\\frac{2}{5}",
        "$\\tfrac25$",
        "t = 2/5",
        "[0;2,2]",
        "LLR",
        "2\u00a0/\u200b5\ufeff",
        "4/10",
        "²⁄₅",
        "٢/٥",
        "𝑡 = 2/5",
        "\\(\\dfrac{2}{5}\\)",
        "{2 \\over 5}",
        "(2/5)",
        "4e-1",
        "[0, 2, 1, 1]",
        "L^2R",
        "L²R",
        "l l r",
        "0.2/0.5",
        "2÷5",
        "+2/5",
        "0.3(9)",
        "\\frac 2 5",
        "4*10^-1",
        "\\left(\\frac25\\right)"
      })
  void twoFifths(String typed) {
    assertEquals(new Slope(2, 5), SlopeReader.read(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3|3/1",
        "1 1/2|3/2",
        "1½|3/2",
        "1\\frac12|3/2",
        "1+1/2|3/2",
        "1¹⁄₂|3/2",
        "11/2|11/2",
        "1 000/3|1000/3",
        "1/10 000|1/10000",
        "1/10^4|1/10000",
        "1/10⁴|1/10000",
        "1/(10^4+1)|1/10001",
        "1/1,000,000|1/1000000",
        "0|0/1",
        "0/7|0/1",
        "1/0|1/0",
        "∞|1/0",
        "inf|1/0",
        "\\infty|1/0",
        "Infinity|1/0",
        "0.\\overline{3}|1/3",
        "10^30/10^30|1/1",
        "1/1999999|1/1999999",
        "L^1999998|1/1999999",
        "[3]|3/1",
        "¹²⁄₂₅|12/25"
      })
  void otherSlopes(String typed, String slope) {
    assertEquals(slope, SlopeReader.read(typed).toString());
  }

  @Test
  void aReductionIsReported() {
    assertEquals("“4/10” was reduced to 2/5.", SlopeReader.readWithRemark("4/10").remark());
    assertEquals("Read as 2/5.", SlopeReader.readWithRemark("0.4").remark());
    assertEquals("", SlopeReader.readWithRemark("2/5").remark());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,5|2/5|5/2",
        "0.333…|1/3|333/1000",
        "0.1666...|1/6|833/5000",
        "(5, 2)|5/2|2/5",
        "1.000/3|1000/3|1.0000/3",
        "[2,5]|2/5|[2;5]",
        "1/1,000|1/1000|1/1.0000",
        "1 234/567|1234/567|1+234/567"
      })
  void ambiguousSlopesOfferTheirReadings(String typed, String first, String second) {
    Ambiguity ambiguity = assertThrows(Ambiguity.class, () -> SlopeReader.read(typed));
    assertEquals(List.of(first, second), ambiguity.readings());
    assertNotEquals(SlopeReader.read(first), SlopeReader.read(second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2/5|negative",
        "−2/5|negative",
        "2/-5|negative",
        "(1-3)/5|negative",
        "0/0|both be 0",
        "pi|rational",
        "√2|rational",
        "2/|incomplete",
        "''|No slope",
        "2/5/3|“/3”",
        "1 2|no slash",
        "1 3/2|mixed",
        "0·4|product",
        "1/2+1|“+1”",
        "40%|“%”",
        "[0;0,2]|first term",
        "LLX|“X”",
        "1/10^30|2,000,000",
        "1/2000000|2,000,000",
        "1e999999999999|2,000,000",
        "L^1999999|2,000,000",
        "0^0|no value",
        "<b>|cannot be read"
      })
  void badSlopesNameTheCause(String typed, String words) {
    Samples.assertRefused(words, () -> SlopeReader.read(typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,0",
        "(1, 2, 0)",
        "1 2 0",
        "１，２，０",
        "[1;2;0]",
        "k = (1,2,0)",
        "k₁ = 1, k₂ = 2, k₃ = 0",
        "$(k_1,k_2,k_3)=(1,2,0)$",
        "1\t2\t0",
        "1.0,2^1,0"
      })
  void coefficients(String typed) {
    assertEquals("1,2,0", Coefficients.read(typed).toString());
    assertTrue(Coefficients.isList(typed));
  }

  @Test
  void aLargeCoefficientKeepsItsShortSpelling() {
    Numeral numeral = Coefficients.readOne("10^100 + 1", Label.FIRST);
    assertEquals(BigInteger.TEN.pow(100).add(BigInteger.ONE), numeral.value().toBigInteger());
    assertEquals("10^100+1", numeral.text());
    assertFalse(Coefficients.isList("10^100 + 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,-2,0|k₂ must",
        "−1,2,0|negative",
        "1,2,0.5|fraction",
        "1/2,2,0|fraction",
        "1,2|two",
        "1,2,3,4|has 4",
        "1,,0|Nothing",
        "1,000,000|thousands",
        "1.000,2,0|ambiguous",
        "k2=1,k1=2,k3=0|cannot be read",
        "10^3000000,0,0|2,000,000"
      })
  void badCoefficients(String typed, String words) {
    Samples.assertRefused(words, () -> Coefficients.read(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id|123",
        "231|231",
        "2,3,1|231",
        "[2,3,1]|231",
        "2 3 1|231",
        "(1 2 3)|231",
        "(1 3)|321",
        "(13)|321",
        "(1,3)|321",
        "(1 3 2)|312",
        "(1 2)(3)|213",
        "(2,3,1)|231",
        "()|123",
        "σ = \\mathrm{id}|123",
        "２３１|231"
      })
  void permutations(String typed, String oneLine) {
    assertEquals(oneLine, PermutationReader.read(typed).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1,2,3)|tuple",
        "(1 2)(2 3)|acts first",
        "112|once",
        "12|once",
        "124|once",
        "(1 2|incomplete",
        "''|No σ"
      })
  void badPermutations(String typed, String words) {
    Samples.assertRefused(words, () -> PermutationReader.read(typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yzYZYxyzyZY",
        "yzy^-1z^-1y^-1xyzyz^-1y^-1",
        "$yzy^{-1}z^{-1}y^{-1}xyzyz^{-1}y^{-1}$",
        "y z y⁻¹ (yz)⁻¹ x y z y z⁻¹ y⁻¹",
        "yzy−1z−1y−1xyzyz−1y−1",
        "ppqpq",
        "p^2qpq",
        "p2qpq",
        "c_t = p²qpq",
        "p(pq)²",
        "xyzyzYZYXyzyZY"
      })
  void wordsOfTwoFifths(String typed) {
    assertEquals(new Slope(2, 5), Sought.findWord(typed).orElseThrow().slope());
  }

  @Test
  void theLookUpBoxTellsNumbersFromTriples() {
    assertEquals(new Sought.OfNumber(Int.of(8227)), Sought.read("8,227"));
    assertEquals(new Sought.OfNumber(Int.of(1_000_000)), Sought.read("1,000,000"));
    assertEquals(
        new Sought.OfTriple(Samples.integers(17, 81, 8227)), Sought.read("(17, 81, 8227)"));
    assertEquals(new Sought.OfTriple(Samples.integers(5, 194, 433)), Sought.read("5, 194, 433"));
    Samples.assertRefused("ambiguous", () -> Sought.read("5,194,433"));
    Samples.assertRefused("ambiguous", () -> Sought.read("3 981 770"));
    Samples.assertRefused("three numbers", () -> Sought.read("17, 81"));
    Samples.assertRefused("no inverses", () -> Sought.read("pq^-1"));
    Samples.assertRefused("4,000,000 letters", () -> Sought.read("((xy)^9999)^9999"));
    Samples.assertRefused("10^300", () -> Numeral.readBound("10^301"));
  }
}
