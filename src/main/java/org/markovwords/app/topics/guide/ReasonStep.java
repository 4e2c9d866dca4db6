package org.markovwords.app.topics.guide;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.spectrum.SpectrumPanel;
import org.markovwords.figure.plot.ConvergentsFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Convergents;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.support.ListView;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/** The figure of the guide's last step: how badly a number θ can be approximated. */
final class ReasonStep {
  /**
   * Whose number θ is plotted: the input's, or one of the three that Markov's equation begins with.
   */
  enum Plotted {
    YOURS("Your input"),
    WORST("Golden ratio"),
    SECOND("Second worst"),
    THIRD("Third worst");

    private final String title;

    Plotted(String title) {
      this.title = title;
    }
  }

  /** The choice changes this figure alone, so the other steps keep the input. */
  static final Key<Plotted> PLOTTED =
      Key.choice("plotted", Plotted.values()).as(Key.Role.INTERNAL).resetBy(Keys.QUERY);

  private static final int FRACTIONS_LISTED = 6;

  private ReasonStep() {}

  static Markup render(Link link, Calculator calculator) {
    Example example =
        switch (link.get(PLOTTED)) {
          case YOURS -> calculator.example(link);
          case WORST -> classical(Slope.INFINITY);
          case SECOND -> classical(Slope.ONE);
          case THIRD -> classical(new Slope(1, 2));
        };
    Spectrum spectrum = Spectrum.of(example);
    Convergents convergents = Convergents.of(example);
    double distance =
        SizeEstimate.distanceFromTotal(
            example.query().equation(), new GmNumber(example.markovNumber(), example.label()));
    double share = 1 - Math.pow(10, distance - SizeEstimate.logarithm(convergents.total()));
    Scene plot = ConvergentsFigure.draw(convergents, share, link.get(InternalKeys.WIDTH));
    Markup html =
        Controls.choice(PLOTTED, List.of(Plotted.values()), plotted -> plotted.title, link)
            .start("div", "diagram")
            .add(SvgWriter.picture(plot))
            .end()
            .add(Typeset.note(plot.note()));
    if (Exercise.coversAnswers(link, calculator)) {
      return html;
    }
    List<ContinuedFraction.Value> first = new ListView<>(FRACTIONS_LISTED, convergents::get);
    String fractions =
        Lists.join(
            ", ",
            first,
            value ->
                Abridged.of(value.numerator(), 10, 3)
                    + "/"
                    + Abridged.of(value.denominator(), 10, 3));
    return html.add(
        ResultBlock.explained(
            ResultBlock.row(SpectrumPanel.theta(spectrum).add(SpectrumPanel.constant(spectrum))),
            Typeset.prose(
                "The plot scores the convergents of $θ$, the"
                    + " fractions that come nearest for the size of $Q$: "
                    + fractions
                    + ", …")));
  }

  private static Example classical(Slope slope) {
    return Example.of(new Query(slope, new Parameters(Equation.CLASSICAL, Permutation.IDENTITY)));
  }
}
