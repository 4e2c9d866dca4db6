package org.markovwords.app.topics.paper;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.cohn.CohnPanel;
import org.markovwords.app.topics.fence.ChosenFence;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.app.topics.fence.FencePanel;
import org.markovwords.app.topics.segment.StillFigure;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.app.topics.spectrum.SpectrumPanel;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.math.checks.Check;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.search.Place;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** Chooses the instance of each result, and writes those that are a line or an existing figure. */
final class Instances {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  /** The results whose instances need no numbers, and cost only what they show for any slope. */
  static final Set<Check> OF_SLOPE_ALONE =
      Set.of(
          Check.FAREY_TRIPLE,
          Check.REDUCED,
          Check.LETTER_BY_LETTER,
          Check.NEIGHBOURS,
          Check.HEIGHT,
          Check.DECOMPOSITION);

  private Instances() {}

  /** The instance of a result that applies to the link's slope. */
  static Markup of(Check result, Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    // Those of the slope alone run on the page's thread, which refuses a large example.
    Supplier<Example> example = () -> calculator.example(link);
    return switch (result) {
      case FAREY_TRIPLE -> fareyTriple(slope);
      case SOLUTIONS -> places(example.get(), link);
      case COPRIME ->
          ResultBlock.all(example.get(), ResultField.TRIPLE, ResultField.CHARACTERISTIC_NUMBER);
      case ORDER_IDEALS -> fence(link, calculator);
      case CANCELLATION -> WordInstances.lastTurn(slope);
      case REDUCED -> WordInstances.reduced(slope);
      case SYMMETRY -> WordInstances.symmetry(example.get().word());
      case SEGMENT_WORD -> WordInstances.vertex(slope);
      case LETTER_BY_LETTER -> ResultBlock.line("Ω(t) = ω_t", WordInstances.letters(slope));
      case TREE_IDENTITY -> WordInstances.identity(slope);
      case NEIGHBOURS -> NeighboursPanel.render(link, calculator);
      case HEIGHT -> height(slope);
      case DECOMPOSITION -> decomposition(link, calculator);
      case MONODROMY_ENTRIES -> EntryInstances.monodromy(example.get());
      case COHN_PATH -> WordInstances.cohnProduct(example.get());
      case COHN_PALINDROME -> WordInstances.palindrome(example.get().cohnWord());
      case PIECES -> CohnPanel.pieces(slope, false);
      case COHN_SUBSTITUTION ->
          lattice(Segment.plain(slope), Set.of(Layer.LETTERS, Layer.COHN), link, calculator)
              .add(CohnPanel.pieces(slope, true))
              .add(line(ResultField.COHN_WORD, example.get()));
      case SINGLE_LETTERS ->
          ResultBlock.row(
              line(ResultField.WORD, example.get())
                  .add(line(ResultField.COHN_WORD, example.get())));
      case RECURSION -> MatrixInstances.recursion(example.get());
      case COHN_ENTRIES -> EntryInstances.cohnMatrix(example.get());
      case COHN_FRACTION -> EntryInstances.continuedFraction(example.get());
      case COMPLETED_WORD ->
          lattice(Segment.shifted(slope), Set.of(Layer.LETTERS, Layer.GRID), link, calculator)
              .add(WordAndSigns.wordLine(Segment.shifted(slope), OptionalInt.empty()))
              .add(WordAndSigns.wordLine(Segment.plain(slope), OptionalInt.empty()));
      case SIGN_CORRECTION -> MatrixInstances.fromWord(example.get());
      case SPECTRUM -> SpectrumPanel.render(link, calculator);
      case FAST_ROUTE ->
          ResultBlock.row(
              line(ResultField.MARKOV_NUMBER, example.get())
                  .add(line(ResultField.LABEL, example.get())));
    };
  }

  /** The line "symbol = value" of a field that the example has. */
  static Markup line(ResultField field, Example example) {
    return ResultBlock.line(field, field.write(example, NOTATION).orElseThrow());
  }

  private static Markup fareyTriple(Slope slope) {
    Triple<Slope> triple = FareyTree.tripleOf(slope);
    Slope r = triple.left();
    Slope s = triple.right();
    return ResultBlock.line(ResultField.FAREY_TRIPLE, NOTATION.slopes(triple))
        .add(
            ResultBlock.line(
                "bc - ad",
                Typeset.formula(r.q() + "·" + s.p() + " - " + r.p() + "·" + s.q() + " = 1")))
        .start("p", "note")
        .add(Typeset.prose("Here $r = a/b$ and $s = c/d$. The way from the root: "))
        .add(NOTATION.path(FareyPath.to(slope)))
        .text(".")
        .end();
  }

  private static Markup places(Example example, Link link) {
    Place mirror = new Place(example.slope(), link.get(Keys.SIGMA)).mirror();
    return ResultBlock.line(
            Formula.EMPTY, Typeset.formula(Formulas.equation(example.query().parameters())))
        .add(line(ResultField.SOLUTION, example))
        .start("p", "note")
        .text("This solution’s other place is ")
        .add(
            Controls.link(Link.of(Keys.SLOPE, mirror.slope()).with(Keys.SIGMA, mirror.sigma()))
                .add(Typeset.prose("$t = " + mirror.slope() + "$, $σ = " + mirror.sigma() + "$"))
                .end())
        .text(".")
        .end();
  }

  private static Markup fence(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    ChosenFence chosen = ChosenFence.plain(link, calculator);
    return WordAndSigns.signLines(Segment.plain(example.slope()), OptionalInt.empty(), example)
        .add(FenceFigures.fence("paper-", chosen, link.get(InternalKeys.WIDTH)))
        .add(FencePanel.count(chosen, example));
  }

  private static Markup height(Slope t) {
    Slope r = FareyTree.tripleOf(t).left();
    return ResultBlock.explained(
        ResultBlock.line("bt", Typeset.formula(r.q() + "·" + t + " = " + r.p() + " + 1/" + t.q())),
        Typeset.prose(
            "The height of $L_t$ over the point $(b, a) = (" + r.q() + ", " + r.p() + ")$."));
  }

  private static Markup decomposition(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    PreSnakeDecomposition parts = PreSnakeDecomposition.of(slope);
    Content content =
        new Content(
            Segment.plain(slope), calculator.parameters(link), Set.of(Layer.PARTS, Layer.GRID));
    Layout layout = StillFigure.layOut(content, link, true);
    return StillFigure.draw(layout, Focus.NONE)
        .add(
            Typeset.note(
                "Of the "
                    + Counts.withNoun(2 * slope.pPlusQ() - 2, "triangle")
                    + ", PG($r$) has "
                    + Counts.grouped(triangles(parts.left()))
                    + ", the dark square 2 and PG($s$) "
                    + Counts.grouped(triangles(parts.right()))
                    + "."
                    + (parts.flipped().size() < 2 ? " The strips of 0/1 and 1/0 are empty." : "")));
  }

  private static Markup lattice(
      Segment segment, Set<Layer> layers, Link link, Calculator calculator) {
    Content content = new Content(segment, calculator.parameters(link), layers);
    return StillFigure.draw(StillFigure.layOut(content, link, link.get(Keys.EMBED)), Focus.NONE);
  }

  /** A part begins and ends with a triangle, and has an edge between any two. */
  private static int triangles(Stretch part) {
    return (part.length() + 1) / 2;
  }
}
