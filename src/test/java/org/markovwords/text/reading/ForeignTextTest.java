package org.markovwords.text.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.Samples.assertRefused;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.MarkovWords;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Label;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;

/** Text as other programs print it, and as it stands in a sentence. */
class ForeignTextTest {
  /** m(1/400) of the classical equation is the Fibonacci number F(801). */
  private static final String LONG =
      Stream.iterate(
              List.of(BigInteger.ZERO, BigInteger.ONE),
              pair -> List.of(pair.get(1), pair.get(0).add(pair.get(1))))
          .skip(801)
          .findFirst()
          .orElseThrow()
          .get(0)
          .toString();

  @ParameterizedTest
  @ValueSource(strings = {"\\\n", "\\\r\n", "\\ ", "\\  ", "\\", "\n", " ", "\r\n"})
  void aWrappedNumberIsOneNumber(String lineEnd) {
    String wrapped = LONG.replaceAll("(.{78})", "$1" + lineEnd.replace("\\", "\\\\"));
    assertEquals(new Sought.OfNumber(Int.parse(LONG)), Sought.read(wrapped));
    assertTrue(
        MarkovWords.locate("0,0,0", wrapped).stream()
            .anyMatch(place -> place.slope().equals("1/400")));
    assertFalse(Coefficients.isList(wrapped));
    assertEquals(LONG + ",2,0", Coefficients.read("[ " + wrapped + ", 2, 0 ]").toString());
    assertEquals(LONG, Numeral.readBound(wrapped).text());
  }

  @Test
  void spacesStillSeparateWhatIsNoWrappedNumber() {
    assertEquals(new Slope(3, 2), SlopeReader.read("1\\ 1/2"));
    assertEquals("1,2,0", Coefficients.read("1\\ 2\\ 0").toString());
    List<Int> triple =
        Example.of(Samples.query(1, 400, Equation.CLASSICAL))
            .interior()
            .orElseThrow()
            .solution()
            .toList();
    assertEquals(new Sought.OfTriple(triple), Sought.read(Lists.join(" ", triple, Int::toString)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '¬',
      value = {
        "{0, 2, 2}|2/5",
        "FromContinuedFraction[{0, 2, 2}]|2/5",
        "continued_fraction([0, 2, 2])|2/5",
        "[ 0, 2, 2 ]|2/5",
        "Rational(2, 5)|2/5",
        "Rational[2, 5]|2/5",
        "Fraction(2, 5)|2/5",
        "QQ(2/5)|2/5",
        "2//5|2/5",
        "Integer(2)/Integer(5)|2/5",
        "\\cfrac{1}{2+\\cfrac{1}{2}}|2/5",
        "0 + \\frac{\\displaystyle 1}{\\displaystyle 2 + \\frac{\\displaystyle 1}{\\displaystyle"
            + " 2}}|2/5",
        "1/(2+1/2)|2/5",
        "1+\\cfrac1{1+\\cfrac1{1+\\cfrac1{1+\\cfrac1{1+\\cfrac1{1+\\cfrac1{1+\\cfrac1{1+\\cfrac11}}}}}}}|55/34",
        "+Infinity|1/0",
        "+\\infty|1/0",
        "+oo|1/0",
        "ComplexInfinity|1/0",
        "%3 = 2/5|2/5",
        "Out[7]= 2/5|2/5",
        "sage: 2/5|2/5",
        "t := 2/5;;|2/5",
        "=\"2/5\"|2/5",
        "“2/5”,|2/5",
        "2/5).|2/5",
        "$t=2/5$.|2/5",
        "0.4.|2/5",
        "t = 2/5, k = (1, 2, 0), σ = 123|2/5",
        "L20R|2/41",
        "1\t2/5|2/5",
        "1/1\t123\t100|1/1",
        "paper\t2/5\t\t8227|2/5",
        "t =\t2\t/\t5|2/5",
        "k = 1,2,0\tt = 2/5|2/5",
        "1 1/2|3/2",
        "2.05|41/20",
        "t = 2.5.|5/2",
        "2.5.|5/2",
        "02.05|41/20",
        "\\frac{-1+3}{5}|2/5"
      })
  void slopes(String typed, String slope) {
    assertEquals(slope, SlopeReader.read(typed).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{2, 5}|ambiguous",
        "2\t5|several cells",
        "1/3\t2/5|several cells",
        "3\t0.4|several cells",
        "0.4\t1/3|several cells",
        "3\t-1/2|negative",
        "02.05.|2/5 if a spreadsheet has made a date",
        "02.05.|41/20 as a decimal",
        "11.12.|date",
        "5-Feb|date",
        "02. Mai|date",
        "2/5/2026|date",
        "2026-02-05|date",
        "1/(2/0)|division by 0",
        "(1/3, 2/5, 1/1)|no Farey triple",
        "Rational(-2, 5)|negative",
        "k = 2|cannot be read"
      })
  void slopesThatAreRefused(String typed, String words) {
    assertRefused(words, () -> SlopeReader.read(typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2, 5, 29).",
        "(2, 5, 29),",
        "(2, 5, 29));",
        "(x1, x2, x3) = (2, 5, 29)",
        "gmSolution := [ 2, 5, 29 ];;",
        "{2, 5, 29}",
        "((2, 1), (5, 3), (29, 2))"
      })
  void triples(String typed) {
    assertEquals(new Sought.OfTriple(Samples.integers(2, 5, 29)), Sought.read(typed));
    assertEquals(Samples.integers(2, 5, 29), Sought.readTriple(typed).numbers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2+(0-1)^10000000|3",
        "2+(-1)^10000001|1",
        "2+(-1)^{-123456789012}|3",
        "-1+2|1",
        "-2^2+5|1",
        "1^99999999999|1",
        "0^12345678901|0",
        "Integer(\"12\")|12",
        "k_t = 7.|7"
      })
  void expressions(String typed, int value) {
    assertEquals(Int.of(value), Coefficients.readOne(typed, Label.FIRST).value());
  }

  @Test
  void aLongCoefficientIsEvaluatedOnlyWhenItsValueIsWanted() {
    Coefficients k = Coefficients.read("0,1-10^1999999,0");
    assertTrue(k.isLong());
    assertEquals("0,1-10^1999999,0", k.toString());
    assertRefused("negative", () -> Coefficients.evaluate("0,1-10^3000,0"));
    assertEquals(
        BigInteger.TEN.pow(3000).add(BigInteger.ONE),
        Coefficients.evaluate(Coefficients.read("10^3000 + 1,0,0").toString())
            .k(Label.FIRST)
            .toBigInteger());
    assertFalse(Coefficients.read("10^2000,0,0").isLong());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^3999999", "(pq)^20000", "10^1999999", "1, 2, 7^2300000"})
  void longWorkInALookUpIsAnnouncedBeforeItIsDone(String typed) {
    assertRefused(
        "too long",
        () ->
            Sought.read(
                typed,
                () -> {
                  throw new Refusal("too long");
                }));
  }

  @Test
  void sagesChristoffelWordIsAWordToo() {
    assertEquals(Optional.of("4/11"), MarkovWords.slopeOf("00100100101"));
    assertEquals(Optional.of("4/11"), MarkovWords.slopeOf("word: 00100100101"));
    assertEquals(new Sought.OfNumber(Int.of(100100101)), Sought.read("00100100101"));
    assertEquals(List.of(), MarkovWords.locate("0,0,0", "00100100101"));
  }

  @Test
  void aTabSeparatesCellsInEveryReader() {
    assertEquals(new Sought.OfTriple(Samples.integers(1, 233, 610)), Sought.read("1\t233\t610"));
    assertEquals("1,0,0", Coefficients.read("1\t000\t000").toString());
    assertEquals("1000,2,0", Coefficients.read("1 000\t2\t0").toString());
    assertEquals("1,2,0", Coefficients.read("(\t1,\t2,\t0\t)").toString());
    assertEquals("231", PermutationReader.read("2\t3\t1").toString());
    assertRefused("several cells", () -> Numeral.readBound("1\t000"));
    assertRefused("several cells", () -> Sought.readNumber("8\t227"));
    assertRefused("several cells", () -> Sought.read("yzY\txyzyZY"));
    assertEquals(Int.parse(LONG), Sought.readNumber(LONG.replaceAll("(.{78})", "$1\n\t")));
  }

  @ParameterizedTest
  @CsvSource({"3.78891E+16,true", "1E+16,true", "3.7e16,true", "1e16,false", "10^16+1,false"})
  void aNumberFromASpreadsheetMayBeRounded(String typed, boolean rounded) {
    assertEquals(rounded, Sought.rounding(typed).isPresent());
  }

  @Test
  void anAbridgedResultIsRefusedAsSuch() {
    assertRefused("middle left out", () -> Sought.read("474233…307396 (96 digits)"));
  }
}
