package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.Set;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.segment.Layer;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Markup;

/**
 * The key to the figure's letters and signs. It says "above" for the walker's left, which holds in
 * the upright lattice and on the ribbon.
 */
final class Legend {
  private Legend() {}

  static Markup of(Link link, Calculator calculator) {
    Set<Layer> layers = link.get(SegmentTopic.LAYERS);
    boolean tinted = layers.contains(Layer.SIGNS) && !layers.contains(Layer.PARTS);
    return new Markup()
        .start("dl", "legend")
        .add(entry("Letters", letters()))
        .add(entry("Signs", signs(calculator.parameters(link), tinted)))
        .end()
        .add(ofLayers(layers));
  }

  private static Markup entry(String name, Markup rule) {
    return new Markup().start("dt").text(name).end().start("dd").add(rule).end();
  }

  private static Markup letters() {
    Markup html = new Markup();
    for (Generator generator : Generator.values()) {
      html.start("span", Names.of(generator))
          .add(Typeset.inline(Names.of(generator)))
          .text("\u00a0" + generator.direction())
          .end()
          .text(generator == Generator.Z ? "; " : ", ");
    }
    return html.add(Typeset.prose("inverted if the midpoint is strictly below the line."));
  }

  private static Markup signs(Parameters parameters, boolean tinted) {
    Markup html = Typeset.prose("An edge gives $-$, or $+$ if inverted. Its $k$ says how often: ");
    for (Generator generator : Generator.values()) {
      html.text(times(parameters.k(generator)) + " for ")
          .add(Typeset.inline(Names.of(generator)))
          .text(generator == Generator.Z ? ". " : ", ");
    }
    return html.start("span", "line")
        .add(
            Typeset.prose(
                "A triangle gives $-$"
                    + (tinted ? " (tinted)" : "")
                    + " if it comes first or has two corners above the line, otherwise\u00a0$+$."))
        .start("span", "if-narrow")
        .text(" Signs give the number too.")
        .end()
        .end();
  }

  private static String times(Int k) {
    return k.compareTo(Int.of(2)) <= 0
        ? List.of("never", "once", "twice").get(k.toInt())
        : Abridged.of(k, 7, 2) + " times";
  }

  private static Markup ofLayers(Set<Layer> layers) {
    Markup html = new Markup();
    if (layers.contains(Layer.PARTS)) {
      html.add(
          Typeset.note(
              "The tints show the parts of the strip of triangles, the pre-snake graph PG. The"
                  + " light parts are the strips of the Farey neighbours $r$ and $s$, and one dark"
                  + " square lies between them (Lemma 3.11)."));
    }
    if (layers.contains(Layer.NEIGHBOURS)) {
      html.add(
          Typeset.note(
              "The thin violet lines are the segments of the Farey neighbours $r$ and $s$. Only the"
                  + " boxed letters differ from theirs (Proposition 3.9)."));
    }
    return html;
  }
}
