package org.markovwords.app.topics.guide;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.spectrum.SpectrumPanel;
import org.markovwords.figure.plot.ConvergentsFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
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
import org.markovwords.text.reading.Coefficients;

/**
 * The figure of the guide's first step: how badly the number θ of the current slope can be
 * approximated.
 */
final class ReasonStep {
  private static final int FRACTIONS_LISTED = 6;

  private ReasonStep() {}

  static Markup render(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Spectrum spectrum = Spectrum.of(example);
    Convergents convergents = Convergents.of(example);
    double distance =
        SizeEstimate.distanceFromTotal(
            example.query().equation(), new GmNumber(example.markovNumber(), example.label()));
    double share = 1 - Math.pow(10, distance - SizeEstimate.logarithm(convergents.total()));
    Scene plot = ConvergentsFigure.draw(convergents, share, link.get(InternalKeys.WIDTH));
    Markup html =
        choices(link)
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
                "The number $θ$ for the fields above. The plot scores its convergents, the"
                    + " fractions that come nearest for the size of $Q$: "
                    + fractions
                    + ", …")));
  }

  /** The three worst numbers, and one for other coefficients. */
  private static Markup choices(Link link) {
    Markup html = Controls.group("Examples", "choice");
    choice(
        html,
        "Golden ratio",
        new Query(Slope.INFINITY, new Parameters(Equation.CLASSICAL, Permutation.IDENTITY)),
        link);
    choice(
        html,
        "Second worst",
        new Query(Slope.ONE, new Parameters(Equation.CLASSICAL, Permutation.IDENTITY)),
        link);
    choice(
        html,
        "Third worst",
        new Query(new Slope(1, 2), new Parameters(Equation.CLASSICAL, Permutation.IDENTITY)),
        link);
    choice(html, "The paper’s example", Query.PAPER, link);
    html.end();
    return link.get(Keys.EMBED)
        ? html
        : html.start("p", "note on-screen")
            .text("These buttons set the fields above, so the later steps follow them too.")
            .end();
  }

  private static void choice(Markup html, String name, Query query, Link link) {
    Coefficients k =
        Coefficients.read(Lists.join(",", query.equation().coefficients(), Int::toString));
    Link change =
        Link.of(Keys.SLOPE, query.slope())
            .with(Keys.K, k)
            .with(Keys.SIGMA, query.parameters().sigma());
    html.add(
        Controls.toggle(
            "worst-" + query.slope().p() + "-" + query.slope().q(),
            new Markup().text(name),
            !change.differs(link, Keys.QUERY),
            change));
  }
}
