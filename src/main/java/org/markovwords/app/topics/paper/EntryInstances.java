package org.markovwords.app.topics.paper;

import java.util.List;
import java.util.Map;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.fence.FenceCount;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/**
 * The formulas for the entries of M_t and C_t, with the numbers put in (Theorems 3.12, 5.1 and
 * 5.2).
 */
final class EntryInstances {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  /** A product of more matrices than this shows only half as many at each end. */
  private static final int MOST_FACTORS = 16;

  private EntryInstances() {}

  static Markup monodromy(Example example) {
    Matrix matrix = example.monodromy();
    return ResultBlock.letterMatrices(example.query().parameters())
        .add(values(example, false))
        .add(worked("-\\frac{u^2 + k·u + 1}{m}", example, matrix.b()))
        .add(worked("-(u + k)", example, matrix.d()))
        .add(Instances.line(ResultField.MONODROMY, example))
        .add(counts(example.interior().orElseThrow().sequence(), example));
  }

  static Markup cohnMatrix(Example example) {
    Matrix matrix = example.cohnMatrix();
    return values(example, true)
        .add(worked("K·m - k - u", example, matrix.a()))
        .add(worked("\\frac{K·m·u - k·u - u^2 - 1}{m}", example, matrix.b()))
        .add(Instances.line(ResultField.COHN_MATRIX, example));
  }

  private static Markup values(Example example, boolean withTotal) {
    Markup html =
        ResultBlock.line("m_t", NOTATION.entry(example.markovNumber()))
            .add(
                ResultBlock.line(
                    "u_t", NOTATION.entry(example.interior().orElseThrow().characteristicNumber())))
            .add(ResultBlock.line("k_t", NOTATION.entry(example.coefficient())));
    return ResultBlock.row(
        withTotal
            ? html.add(ResultBlock.line("K", NOTATION.entry(example.query().equation().total())))
            : html);
  }

  /** A formula in K, m, u and k, then the same with numbers for those, then its value. */
  private static Markup worked(String formula, Example example, Int value) {
    Map<Character, Int> values =
        Map.of(
            'K', example.query().equation().total(),
            'm', example.markovNumber(),
            'u', example.interior().orElseThrow().characteristicNumber(),
            'k', example.coefficient());
    StringBuilder numbers = new StringBuilder();
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      Int number = values.get(c);
      numbers.append(number == null ? String.valueOf(c) : Abridged.of(number, 10, 3).toString());
    }
    String symbols =
        formula.replace("·", "").replace("m", "m_t").replace("u", "u_t").replace("k", "k_t");
    return MatrixInstances.steps(
        Typeset.formula(symbols), Typeset.formula(numbers.toString()), NOTATION.entry(value));
  }

  static Markup continuedFraction(Example example) {
    List<Int> terms = example.interior().orElseThrow().admissibleSequence();
    Markup product =
        new Markup().start("div", "math steps product").add(Typeset.prose("$F_{s(t)} =$"));
    for (int i = 0; i < Math.min(MOST_FACTORS, terms.size()); i++) {
      boolean late = terms.size() > MOST_FACTORS && i >= MOST_FACTORS / 2;
      product
          .text(late && i == MOST_FACTORS / 2 ? "⋯" : "")
          .add(
              NOTATION.matrix(
                  ContinuedFraction.factor(terms.get(late ? terms.size() - MOST_FACTORS + i : i))));
    }
    product.start("span").text("= ").add(NOTATION.matrix(example.cohnMatrix())).end().end();
    return Instances.line(ResultField.ADMISSIBLE_SEQUENCE, example)
        .add(product)
        .add(counts(terms, example));
  }

  /**
   * N of a sequence, and of it without its last term, its first, and both. Each is counted in its
   * own fence.
   */
  private static Markup counts(List<Int> terms, Example example) {
    if (!FenceCount.isWithinLimit(example)) {
      return Typeset.note(
          "The ideals are not counted, since $p + q$ or the number of digits is over "
              + Counts.grouped(FenceCount.LIMIT)
              + ".");
    }
    int n = terms.size();
    Markup html = new Markup().start("div", "counts");
    for (List<Int> part :
        List.of(terms, terms.subList(0, n - 1), terms.subList(1, n), terms.subList(1, n - 1))) {
      html.add(
          MatrixInstances.steps(
              Typeset.formula("N").add(NOTATION.briefly(part)),
              NOTATION.entry(new Fence(part).idealCount())));
    }
    return html.end();
  }
}
