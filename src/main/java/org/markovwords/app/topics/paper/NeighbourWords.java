package org.markovwords.app.topics.paper;

import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.segment.Strip;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.text.notation.Markup;

/**
 * The word ω_t in three bracketed parts, with the words ω_r and ω_s of its Farey neighbours set
 * over the outer two.
 */
final class NeighbourWords {
  /** The width of a letter's column in pixels, as paper.css sets it. */
  private static final int COLUMN = 33;

  private final Strip strip;

  /** The most letters of a part that fit in a line. */
  private final int most;

  private NeighbourWords(Slope slope, int width) {
    strip = new Strip(Segment.plain(slope));
    most = Math.max(7, width / COLUMN);
  }

  static Markup of(Triple<Slope> triple, PreSnakeDecomposition parts, int width) {
    NeighbourWords words = new NeighbourWords(triple.middle(), width);
    return new Markup()
        .start("div", "factors parts strip")
        .with("translate", "no")
        .with("data-roving", "")
        .add(words.part("r", triple.left(), parts.left()))
        .add(words.square(triple, parts.middle()))
        .add(words.part("s", triple.right(), parts.right()))
        .end();
  }

  /** The letters xyz. Next to a boundary slope, the x or the z has cancelled and is not in ω_t. */
  private Markup square(Triple<Slope> triple, Stretch square) {
    Markup letters = new Markup();
    letters.add(triple.left().isBoundary() ? struck(Letter.X) : new Markup());
    for (Crossing crossing : strip.segment().crossings(square)) {
      if (crossing instanceof Crossing.OfEdge edge) {
        letters.add(strip.letter(edge, ""));
      }
    }
    letters.add(triple.right().isBoundary() ? struck(Letter.Z) : new Markup());
    return WordInstances.braced(letters, new Markup().text("the square"));
  }

  private static Markup struck(Letter letter) {
    return new Markup().start("del").add(PageNotation.INSTANCE.word(Word.of(letter))).end();
  }

  private Markup part(String name, Slope slope, Stretch part) {
    Markup own = new Markup();
    Markup inWhole = new Markup();
    if (slope.isBoundary()) {
      Word word = Segment.wordOf(slope);
      own.add(PageNotation.INSTANCE.word(word));
      inWhole.add(struck(word.letters().get(0).inverse()));
    } else {
      fill(Segment.plain(slope), part, own, inWhole);
    }
    return new Markup()
        .start("span", "block")
        .add(
            Controls.link(Link.of(Keys.SLOPE, slope))
                .with("class", "above")
                .add(Typeset.prose("$ω_" + name + "$ for $" + name + " = " + slope + "$"))
                .end())
        .start("span", "line")
        .add(own)
        .end()
        .start("span", "run")
        .add(inWhole)
        .end()
        .start("span", "brace")
        .add(Typeset.formula("ω_" + name + "^{-1}"))
        .end()
        .end();
  }

  /**
   * Writes each letter of a neighbour's own segment, and the letter that L_t has at the same edge.
   * A long word shows its ends and its middle.
   */
  private void fill(Segment neighbour, Stretch part, Markup own, Markup inWhole) {
    int count = neighbour.letterCount();
    int reach = (most - 5) / 6;
    int n = 0;
    while (n < count) {
      boolean shown =
          count <= most || n <= reach || Math.abs(n - count / 2) <= reach || n >= count - 1 - reach;
      if (shown) {
        int index = neighbour.indexOfLetter(n);
        int place = index - neighbour.whole().from() + part.from();
        Letter letter = ((Crossing.OfEdge) neighbour.crossing(index)).letter();
        String boxed = n == count / 2 ? " centre" : "";
        own.add(
            PageNotation.letter(
                letter,
                new Markup()
                    .start("span", "letter " + letter.generator().symbol() + boxed)
                    .standsFor(Stretch.at(place))));
        inWhole.add(strip.letter((Crossing.OfEdge) strip.segment().crossing(place), boxed));
        n++;
      } else {
        own.start("span", "letter").text("…").end();
        inWhole.start("span", "letter").text("…").end();
        n = n < count / 2 ? count / 2 - reach : count - 1 - reach;
      }
    }
  }
}
