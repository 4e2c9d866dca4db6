package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Provenance;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.FenceCount;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/**
 * The fence poset of s°(t) or s(t) and its snake graph, with an order ideal that the reader
 * chooses.
 */
public final class FencePanel {
  /** One can step through the ideals when there are at most this many. */
  private static final int FEW_IDEALS = 100_000;

  private FencePanel() {}

  static Markup render(Link link, Calculator calculator) {
    ChosenFence chosen = ChosenFence.of(link, calculator);
    Markup text =
        new Markup()
            .start("p", "note on-screen")
            .text(
                "Click an element or its tile to add it with all below it, or to remove it with all"
                    + " above it.")
            .end()
            .add(count(chosen, calculator.example(link)))
            .add(
                Provenance.OTHER_PAPERS.note(
                    "Each order ideal gives one perfect matching of the snake graph, drawn in heavy"
                        + " lines (Çanakçı and Schiffler, arXiv:1711.02461). A ringed tile can flip"
                        + " by itself."));
    return new Markup()
        .start("div", "tools")
        .add(Controls.plainOrShifted(FenceTopic.SHIFTED_FENCE, "Sequence", "s°(t)", "s(t)", link))
        .add(stepper(chosen.diagram(), chosen.ideal()))
        .add(FenceTopic.EXPORTER.button("Export fence"))
        .add(FenceTopic.SNAKE_EXPORTER.button("Export snake graph"))
        .end()
        .add(FenceFigures.pair("", chosen, link.get(InternalKeys.WIDTH), text));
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

  /** The number of order ideals, beside the continued fraction whose numerator it is. */
  public static Markup count(ChosenFence chosen, Example example) {
    if (!example.fitsPlatform()) {
      return ResultBlock.of(ResultField.MARKOV_NUMBER, example);
    }
    PageNotation notation = PageNotation.INSTANCE;
    boolean shifted = chosen.shifted();
    List<Int> shape = chosen.shape();
    FenceCount count = FenceCount.of(example, shifted);
    Markup numerator = notation.entry(count.value().numerator());
    Markup denominator = notation.entry(count.value().denominator());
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
    String source =
        count.computed()
            ? ""
            : " Here both are taken from the theorem and not counted, since $p + q$ or the number"
                + " of digits is over "
                + Counts.grouped(FenceCount.LIMIT)
                + ".";
    Markup lines =
        ResultBlock.line(shifted ? "N(s(t))" : "N(s°(t))", notation.entry(count.ideals()))
            .start("div", "math steps")
            .start("span")
            .add(terms)
            .end()
            .text("=")
            .add(Typeset.fraction(numerator, denominator))
            .end();
    return ResultBlock.explained(ResultBlock.row(lines), Typeset.prose(sentence + source));
  }
}
