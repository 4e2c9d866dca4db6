package org.markovwords.app.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formula;

class TypesetTest {
  /** The markup without its attributes and spans. */
  private static String plain(String tex) {
    return Typeset.formula(tex).toString().replaceAll("</?span[^>]*>| translate=\"no\"", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|x|=1; |x| = 1",
        "a+b   -c; a + b − c",
        "(-a,-b); (−a, −b)",
        "m=-u; m = −u",
        "N_{i - 1}; N<sub>i−1</sub>",
        "e^{a_{1}}; e<sup>a<sub>1</sub></sup>",
        "k_{\\sigma(2)}+2; k<sub>σ(2)</sub> + 2",
        "s^\\circ(t); s°(t)",
        "c'\\le2\\cdot3; c′ ≤ 2·3",
        "-\\ -\\ +\\ +; − − + +",
        "\\text{PG}(r); PG(r)"
      })
  void spacesAndScriptsFollowTex(String tex, String expected) {
    assertEquals(expected, plain(tex));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\\frac{a+1}{m}; (a + 1)/m",
        "\\frac12; 1/2",
        "\\sqrt{9m^2-4}; sqrt(9m^2 - 4)",
        "\\bar\\omega_t; ω\u0304_t",
        "\\begin{bmatrix}-k_1&-1\\\\1&0\\end{bmatrix}; [[-k_1, -1], [1, 0]]"
      })
  void stackedPartsKeepTheirShape(String tex, String copied) {
    assertEquals(copied, CopiedText.of(Typeset.formula(tex).toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\\sgima; unknown command \\sgima",
        "\\frac{1}; an argument is missing",
        "a^{2; expected }",
        "a}; unexpected }",
        "a^1^2; two scripts",
        "\\sqrt[3]{2}; no degree",
        "\\bar{a+b}; letters alone",
        "\\begin{pmatrix}; expected {bmatrix}",
        "\\begin{bmatrix}1&2&3\\end{bmatrix}; expected \\\\"
      })
  void whatIsNotUnderstoodIsNamed(String tex, String cause) {
    String message = assertThrows(IllegalArgumentException.class, () -> plain(tex)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aLetterHasItsColourAndAnUnknownHasNone() {
    assertEquals(Generator.Y, Formula.of("y^{-1}").commonHue());
    assertEquals(null, Formula.of("x_1").spans().get(0).hue());
  }

  @Test
  void aLabelRefusesWhatNeedsTwoLines() {
    assertThrows(IllegalArgumentException.class, () -> Formula.of("\\frac12"));
  }
}
