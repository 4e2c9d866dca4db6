package org.markovwords.app.html;

import java.util.List;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Markup;

/**
 * Converts a small markup language to HTML. An empty line ends a paragraph, and formulas stand
 * between dollar signs. A term stands between asterisks where it is defined. A paragraph that
 * starts with "- " is a list. One that starts with "> " is display mathematics, in which a vertical
 * bar separates formulas and [a;b;c;d] is a matrix.
 */
public final class Prose {
  private Prose() {}

  public static Markup of(String text) {
    Markup html = new Markup();
    for (String paragraph : text.strip().split("\n\n", -1)) {
      if (paragraph.startsWith("- ")) {
        html.start("ul");
        for (String item : paragraph.substring(2).split("\n- ", -1)) {
          html.start("li").add(sentences(item)).end();
        }
        html.end();
      } else if (paragraph.startsWith("> ")) {
        html.start("p", "display");
        Strings.split(paragraph.substring(2), "|").forEach(part -> html.add(displayed(part)));
        html.end();
      } else {
        html.start("p").add(sentences(paragraph)).end();
      }
    }
    return html;
  }

  private static Markup sentences(String text) {
    Markup html = new Markup();
    List<String> pieces = Strings.split(text.replace('\n', ' '), "*");
    for (int i = 0; i < pieces.size(); i++) {
      if (i % 2 == 0) {
        html.add(Typeset.prose(pieces.get(i)));
      } else {
        html.start("dfn").text(pieces.get(i)).end();
      }
    }
    return html;
  }

  private static Markup displayed(String formula) {
    List<String> pieces = Strings.split(formula.replace('\n', ' ').strip(), "[]");
    Markup html = new Markup().start("span");
    for (int i = 0; i < pieces.size(); i++) {
      html.add(
          i % 2 == 0
              ? Typeset.prose(pieces.get(i))
              : Typeset.matrix(
                  Strings.split(pieces.get(i), ";").stream().map(Typeset::formula).toList(),
                  false));
    }
    return html.end();
  }
}
