package org.markovwords.app.topics.segment;

import java.util.Optional;
import java.util.OptionalInt;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;

/** A walk along the segment, one crossing at a time. */
final class WalkPanels {
  private WalkPanels() {}

  static Markup buttons(Link link, Calculator calculator) {
    int last = ChosenSegment.segment(link).whole().length();
    int step = Math.max(0, Math.min(last, link.get(SegmentTopic.STEP)));
    Layout layout = ChosenSegment.layout(link, calculator.parameters(link));
    Markup html =
        Controls.group("Walk along the segment", "buttons")
            .add(
                Controls.action(
                    "step-back",
                    "‹ Back",
                    "Back one crossing",
                    ", [",
                    step > 0 ? Optional.of(stepTo(step - 1, link, layout)) : Optional.empty()))
            .add(
                Controls.action(
                    "step-forward",
                    "Step ›",
                    "Step to the next crossing",
                    ". ]",
                    step < last ? Optional.of(stepTo(step + 1, link, layout)) : Optional.empty()));
    if (step > 0) {
      html.add(
          Controls.action(
              "step-end",
              "Finish",
              "Finish the walk",
              "Escape",
              Optional.of(
                  Link.of(SegmentTopic.STEP, 0).with(SegmentTopic.ZOOM, Optional.empty()))));
    }
    return html.end();
  }

  /**
   * The change that goes to a step. It also scrolls or zooms if that crossing's label is not
   * visible.
   */
  private static Link stepTo(int step, Link link, Layout layout) {
    Link change = Link.of(SegmentTopic.STEP, step);
    OptionalInt reached = ChosenSegment.reached(link.overlaidWith(change));
    if (reached.isEmpty()) {
      return change;
    }
    boolean inView = layout.shows(reached.getAsInt());
    if (layout instanceof Viewport view) {
      boolean legible = link.get(SegmentTopic.ZOOM).isPresent() || view.lettering().complete();
      return legible && inView
          ? change
          : change.with(SegmentTopic.ZOOM, Optional.of(view.centredOn(reached.getAsInt())));
    }
    return inView ? change : change.with(SegmentTopic.FROM, 0);
  }

  /** What the current crossing gives, and the product of the letters so far. */
  static Markup progress(Link link, Calculator calculator) {
    OptionalInt reached = ChosenSegment.reached(link);
    if (reached.isEmpty()) {
      return new Markup();
    }
    Segment segment = ChosenSegment.segment(link);
    Example example = calculator.example(link);
    Crossing crossing = segment.crossing(reached.getAsInt());
    Formula signs = Formulas.signs(crossing, example.query().parameters());
    Stretch passed = new Stretch(segment.whole().from(), crossing.index() + 1);
    Markup html =
        new Markup()
            .start("div", "walk")
            .start("p")
            .start("b")
            .text(
                "Crossing "
                    + Counts.grouped(passed.length())
                    + " of "
                    + Counts.grouped(segment.whole().length())
                    + ". ")
            .end()
            .add(Typeset.prose(explanation(crossing, passed.length() == 1)))
            .add(
                signs.isEmpty()
                    ? Typeset.prose("no sign, since its $k$ is 0")
                    : Typeset.formula(signs))
            .text(".")
            .end();
    return html.start("div", "math")
        .start("span", "note")
        .text("Product so far")
        .end()
        .add(PageNotation.INSTANCE.matrix(example.evaluate(segment.word(passed))))
        .end()
        .end();
  }

  private static String explanation(Crossing crossing, boolean first) {
    if (crossing instanceof Crossing.OfEdge crossed) {
      String side =
          switch (crossed.midpoint()) {
            case LEFT -> "to the left of";
            case ON -> "exactly on";
            case RIGHT -> "to the right of";
          };
      Letter letter = crossed.letter();
      return "The midpoint of this "
          + letter.generator().direction()
          + " edge is "
          + side
          + " the segment. It gives $"
          + Formulas.texOf(letter)
          + "$ and\u00a0";
    } else if (first) {
      return "The first triangle always gives ";
    }
    return (crossing.sign() == Sign.MINUS
            ? "Two corners are left of the segment, so the left part is a quadrilateral"
            : "One corner is left of the segment, so the left part is a triangle")
        + ". It gives\u00a0";
  }
}
