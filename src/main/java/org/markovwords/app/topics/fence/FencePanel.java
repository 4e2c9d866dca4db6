package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.results.ResultBlock;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.figure.fence.FenceFigure;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The fence poset of s°(t) or s(t), with an order ideal that the reader chooses. */
public final class FencePanel {
  /** One can step through the ideals when there are at most this many. */
  private static final int FEW_IDEALS = 100_000;

  private FencePanel() {}

  static Markup render(Link link, Calculator calculator) {
    List<Int> shape = shape(link, calculator);
    HasseDiagram diagram = HasseDiagram.of(new Fence(shape));
    Set<Integer> ideal = diagram.generatedBy(link.get(FenceTopic.IDEAL));
    Markup figure =
        SvgWriter.controls(
            FenceFigure.draw(diagram, ideal, link.get(InnerKeys.WIDTH)),
            (meaning, svg) -> checkbox(diagram, ideal, ((Meaning.OfElement) meaning).place(), svg));
    String cuts =
        diagram.isWhole()
            ? ""
            : diagram.cutShort()
                ? " Only the start of this fence is drawn."
                : " A dotted edge stands for a longer chain.";
    return new Markup()
        .start("div", "tools")
        .add(Controls.either(FenceTopic.SHIFTED_FENCE, "Sequence", "s°(t)", "s(t)", link))
        .add(stepper(diagram, ideal))
        .add(FenceTopic.EXPORTER.button("Export"))
        .end()
        .start("div", "diagram")
        .with("data-roving", "")
        .add(figure)
        .end()
        .add(
            Typeset.note(
                "Click an element to put it into the order ideal with all below it, or to take it"
                    + " out with all above it."
                    + cuts))
        .add(count(link, shape, calculator.example(link)));
  }

  private static List<Int> shape(Link link, Calculator calculator) {
    ChosenSegment.requireInterior(link, "signs and no fence");
    Example.Interior interior = calculator.example(link).interior().orElseThrow();
    return link.get(FenceTopic.SHIFTED_FENCE) ? interior.admissibleSequence() : interior.sequence();
  }

  /** The figure for an export. */
  public static Scene scene(Link link, Calculator calculator, int width) {
    HasseDiagram diagram = HasseDiagram.of(new Fence(shape(link, calculator)));
    return FenceFigure.draw(diagram, diagram.generatedBy(link.get(FenceTopic.IDEAL)), width);
  }

  private static void checkbox(HasseDiagram diagram, Set<Integer> ideal, int place, Markup svg) {
    svg.with("id", "element-" + (place + 1))
        .with("role", "checkbox")
        .with("aria-checked", ideal.contains(place))
        .with("aria-label", "Element " + Abridged.of(diagram.elements().get(place).label(), 12, 4))
        .with("tabindex", place == 0 ? 0 : -1)
        .with("data-go", Link.of(FenceTopic.IDEAL, diagram.toggle(ideal, place)).toString());
  }

  private static Markup stepper(HasseDiagram diagram, Set<Integer> ideal) {
    OptionalInt few = diagram.idealCountUpTo(FEW_IDEALS);
    if (few.isEmpty()) {
      return new Markup();
    }
    int count = few.getAsInt();
    int rank = diagram.rank(ideal);
    IntFunction<Optional<Link>> toRank =
        other -> Optional.of(Link.of(FenceTopic.IDEAL, diagram.ideal((other + count) % count)));
    return Controls.group("Order ideals", "buttons")
        .add(
            Controls.action(
                "ideal-back", "‹", "Previous order ideal", ", [", toRank.apply(rank - 1)))
        .add(
            Controls.action(
                "ideal-forward", "›", "Next order ideal", ". ]", toRank.apply(rank + 1)))
        .start("span", "note")
        .with("id", "ideal-rank")
        .text("Ideal " + Counts.grouped(rank + 1) + " of " + Counts.grouped(count))
        .end()
        .end();
  }

  private static Markup count(Link link, List<Int> shape, Example example) {
    if (!example.fitsPlatform()) {
      return ResultBlock.of(ResultField.MARKOV_NUMBER, example);
    }
    PageNotation notation = PageNotation.INSTANCE;
    boolean shifted = link.get(FenceTopic.SHIFTED_FENCE);
    Example.Interior interior = example.interior().orElseThrow();
    ContinuedFraction.Value value =
        shifted ? interior.valueOfAdmissibleSequence() : interior.valueOfSequence();
    Markup numerator = notation.entry(value.numerator());
    Markup denominator = notation.entry(value.denominator());
    Markup terms =
        new Markup()
            .text("[")
            .add(notation.integer(shape.get(0)))
            .text("; ")
            .add(PageNotation.ends(shape.subList(1, shape.size()), ", ", notation::integer))
            .text("]");
    String sentence =
        shifted
            ? "The number $N$ of order ideals is the numerator, and the upper left entry of $C_t$"
                + " (Theorem 5.2)."
            : "The number $N$ of order ideals is the numerator, and equals $m_t$ (Theorem 2.9). The"
                + " denominator is $u_t$.";
    Markup lines =
        ResultBlock.line(shifted ? "N(s(t))" : "N(s°(t))", numerator)
            .start("div", "math steps")
            .start("span")
            .add(terms)
            .end()
            .text("=")
            .add(Typeset.fraction(numerator, denominator))
            .end();
    return ResultBlock.explained(ResultBlock.row(lines), Typeset.prose(sentence));
  }
}
