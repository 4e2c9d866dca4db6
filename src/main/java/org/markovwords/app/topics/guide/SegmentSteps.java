package org.markovwords.app.topics.guide;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.exercise.Quiz;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.results.ResultBlock;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.StillFigure;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The guide's figures of the segment. During an exercise they hide the letters and signs. */
final class SegmentSteps {
  /** The most terms of the sequence for which the recurrence is written out. */
  private static final int TERMS_COUNTED = 24;

  private SegmentSteps() {}

  static Markup segment(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return boundary(slope);
    }
    int edges = Segment.plain(slope).letterCount();
    return lattice(link, calculator, Set.of(Layer.GRID), Focus.NONE)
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
    Set<Layer> layers = Set.of(Layer.GRID, Layer.LETTERS, Layer.MIDPOINTS);
    return isCovered(link)
        ? lattice(link, calculator, layers, Focus.BLANK).add(covered())
        : lattice(link, calculator, layers, Focus.NONE)
            .add(WordAndSigns.wordLine(Segment.plain(slope), OptionalInt.empty()))
            .add(Typeset.note("The dots are the midpoints, and the middle letter is boxed."));
  }

  static Markup signs(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return boundary(slope);
    }
    Set<Layer> layers = Set.of(Layer.GRID, Layer.LETTERS, Layer.SIGNS);
    if (isCovered(link)) {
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
    ChosenSegment.requireInterior(link, "signs and no fence");
    if (isCovered(link)) {
      return covered();
    }
    Example example = calculator.example(link);
    Markup number = NumberSteps.markovNumber(example);
    return ResultBlock.explained(
            count(example.interior().orElseThrow().sequence()).add(number),
            Typeset.prose(
                "The terms of $s°(t)$, and under each the number that it adds to the list."))
        .add(FenceFigures.figures(GuideStep.FENCE.id() + "-", link, calculator))
        .add(
            Typeset.note(
                "Chosen dots are filled, and the heavy sides are their matching. A square is ringed"
                    + " if its dot can be added or removed without changing any other. The first"
                    + " and last signs of the row make no step."))
        .start("p", "note on-screen")
        .text(link.get(FenceTopic.IDEAL).isEmpty() ? "No dot is chosen yet. " : "")
        .text("Click a dot or a square to change the choice.")
        .end();
  }

  /** The numerators of the continued fraction, term by term, after the 0 and 1 that start them. */
  private static Markup count(List<Int> sequence) {
    Int before = Int.ZERO;
    Int last = Int.ONE;
    Markup html = new Markup().start("div", "count").add(cell("", before)).add(cell("", last));
    for (Int term : sequence.subList(0, Math.min(TERMS_COUNTED, sequence.size()))) {
      Int next = term.times(last).plus(before);
      before = last;
      last = next;
      html.add(cell(abridged(term), last));
    }
    return html.text(sequence.size() > TERMS_COUNTED ? "…" : "").end();
  }

  private static Markup cell(String term, Int number) {
    return new Markup()
        .start("span")
        .start("span")
        .text(term + " ")
        .end()
        .text(abridged(number) + " ")
        .end();
  }

  private static String abridged(Int number) {
    return Abridged.of(number, 12, 4).toString();
  }

  private static boolean isCovered(Link link) {
    return link.get(Exercise.QUIZ) != Quiz.OFF;
  }

  private static Markup covered() {
    return Typeset.absent("This is covered until you leave the exercise.");
  }

  private static Markup boundary(Slope slope) {
    return new Markup()
        .start("div", "boundary")
        .add(SvgWriter.picture(RuleFigures.boundary(slope)))
        .add(Typeset.note("The slope " + slope + " runs along an edge and crosses nothing."))
        .end();
  }

  private static Markup lattice(Link link, Calculator calculator, Set<Layer> layers, Focus focus) {
    Content content =
        new Content(Segment.plain(link.get(Keys.SLOPE)), calculator.parameters(link), layers);
    return StillFigure.draw(
        StillFigure.layOut(content, link.get(InternalKeys.WIDTH), link.get(Keys.EMBED)), focus);
  }
}
