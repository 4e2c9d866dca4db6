package org.markovwords.app.topics.guide;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Substitution;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.tree.TopLevels;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The figures of the guide's two steps about trees. */
final class TreeSteps {
  /** A longer way down shows only so many vertices at each end. */
  private static final int VERTICES_AT_EACH_END = 4;

  private TreeSteps() {}

  /** Markov's own tree, whatever the input, and then how the tree of the current k and σ begins. */
  static Markup tree(Link link, Calculator calculator) {
    GmTree markov = new GmTree(new Parameters(Equation.CLASSICAL, Permutation.IDENTITY));
    Scene scene =
        TopLevels.draw(
            "The first levels of the tree of Markov’s equation.",
            slope -> List.of(numbers(markov.vertex(FareyPath.to(slope)))),
            Formula.of("(1, 1, 1)"),
            Optional.empty(),
            link.get(InternalKeys.WIDTH));
    GmTree own = new GmTree(calculator.parameters(link));
    Markup html =
        new Markup()
            .start("div", "diagram tree")
            .add(SvgWriter.picture(scene))
            .end()
            .add(
                Typeset.note(
                    "Markov’s own tree. The first exchange keeps 1 and 1, and replaces the third 1"
                        + " by $(1^2 + 1^2)/1 = 2$."));
    if (!Substitution.isShort(own.parameters().equation().total())) {
      return html;
    }
    html.add(
        Typeset.note(
            "The tree for your $k$ and $σ$ begins like this. Each pair is (number, label)."));
    Markup lines =
        NumberSteps.line(Typeset.prose("Top: ").add(PageNotation.INSTANCE.vertex(own.root())));
    for (Turn turn : Turn.values()) {
      lines.add(
          NumberSteps.line(
              Typeset.prose(turn == Turn.LEFT ? "Left: " : "Right: ")
                  .add(PageNotation.INSTANCE.vertex(own.child(own.root(), turn)))));
    }
    return html.add(
        ResultBlock.explained(
            lines, Typeset.prose(exchange(own, FareyPath.ROOT.then(Turn.LEFT, 1)))));
  }

  /** Both trees in one, and the way down to the current slope. */
  static Markup slopes(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Slope current = example.slope();
    boolean covered = Exercise.coversAnswers(link, calculator);
    Scene scene =
        TopLevels.draw(
            "The first levels of the tree of slopes, each with its solution.",
            slope ->
                List.of(
                    slopes(slope),
                    covered || !Cost.isShort(example.query().at(slope))
                        ? Formula.of("…")
                        : numbers(vertex(example, slope))),
            Formula.EMPTY,
            Optional.of(current),
            link.get(InternalKeys.WIDTH));
    Markup html =
        new Markup()
            .start("div", "diagram tree")
            .add(
                SvgWriter.picture(
                    scene,
                    (meaning, svg) ->
                        svg.with(
                            "data-go",
                            Link.of(Keys.SLOPE, ((Meaning.OfSlope) meaning).slope()).toString())))
            .end()
            .add(
                Typeset.note(
                    "The two trees in one, for your $k$ and $σ$. Each number stands under its"
                        + " slope, and not in the order of the equation."));
    if (covered) {
      return html.add(SegmentSteps.covered());
    } else if (current.isBoundary()) {
      return html.add(NumberSteps.markovNumber(example));
    }
    FareyPath path = FareyPath.to(current);
    boolean written = !path.isRoot() && Substitution.isShort(example.markovNumber());
    return html.add(
        ResultBlock.explained(
            way(example, path).add(NumberSteps.markovNumber(example)),
            Typeset.prose(
                "The way down to your slope. "
                    + (written ? exchange(new GmTree(example.query().parameters()), path) : ""))));
  }

  private static Markup way(Example example, FareyPath path) {
    Markup html = new Markup().start("div", "way");
    int depth = 0;
    while (depth <= path.depth()) {
      FareyPath above = path.prefix(depth);
      html.start("p")
          .start("span")
          .text(above.isRoot() ? "top " : Names.of(above.lastTurn()) + " ")
          .end()
          .start("span")
          .add(Typeset.formula(slopes(above.slope())))
          .text(" ")
          .end()
          .start("span")
          .add(Typeset.formula(numbers(vertex(example, above.slope()))))
          .end()
          .end();
      depth++;
      if (depth == VERTICES_AT_EACH_END && path.depth() > 2 * VERTICES_AT_EACH_END) {
        html.start("p").start("span").text("…").end().end();
        depth = path.depth() - VERTICES_AT_EACH_END + 1;
      }
    }
    return html.end();
  }

  private static Triple<GmNumber> vertex(Example example, Slope slope) {
    return Example.of(example.query().at(slope)).interior().orElseThrow().triple();
  }

  private static Formula slopes(Slope middle) {
    return Formula.of(
        "(" + Lists.join(", ", FareyTree.tripleOf(middle).toList(), Slope::toString) + ")");
  }

  private static Formula numbers(Triple<GmNumber> vertex) {
    return Formula.of(
        "("
            + Lists.join(
                ", ", vertex.toList(), number -> Abridged.of(number.value(), 7, 2).toString())
            + ")");
  }

  /** A sentence with the exchange that the last turn of a path makes. */
  private static String exchange(GmTree tree, FareyPath path) {
    Triple<GmNumber> parent = tree.vertex(path.parent());
    boolean left = path.lastTurn() == Turn.LEFT;
    Int a = (left ? parent.left() : parent.middle()).value();
    Int b = (left ? parent.middle() : parent.right()).value();
    GmNumber dropped = left ? parent.right() : parent.left();
    Int k = tree.parameters().equation().k(dropped.label());
    int label = dropped.label().number();
    return (path.depth() == 1 ? "The " + Names.of(path.lastTurn()) : "The last")
        + " turn drops "
        + dropped.value()
        + ", whose label "
        + label
        + " chooses $k_"
        + label
        + " = "
        + k
        + "$. The new number is $("
        + a
        + "^2 +$ $"
        + k
        + "·"
        + a
        + "·"
        + b
        + " +$ $"
        + b
        + "^2)/"
        + dropped.value()
        + "$ $= "
        + tree.vertex(path).middle().value()
        + "$.";
  }
}
