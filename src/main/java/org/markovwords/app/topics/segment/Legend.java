package org.markovwords.app.topics.segment;

import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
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
                        Typeset.prose("Two corners: the sign is $-$, and the triangle is tinted."))
                    .add(
                        item(
                            RuleFigures.triangle(Sign.PLUS),
                            Typeset.prose("One corner: the sign is\u00a0$+$.")))))
        .end();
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
