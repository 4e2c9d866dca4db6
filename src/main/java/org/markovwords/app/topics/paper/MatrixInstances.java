package org.markovwords.app.topics.paper;

import java.util.List;
import java.util.stream.Stream;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.CohnMatrixTree;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Word;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The two ways to C_t: its recursion (Section 5.1), and the completed word (Theorem 5.6). */
final class MatrixInstances {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private MatrixInstances() {}

  /** A chain of equal expressions, which may wrap before each equals sign. */
  static Markup steps(Markup first, Markup... others) {
    Markup html =
        new Markup()
            .start("div", "math steps")
            .with("translate", "no")
            .start("span")
            .add(first)
            .end();
    for (Markup other : others) {
      html.start("span").text(" = ").add(other).end();
    }
    return html.end();
  }

  static Markup recursion(Example example) {
    example.requireRoomForProducts();
    Query query = example.query();
    Triple<Slope> triple = FareyTree.tripleOf(example.slope());
    Matrix left = Example.of(query.at(triple.left())).cohnMatrix();
    Matrix right = Example.of(query.at(triple.right())).cohnMatrix();
    Matrix product = left.times(right);
    Matrix correction = CohnMatrixTree.correction(query.equation(), example.label());
    FareyPath path = FareyPath.to(example.slope());
    Triple<Slope> parent = FareyTree.INSTANCE.vertex(path.parent());
    String name = "D_{" + (path.lastTurn() == Turn.LEFT ? parent.right() : parent.left()) + "}";
    String factors = "C_{" + triple.left() + "}C_{" + triple.right() + "}";
    boolean classical = query.equation().total().equals(Int.of(3));
    String remark =
        example.coefficient().signum() > 0
            ? "Since $k_t > 0$, the plain product is not the Cohn matrix."
            : classical
                ? "For $k = (0, 0, 0)$ the correction vanishes at every vertex."
                : "Here $k_t = 0$, so this correction vanishes. At a vertex whose $k_t$ is positive"
                    + " it does not.";
    return steps(
            Typeset.formula(factors),
            NOTATION.matrix(left).add(NOTATION.matrix(right)),
            NOTATION.matrix(product))
        .add(steps(Typeset.formula(name), NOTATION.matrix(correction)))
        .add(
            steps(
                Typeset.formula("C_t"),
                Typeset.formula(factors + " - " + name),
                NOTATION.matrix(product.minus(correction))))
        .add(Typeset.note(remark));
  }

  static Markup fromWord(Example example) {
    LetterMatrices letters = new LetterMatrices(example.query().parameters());
    Markup factors = new Markup();
    List.of(Generator.values())
        .forEach(generator -> factors.add(NOTATION.matrix(letters.of(generator))));
    Matrix xyz = example.evaluate(Word.XYZ);
    Markup general =
        Typeset.matrix(Stream.of("-1", "K", "0", "-1").map(Typeset::formula).toList(), false);
    return ResultBlock.explained(
            steps(Typeset.formula("XYZ"), factors, NOTATION.matrix(xyz), general),
            Typeset.prose("The product depends on $K$ alone, whatever $σ$ is."))
        .add(
            ResultBlock.explained(
                steps(
                    Typeset.formula("\\bar M_t"),
                    Typeset.formula("XYZ·M_t^{-1}"),
                    NOTATION.matrix(xyz).add(NOTATION.matrix(example.monodromy().inverse())),
                    NOTATION.matrix(example.interior().orElseThrow().completedMatrix())),
                Typeset.prose("By Lemma 5.4, with $M_t$ from Theorem 3.12.")))
        .add(
            ResultBlock.explained(
                Instances.line(ResultField.COHN_MATRIX, example),
                Typeset.prose(
                    "The diagonal has changed sign. In symbols, these are the entries of Theorem"
                        + " 5.1.")));
  }
}
