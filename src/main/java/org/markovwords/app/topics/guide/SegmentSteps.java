package org.markovwords.app.topics.guide;

import java.util.OptionalInt;
import java.util.Set;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.exercise.Numerators;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.segment.StillFigure;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.figure.fence.FenceFigure;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.fence.FenceSigns;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SignString;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The guide's figures of the segment. During an exercise they hide the letters and signs. */
final class SegmentSteps {
  /** The width of the picture of a fence of three elements. */
  private static final int SMALL_FENCE = 112;

  private SegmentSteps() {}

  static Markup segment(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return boundary(slope);
    }
    int edges = Segment.plain(slope).letterCount();
    return lattice(link, calculator, Set.of(Layer.GRID, Layer.SIDES), Focus.NONE)
        .add(
            Typeset.note(
                "The segment of slope "
                    + slope
                    + " crosses "
                    + Counts.withNoun(edges, "edge")
                    + " and passes through "
                    + Counts.withNoun(edges + 1, "triangle")
                    + "."));
  }

  static Markup letters(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      Markup word = PageNotation.INSTANCE.word(Segment.wordOf(slope));
      return boundary(slope).add(ResultBlock.line(ResultField.WORD, word));
    }
    Set<Layer> layers = Set.of(Layer.GRID, Layer.LETTERS, Layer.MIDPOINTS, Layer.SIDES);
    return Exercise.coversAnswers(link, calculator)
        ? lattice(link, calculator, layers, Focus.BLANK).add(covered())
        : lattice(link, calculator, layers, Focus.NONE)
            .add(WordAndSigns.wordLine(Segment.plain(slope), OptionalInt.empty()))
            .add(
                Typeset.note(
                    "The dots are the midpoints. A word that is shown whole has its middle letter"
                        + " boxed."))
            .add(link.get(Keys.EMBED) ? new Markup() : neighbours(link, calculator));
  }

  private static Markup neighbours(Link link, Calculator calculator) {
    Triple<Slope> triple = FareyTree.tripleOf(link.get(Keys.SLOPE));
    return lattice(
            link, calculator, Set.of(Layer.LETTERS, Layer.PARTS, Layer.NEIGHBOURS), Focus.NONE)
        .add(
            Typeset.note(
                "The same segment, with $L_r$ and $L_s$ in violet for $r = "
                    + triple.left()
                    + "$ and $s = "
                    + triple.right()
                    + "$. PG, the pre-snake graph, is the strip of triangles that each crosses. The"
                    + " dark square is the joint, and the letters that flip are boxed."
                    + (triple.left().isBoundary() ? " Since $r = 0/1$, the $x$ cancels." : "")
                    + (triple.right().isBoundary() ? " Since $s = 1/0$, the $z$ cancels." : "")));
  }

  static Markup signs(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return boundary(slope);
    }
    Set<Layer> layers = Set.of(Layer.GRID, Layer.LETTERS, Layer.SIGNS);
    if (Exercise.coversAnswers(link, calculator)) {
      return lattice(link, calculator, layers, Focus.BLANK).add(covered());
    }
    Example example = calculator.example(link);
    return lattice(link, calculator, layers, Focus.NONE)
        .add(WordAndSigns.signLines(Segment.plain(slope), OptionalInt.empty(), example))
        .add(
            Typeset.note(
                "The signs of an edge have its colour, and a triangle that gives $-$ is tinted. The"
                    + " number of signs is "
                    + copies(example.query().parameters(), Generator.X)
                    + " for a horizontal edge, "
                    + copies(example.query().parameters(), Generator.Y)
                    + " for a diagonal and "
                    + copies(example.query().parameters(), Generator.Z)
                    + " for a vertical one."));
  }

  private static String copies(Parameters parameters, Generator direction) {
    return Abridged.of(parameters.k(direction), 7, 2).toString();
  }

  static Markup fence(Link link, Calculator calculator) {
    Markup html = fiveIdeals();
    if (link.get(Keys.SLOPE).isBoundary()) {
      return html.add(
          Typeset.absent(
              "The slope "
                  + link.get(Keys.SLOPE)
                  + " crosses nothing, so it has no signs and no fence."));
    } else if (Exercise.coversAnswers(link, calculator)) {
      return html.add(covered());
    }
    Example example = calculator.example(link);
    return html.add(
            ResultBlock.explained(
                Numerators.table(example.interior().orElseThrow().sequence(), false)
                    .add(NumberSteps.markovNumber(example)),
                Typeset.prose(
                    "For your slope: the terms $a_i$ of $s°(t)$, and under them the numbers"
                        + " $N_i$.")))
        .add(FenceFigures.figures(GuideStep.FENCE.id() + "-", link, calculator))
        .add(
            Typeset.note(
                "Your fence. The chain of squares, its snake graph, is optional: it has a square"
                    + " for each dot, and runs straight where the fence turns. Each order ideal"
                    + " gives one way to touch every corner with exactly one heavy side. A square"
                    + " is ringed if its dot can be added or removed by itself."))
        .start("p", "note on-screen")
        .text(link.get(FenceTopic.IDEAL).isEmpty() ? "No dot is chosen yet. " : "")
        .text("Click a dot or a square to change the choice.")
        .end();
  }

  /**
   * Every order ideal of the fence of (2, 2), which belongs to the slope 1/2 of Markov's equation.
   */
  private static Markup fiveIdeals() {
    Segment segment = Segment.plain(new Slope(1, 2));
    Parameters classical = new Parameters(Equation.CLASSICAL, Permutation.IDENTITY);
    HasseDiagram diagram =
        HasseDiagram.of(new Fence(new SignString(segment, classical).sequence()));
    FenceSigns signs = FenceSigns.of(diagram, segment, classical);
    Markup html = new Markup().start("div", "ideals");
    for (int i = 0; i < diagram.idealCountUpTo(Integer.MAX_VALUE).orElseThrow(); i++) {
      html.add(SvgWriter.picture(FenceFigure.draw(diagram, signs, diagram.ideal(i), SMALL_FENCE)));
    }
    return html.end()
        .add(
            Typeset.note(
                "The five order ideals of the fence of $(2, 2)$. Chosen dots are filled, and dot 2"
                    + " needs both of the others."));
  }

  static Markup covered() {
    return Typeset.absent("This is covered until you finish or leave the exercise.");
  }

  private static Markup boundary(Slope slope) {
    return new Markup()
        .start("div", "boundary")
        .add(SvgWriter.picture(RuleFigures.boundary(slope)))
        .start("p", "note")
        .text("The slope " + slope + " runs along an edge and crosses nothing. ")
        .add(Controls.trySlope(Query.PAPER.slope()))
        .end()
        .end();
  }

  private static Markup lattice(Link link, Calculator calculator, Set<Layer> layers, Focus focus) {
    Content content =
        new Content(Segment.plain(link.get(Keys.SLOPE)), calculator.parameters(link), layers);
    return StillFigure.draw(StillFigure.layOut(content, link, link.get(Keys.EMBED)), focus);
  }
}
