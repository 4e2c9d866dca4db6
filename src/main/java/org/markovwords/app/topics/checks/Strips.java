package org.markovwords.app.topics.checks;

import java.util.Iterator;
import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.checks.SignedWord;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.ResultField;

/** Compares the strips of letters, signs, terms and Cohn pieces with what the trees give. */
final class Strips {
  private final Routes routes;
  private final SignedWord signed;
  private final Spelled spelled;

  private Strips(Routes routes, boolean shifted) {
    this.routes = routes;
    signed = routes.signedWord(shifted);
    spelled = new Spelled(signed);
  }

  /** Whether all strips within an element are right for a segment. ω_t always belongs to L_t. */
  static boolean agree(Element element, Routes routes, boolean shifted) {
    if (element.has("strip")) {
      return new Strips(routes, shifted).agrees(element);
    }
    boolean ofWord = element.attribute("data-field").equals(ResultField.WORD.key());
    for (Element child : element.children()) {
      if (!agree(child, routes, shifted && !ofWord)) {
        return false;
      }
    }
    return true;
  }

  /** The parts between dots are in order, and the outer ones reach the ends of the segment. */
  private boolean agrees(Element strip) {
    List<Element> items = strip.children();
    int start = 0;
    int passed = signed.whole().from();
    for (int end = 0; end <= items.size(); end++) {
      if (end == items.size() || items.get(end).has("dots")) {
        String text = strip.written(start, end);
        boolean cutShort = strip.has("pieces") && text.endsWith("…");
        Stretch claimed = span(items.subList(start, end));
        Stretch part =
            new Stretch(
                    start == 0 ? passed : Math.max(passed, claimed.from()),
                    end == items.size() && !cutShort ? signed.whole().to() : claimed.to())
                .within(signed.whole());
        if (!Element.compact(text).equals(expected(strip, part) + (cutShort ? "…" : ""))) {
          return false;
        }
        start = end + 1;
        passed = part.to();
      }
    }
    // Both segments have the middle letter of ω_t on one edge, which L̄_t reads after xyz.
    int centre = routes.signedWord(false).indexOfLetter(routes.wordOfTree().length() / 2);
    return strip
        .find(item -> item.has("letter") && item.has("centre") != isAt(item, centre))
        .isEmpty();
  }

  private static boolean isAt(Element item, int index) {
    return item.range("data-at").from() == index;
  }

  /** The crossings that some elements say they stand for. */
  private static Stretch span(List<Element> elements) {
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (Element element : elements) {
      Stretch own =
          element.attribute("data-at").isEmpty()
              ? span(element.children())
              : element.range("data-at");
      from = Math.min(from, own.from());
      to = Math.max(to, own.to());
    }
    return new Stretch(from, to);
  }

  private String expected(Element strip, Stretch part) {
    if (strip.has("pieces")) {
      return pieces(part);
    } else if (strip.has("word")) {
      return Spelled.along(part, spelled::letter);
    }
    List<SignedWord.SignRun> runs = signed.runs();
    runs.removeIf(run -> run.stretch().within(part).length() == 0);
    return strip.has("terms")
        ? Lists.join(",", runs, run -> Lines.text(PageNotation.INSTANCE.entry(run.length())))
        : Lists.join(
            "",
            runs,
            run ->
                Spelled.along(run.stretch(), spelled::signs)
                    + Abridged.of(run.length(), 7, 2).toString());
  }

  /** The letters, and after each piece the letter of the Cohn tree's word that has its place. */
  private String pieces(Stretch part) {
    Iterator<CohnLetter> cohn = routes.cohnWordOfTree().letters().iterator();
    return Spelled.along(
        part,
        index ->
            (signed.endsPiece(index, routes.query().slope())
                    ? String.valueOf(cohn.next().symbol())
                    : "")
                + spelled.letter(index));
  }
}
