package org.markovwords.app.html;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Coefficients;

/** The preset queries (t, k and σ) that the page offers as buttons. */
public enum NamedExample {
  MARKOV("Markov’s equation", 2, 3, "0,0,0"),
  PAPER("The paper’s example", 2, 5, "1,2,0"),
  LONG("A long slope", 8, 13, "0,0,0");

  private final String title;
  private final int p;
  private final int q;
  private final String k;

  NamedExample(String title, int p, int q, String k) {
    this.title = title;
    this.p = p;
    this.q = q;
    this.k = k;
  }

  public Link change() {
    return Link.of(Keys.SLOPE, new Slope(p, q))
        .with(Keys.K, Coefficients.read(k))
        .with(Keys.SIGMA, Permutation.IDENTITY);
  }

  /** A toggle button for each example. The one that matches the link's query is pressed. */
  public static Markup buttons(Link link) {
    Markup html = Controls.group("Examples", "choice").start("span", "called").text("Try").end();
    for (NamedExample example : values()) {
      Link change = example.change();
      html.add(
          Controls.toggle(
              "example-" + Names.of(example),
              new Markup().text(example.title),
              !change.differs(link, Keys.QUERY),
              change));
    }
    return html.end();
  }
}
