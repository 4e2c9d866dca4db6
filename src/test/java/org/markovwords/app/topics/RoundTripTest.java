package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Permutation;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.notation.ResultField;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;
import org.markovwords.text.reading.Sought;

/** Each result that a field can take reads back from every form in which the page hands it out. */
class RoundTripTest {
  /**
   * As it is copied in plain text and in LaTeX, and as it is selected on the page with its symbol.
   */
  private static List<String> forms(ResultField field, Example example) {
    String latex = field.write(example, Latex.forText()).orElseThrow();
    String shown =
        ResultBlock.line(field, field.write(example, PageNotation.INSTANCE).orElseThrow())
            .toString()
            .replaceAll("<[^>]*>", "");
    List<String> forms =
        new ArrayList<>(
            List.of(
                field.write(example, new PlainText()).orElseThrow(),
                latex,
                latex.replace("\n", ""),
                latex.replace("\n", "\r\n")));
    if (!field.symbol().isEmpty()) {
      forms.add("$" + Latex.formula(field.symbol()) + "=" + latex + "$.");
    }
    if (!shown.contains("…")) {
      forms.addAll(List.of(shown, shown.replace("=", "= \n")));
    }
    return forms;
  }

  private static <T> void assertReadsBack(
      T expected, ResultField field, Example example, Function<String, T> reader) {
    for (String form : forms(field, example)) {
      assertEquals(expected, assertDoesNotThrow(() -> reader.apply(form), form), form);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5&k=1,2,0",
        "t=1/1",
        "t=1/2&k=1,200,300&sigma=312",
        "t=13/5&k=3,0,1&sigma=231",
        "t=21/1",
        "t=55/89&k=10^30,2,0&sigma=132"
      })
  void everyResultPastesBack(String fragment) {
    Example example = Example.of(Links.query(fragment));
    Example.Interior interior = example.interior().orElseThrow();
    for (ResultField field :
        List.of(ResultField.SLOPE, ResultField.PATH, ResultField.FAREY_TRIPLE)) {
      if (field != ResultField.PATH || !interior.path().isRoot()) {
        assertReadsBack(example.slope(), field, example, SlopeReader::read);
      }
    }
    assertReadsBack(
        example.query().equation().coefficients(),
        ResultField.K,
        example,
        text -> Coefficients.isList(text) ? Coefficients.evaluate(text).coefficients() : List.of());
    assertReadsBack(
        example.query().parameters().sigma(), ResultField.SIGMA, example, PermutationReader::read);
    assertReadsBack(
        new Sought.OfNumber(example.markovNumber()),
        ResultField.MARKOV_NUMBER,
        example,
        Sought::read);
    assertReadsBack(
        new Sought.OfNumber(interior.characteristicNumber()),
        ResultField.CHARACTERISTIC_NUMBER,
        example,
        Sought::read);
    assertReadsBack(
        new Sought.OfTriple(interior.solution().toList()),
        ResultField.SOLUTION,
        example,
        Sought::read);
    assertReadsBack(
        new Sought.OfTriple(interior.triple().map(GmNumber::value).toList()),
        ResultField.TRIPLE,
        example,
        Sought::read);
    assertReadsBack(new Sought.OfWord(example.word()), ResultField.WORD, example, Sought::read);
    assertReadsBack(
        new Sought.OfWord(interior.completedWord()),
        ResultField.COMPLETED_WORD,
        example,
        Sought::read);
    assertReadsBack(
        new Sought.OfCohnWord(example.cohnWord()), ResultField.COHN_WORD, example, Sought::read);
  }

  @Test
  void theQueryAsThePagePrintsItFillsAnyField() {
    String query =
        Topics.task("query")
            .run(Links.of("t=3/5&k=4,5,6&sigma=231"), Calculator.onPageThread())
            .text()
            .replaceAll("<[^>]*>", "");
    assertEquals(new Slope(3, 5), SlopeReader.read(query));
    assertTrue(Coefficients.isList(query));
    assertEquals("4,5,6", Coefficients.read(query).toString());
    assertEquals(Permutation.S231, PermutationReader.read(query));
    assertEquals(Permutation.S231, PermutationReader.read("231 = (1 2 3)"));
    assertEquals(Slope.ONE, SlopeReader.read("the root itself"));
  }
}
