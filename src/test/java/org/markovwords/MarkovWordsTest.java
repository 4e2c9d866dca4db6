package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovWordsTest {
  /** The example of the interface, whose values are the paper's. */
  private static final String PAPER =
      """
      {"slope": "2/5", "k": ["1", "2", "0"], "sigma": [1, 2, 3], "path": "LLR", "fareyTriple": ["1/3", "2/5", "1/2"],
       "triple": [{"number": "81", "label": 2}, {"number": "8227", "label": 1}, {"number": "17", "label": 3}],
       "solution": ["8227", "81", "17"], "markovNumber": "8227", "label": 1, "characteristicNumber": "1930",
       "word": "yzYZYxyzyZY", "completedWord": "xyzyzYZYXyzyZY", "cohnWord": "ppqpq",
       "sequence": ["4", "3", "1", "4", "5", "1", "3", "4"],
       "admissibleSequence": ["5", "1", "3", "3", "1", "5", "4", "1", "3", "4"],
       "monodromy": [["1930", "-453"], ["8227", "-1931"]],
       "completedMatrix": [["-47431", "11127"], ["8227", "-1930"]],
       "cohnMatrix": [["47431", "11127"], ["8227", "1930"]]}
      """;

  @Test
  void thePapersExample() throws ReflectiveOperationException {
    Result result = MarkovWords.compute("2/5", "1,2,0", "id");
    JsonObject expected = JsonParser.parseString(PAPER).getAsJsonObject();
    assertEquals(expected, JsonParser.parseString(result.toJson()));
    for (String key : expected.keySet()) {
      Object value = Result.class.getMethod(key).invoke(result);
      String typed =
          new Gson().toJson(value instanceof Optional<?> optional ? optional.orElseThrow() : value);
      assertEquals(expected.get(key).toString().replace("\"", ""), typed.replace("\"", ""));
    }
  }

  @Test
  void whatIsUndefinedAtTheBoundaryIsNull() {
    JsonObject json = JsonParser.parseString(MarkovWords.compute("∞").toJson()).getAsJsonObject();
    assertEquals(
        List.of(
            "slope",
            "k",
            "sigma",
            "markovNumber",
            "label",
            "word",
            "cohnWord",
            "monodromy",
            "cohnMatrix"),
        json.keySet().stream().filter(key -> !json.get(key).isJsonNull()).toList());
    assertEquals(Optional.empty(), MarkovWords.compute("0").characteristicNumber());
  }

  @Test
  void theSearchFunctions() {
    var paper = new MarkovWords.Location("2/5", List.of(1, 2, 3));
    var mirror = new MarkovWords.Location("5/2", List.of(3, 2, 1));
    assertEquals(List.of(paper, mirror), MarkovWords.locate("1,2,0", "8227"));
    assertEquals(List.of(paper, mirror), MarkovWords.locateTriple("1,2,0", "17 8227 81"));
    assertEquals(Optional.of("2/5"), MarkovWords.slopeOf("p^2qpq"));
    assertEquals("[1, 2, 5, 13, 29, 34, 89]", MarkovWords.numbers("0,0,0", "10^2").toString());
    assertEquals(
        "[[1, 17, 81], [2, 7, 81]]",
        MarkovWords.collisions("1,2,0", "100").get(0).triples().toString());
    assertEquals(
        MarkovWords.collisions("1,2,0", "9999"), MarkovWords.collisionsByDigits("1,2,0", "4"));
    assertEquals(
        Optional.of(BigInteger.valueOf(12)),
        MarkovWords.table("0,0,0", "29").get(4).characteristicNumber());
    assertEquals(
        BigInteger.valueOf(21), MarkovWords.table("1,2,0", "123", 3).get(4).markovNumber());
    assertEquals(
        new BigDecimal("2.828427124746190097603377448419"),
        MarkovWords.spectrum("1", "0,0,0", "id").lagrangeConstant());
  }

  @Test
  void workBeyondTheLimitsIsRefused() {
    Samples.assertRefused("2,000,000", () -> MarkovWords.compute("1/10^30"));
    Samples.assertRefused(
        "2,000,000", () -> MarkovWords.compute("55/89", "9".repeat(100_000) + ",0,0", "id"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5&k=1,2,0",
        "#t=2/5&k=1,2,0",
        "notes/app.html?k=1,2,0#t=2/5",
        "https://example.org/?t=0.4&amp;k=1,2,0",
        "app.html"
      })
  void renderTakesALinkInAnyForm(String link) {
    assertEquals("8227", MarkovWords.render(link, "markovNumber", "text"));
  }

  @Test
  void renderNamesWhatIsWrongAndTheChoices() {
    Samples.assertRefused("fence, snake", () -> MarkovWords.render("", "picture", "svg"));
    Samples.assertRefused(
        "“png” is none of svg, svg-text, tikz", () -> MarkovWords.render("", "lattice", "png"));
    Samples.assertRefused(
        "“k” cannot be used. ", () -> MarkovWords.render("k=1,2", "lattice", "svg"));
    Samples.assertRefused("is no link", () -> MarkovWords.render("2/5", "lattice", "svg"));
    Samples.assertRefused(
        "“slope” is none of t, k,", () -> MarkovWords.render("slope=3/7", "lattice", "svg"));
    assertEquals("433", MarkovWords.render("app.html#t=3/5&from-site=1", "markovNumber", "text"));
  }

  @Test
  void renderDoesNotClaimToShowAnythingInPlaceOfALinkThatItRefuses() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> MarkovWords.render("k=" + "1".repeat(5_000_000), "lattice", "svg"))
            .getMessage();
    assertTrue(message.contains("4,200,000") && !message.contains("shown"), message);
  }
}
