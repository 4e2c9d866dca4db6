package org.markovwords.app.topics.segment;

import java.util.Set;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** The rules by which a crossing gets its letter and its signs. */
final class Legend {
  private Legend() {}

  static Markup of(Link link, Calculator calculator) {
    Set<Layer> layers = link.get(SegmentTopic.LAYERS);
    boolean tinted = layers.contains(Layer.SIGNS) && !layers.contains(Layer.PARTS);
    return new Markup()
        .start("div", "legend")
        .add(
            step(
                "Follow the segment from $(0, 0)$. Each edge that it crosses gives a letter and"
                    + " some signs. It keeps its colour when the lattice is turned.",
                edges(calculator.parameters(link))))
        .add(
            step(
                "Then look where the edge’s midpoint lies. On a level segment, your left is above.",
                item(
                        RuleFigures.midpoint(Sign.MINUS),
                        Typeset.prose(
                            "On your left, or on the segment: the letter itself, and the signs"
                                + " are\u00a0$-$."))
                    .add(
                        item(
                            RuleFigures.midpoint(Sign.PLUS),
                            Typeset.prose(
                                "On your right: the letter’s inverse, and the signs"
                                    + " are\u00a0$+$.")))))
        .add(
            step(
                "Each triangle gives one sign. The first gives $-$. For the others, count the"
                    + " corners on your left.",
                item(
                        RuleFigures.triangle(Sign.MINUS),
                        Typeset.prose(
                            "Two corners: the sign is\u00a0$-$"
                                + (tinted ? ", and the triangle is tinted." : ".")))
                    .add(
                        item(
                            RuleFigures.triangle(Sign.PLUS),
                            Typeset.prose("One corner: the sign is\u00a0$+$.")))))
        .end()
        .add(ofLayers(layers));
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

  private static Markup edges(Parameters parameters) {
    Markup html = new Markup();
    for (Generator generator : Generator.values()) {
      Int k = parameters.k(generator);
      String name = "k_" + parameters.sigma().labelOf(generator).number();
      Formula count = Formula.of(name + " = " + Abridged.of(k, 7, 2)).coloured(generator);
      html.add(
          item(
              RuleFigures.edge(generator),
              Typeset.prose(generator.direction() + ": $" + generator.symbol() + "$, with ")
                  .add(Typeset.formula(count))
                  .text(k.equals(Int.ONE) ? " sign" : " signs")));
    }
    return html;
  }

  private static Markup step(String rule, Markup cases) {
    return new Markup()
        .start("div")
        .start("p")
        .add(Typeset.prose(rule))
        .end()
        .start("ul")
        .add(cases)
        .end()
        .end();
  }

  private static Markup item(Scene picture, Markup text) {
    return new Markup()
        .start("li")
        .add(SvgWriter.picture(picture))
        .start("span")
        .add(text)
        .end()
        .end();
  }
}
