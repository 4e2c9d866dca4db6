package org.markovwords.app.topics;

import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Coefficients;

/** The examples that can be pressed beside the fields. */
final class NamedExamples {
  private NamedExamples() {}

  static Markup buttons(Link link) {
    return Controls.group("Examples", "choice")
        .start("span", "called")
        .text("Try")
        .end()
        .add(button("markov", "Markov’s equation", new Slope(2, 3), "0,0,0", link))
        .add(button("paper", "The paper’s example", Query.PAPER.slope(), "1,2,0", link))
        .add(button("long", "A long slope", new Slope(8, 13), "0,0,0", link))
        .end();
  }

  private static Markup button(String id, String name, Slope slope, String k, Link link) {
    Link change =
        Link.of(Keys.SLOPE, slope)
            .with(Keys.K, Coefficients.read(k))
            .with(Keys.SIGMA, Permutation.IDENTITY);
    return Controls.toggle(
        "example-" + id, new Markup().text(name), !change.differs(link, Keys.QUERY), change);
  }
}
