package org.markovwords.text.reading;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.markovwords.support.Refusal;

class FuzzTest {
  private static final List<String> TOKENS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "5",
          "10",
          "000",
          "333",
          "99999999999",
          "/",
          "/",
          ":",
          ".",
          "...",
          ",",
          ",",
          ";",
          " ",
          " ",
          "^",
          "*",
          "+",
          "-",
          "e",
          "=",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "\\frac",
          "\\overline{",
          "\\",
          "$",
          "L",
          "R",
          "x",
          "Y",
          "p",
          "q",
          "t=",
          "k",
          "id",
          "∞",
          "½",
          "²",
          "⁻¹",
          "₅",
          "⁄",
          "\u200b",
          "\ud835",
          "𝟐",
          "<",
          "&",
          "%",
          "%2",
          "%C3",
          "#",
          "\0");

  private static final List<Consumer<String>> READERS =
      List.of(
          SlopeReader::read,
          Coefficients::read,
          Coefficients::isList,
          PermutationReader::read,
          Sought::read,
          Numeral::readBound,
          Numeral::readHeight);

  /** The time-out is there to catch a hang, and is far from the time this takes. */
  @Test
  @Timeout(120)
  void everyTextGivesAValueOrOurOwnMessage() {
    Random random = new Random(6);
    int values = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      String text = randomText(random);
      for (Consumer<String> reader : READERS) {
        try {
          reader.accept(text);
          values++;
        } catch (Refusal refusal) {
          assertTrue(refusal.reason().endsWith("."), refusal.reason());
        } catch (RuntimeException e) {
          fail("“" + text + "”", e);
        }
      }
    }
    assertTrue(values > 33_000, "too few texts were readable: " + values);
  }

  @Test
  @Timeout(120)
  void longAndDeepTextEndsToo() {
    for (String token : List.of("(", "9^9+", "LR", "1,", "\\frac", "(1 2)", "[1;", "²", "₂")) {
      for (Consumer<String> reader :
          List.<Consumer<String>>of(
              SlopeReader::read, Coefficients::read, PermutationReader::read, Sought::read)) {
        assertThrows(Refusal.class, () -> reader.accept(token.repeat(100_000)), token);
      }
    }
  }

  static String randomText(Random random) {
    return random
        .ints(random.nextInt(8), 0, TOKENS.size())
        .mapToObj(TOKENS::get)
        .collect(Collectors.joining());
  }
}
