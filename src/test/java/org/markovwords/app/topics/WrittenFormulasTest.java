package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;
import org.markovwords.support.Names;

/** The formulas of the guide and of the Paper view, as their files have them, against the trees. */
class WrittenFormulasTest {
  private static final List<String> QUERIES =
      List.of(
          "t=2/5&k=1,2,0", "t=5/7&k=3,0,1&sigma=312", "t=7/3&k=2,5,4&sigma=231", "t=1/4&k=0,0,0");

  private static Routes routes(Routes routes, Slope slope) {
    return new Routes(routes.query().at(slope));
  }

  /** What the symbols that all the text shares stand for. */
  private static Map<String, Object> names(Routes routes) {
    Map<String, Object> names = new HashMap<>();
    Equation equation = routes.query().equation();
    String sigma = routes.query().parameters().sigma().toString();
    for (int i = 0; i < 3; i++) {
      Generator generator = Generator.values()[i];
      names.put("k_" + (i + 1), equation.coefficients().get(i));
      names.put("k_σ(" + (i + 1) + ")", equation.coefficients().get(sigma.charAt(i) - '1'));
      names.put(Names.of(generator), Word.of(Letter.of(generator, false)));
      names.put(generator.name(), routes.letterMatrix(generator));
    }
    routes.vertexOfGmTree().toList().forEach(m -> names.put("x_" + m.label().number(), m.value()));
    for (int i = 0; i < 3; i++) {
      Routes at = routes(routes, routes.vertexOfFareyTree().toList().get(i));
      char name = "rts".charAt(i);
      names.put("ω_" + name, Segment.wordOf(at.query().slope()));
      names.put("Ω(" + name + ")", at.wordOfTree());
      names.put("C_" + name, at.cohnMatrixOfRecursion());
    }
    names.put("K", equation.total());
    names.put("m_t", routes.numberOfGmTree().value());
    names.put("u_t", routes.characteristicNumberByCongruence());
    names.put("k_t", routes.coefficientOfTrace());
    names.put("M_t", routes.monodromyOfWord());
    names.put("¯M_t", routes.completedMatrixOfWord());
    names.put("¯ω_t", Segment.shifted(routes.query().slope()).word());
    names.put("N(s°(t))", new Fence(routes.sequenceOfWord(false)).idealCount());
    return names;
  }

  private static void assertHold(List<WrittenFormula> formulas, Map<String, Object> names) {
    assertFalse(formulas.isEmpty());
    formulas.forEach(formula -> assertTrue(formula.holds(names), formula.line()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "guide/letters",
        "guide/matrices",
        "paper/order-ideals",
        "paper/segment-word",
        "paper/tree-identity",
        "paper/monodromy-entries",
        "paper/cohn-entries",
        "paper/completed-word",
        "paper/sign-correction"
      })
  void everyDisplayedFormulaIsTrue(String file) {
    for (String query : QUERIES) {
      assertHold(Written.in(file).displayed(), names(new Routes(Links.query(query))));
    }
  }

  @Test
  void theEquationIsSolvedByEachVertex() {
    Written text = Written.in("guide/equation");
    for (String query : QUERIES) {
      Map<String, Object> names = names(new Routes(Links.query(query)));
      assertHold(text.displayed().subList(query.endsWith("k=0,0,0") ? 0 : 1, 2), names);
      assertHold(List.of(text.formulaIn("With @, the triple")), names);
    }
  }

  @Test
  void theExchangesMakeTheChildren() {
    for (String query : QUERIES) {
      Routes routes = new Routes(Links.query(query));
      Triple<GmNumber> vertex = routes.vertexOfGmTree();
      for (Turn turn : Turn.values()) {
        boolean left = turn == Turn.LEFT;
        Routes child = routes(routes, routes.pathOfMediants().then(turn, 1).slope());
        Map<String, Object> names =
            Map.of(
                "a",
                vertex.left().value(),
                "b",
                vertex.middle().value(),
                "c",
                vertex.right().value(),
                "k_i",
                routes.query().equation().k((left ? vertex.right() : vertex.left()).label()),
                left ? "c′" : "a′",
                child.numberOfGmTree().value());
        assertHold(List.of(Written.in("guide/tree").displayed().get(left ? 0 : 1)), names);
      }
    }
  }

  @Test
  void theNeighboursFlipTheirMiddleLetters() {
    for (String query : QUERIES) {
      Map<String, Object> names = names(new Routes(Links.query(query)));
      for (String name : List.of("ruβ", "swα")) {
        var parts = SymmetricDecomposition.of((Word) names.get("ω_" + name.charAt(0)));
        names.put(name.substring(1, 2), parts.wing());
        names.put(name.substring(2), Word.of(parts.centre()));
      }
      assertHold(Written.in("paper/neighbours").displayed(), names);
    }
  }

  @Test
  void theCohnMatrixObeysItsRecursionAndItsContinuedFraction() {
    for (String query : QUERIES) {
      Routes routes = new Routes(Links.query(query));
      Map<String, Object> names = names(routes);
      List<WrittenFormula> recursion = Written.in("paper/recursion").displayed();
      names.put("D", recursion.get(1).value(names));
      assertHold(recursion, names);
      WrittenFormula factor = Written.in("paper/cohn-fraction").displayed().get(0);
      List<Int> terms = routes.sequenceOfWord(true);
      assertEquals(
          names.get("C_t"),
          Matrix.product(0, terms.size(), i -> (Matrix) factor.value(Map.of("a", terms.get(i)))));
    }
  }

  /**
   * Each step of the guide's argument for Theorem 2.9, and its conclusion for a student's signs.
   */
  @Test
  void theWordAndTheSignsAreOneProduct() {
    List<WrittenFormula> formulas = Written.in("guide/agreement").displayed();
    for (String query : QUERIES) {
      Routes routes = new Routes(Links.query(query));
      Map<String, Object> names = names(routes);
      for (int i = 0; i < 4; i++) {
        names.put("ABSW".substring(i, i + 1), formulas.get(i).value(names));
      }
      List.of(1, 2, 3)
          .forEach(i -> names.put("abc".substring(i - 1, i), names.get("k_σ(" + i + ")")));
      assertHold(formulas, names);
      assertEquals(
          Matrix.of(-1, 0, 0, -1),
          Written.in("guide/agreement").formulaIn("Since @ is minus the identity").value(names));
      assertHold(
          Stream.of("X^{-1} = -B^aS", "Y^{-1} = -WB^bSW^{-1}", "Z^{-1} = -W^{-1}B^cSW")
              .map(WrittenFormula::of)
              .toList(),
          names);
      List<Int> runs = routes.sequenceOfWord(false);
      String signs = "";
      for (int i = 0; i < runs.size(); i++) {
        signs += "AB".charAt(i % 2) + "^{" + runs.get(i) + "}";
      }
      assertHold(List.of(WrittenFormula.of("-SM_t = " + signs)), names);
    }
  }

  @Test
  void theDiscriminantIsThatOfThePeriod() {
    for (String query : QUERIES) {
      Routes routes = new Routes(Links.query(query));
      Map<String, Object> names = names(routes);
      names.put("Δ", routes.lagrangeConstantOfRotations().radicand());
      assertHold(List.of(Written.in("paper/spectrum").formulaIn(", where @ (Y. Gyoda")), names);
    }
  }

  /** Hurwitz's theorem: no irrational number has a Lagrange constant below √5. */
  @Test
  void theSmallestConstantIsHurwitzs() {
    Written text = Written.in("guide/reason");
    double hurwitz = Math.sqrt(5);
    assertEquals(hurwitz, text.formulaIn("the worst, with @").number(Map.of()).doubleValue());
    assertEquals(hurwitz, text.formulaIn("are exactly @").number(Map.of("m", 1)).doubleValue());
    ShownPlot plot = ShownPlot.in(Shown.panel("plot", "k=0,0,0&max=5")).get(0);
    double lowest =
        plot.read("line-ink", ShownPlot::number).stream()
            .mapToDouble(dot -> dot.getY())
            .min()
            .orElseThrow();
    assertEquals(hurwitz, lowest, 0.001);
  }
}
