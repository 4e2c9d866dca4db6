package org.markovwords.app.topics.cohn;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.segment.Strip;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.words.CohnSubstitution;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The Cohn word, and ω_t cut into the pieces that become its letters (Theorem 4.7). */
public final class CohnPanel {
  private static final int MOST_LETTERS = 61;

  private CohnPanel() {}

  static Markup render(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Markup html = ResultBlock.of(ResultField.COHN_WORD, example);
    Optional<CohnSubstitution> rule = CohnSubstitution.forSlope(example.slope());
    if (rule.isEmpty()) {
      return html.add(
          Typeset.note(
              "A word of one letter needs no cutting: $x$, $y$, $z$ become $p$, $q$, $r$ (Remark"
                  + " 4.9)."));
    }
    String sentence =
        "Cut $ω_t$ at every $"
            + rule.get().separator().symbol()
            + "^{±1}$. An inner piece of one letter becomes $"
            + rule.get().single().symbol()
            + "$, and one of three becomes $q$. The two ends give $"
            + rule.get().first().symbol()
            + "$ and $"
            + rule.get().last().symbol()
            + "$ (Theorem 4.7).";
    return html.add(ResultBlock.explained(pieces(example.slope(), true), Typeset.prose(sentence)));
  }

  /**
   * The word ω_t cut into pieces, for a slope other than 0/1, 1/1 and 1/0. Under each piece is its
   * Cohn letter if {@code substituted} is true, and otherwise its length.
   */
  public static Markup pieces(Slope slope, boolean substituted) {
    CohnSubstitution rule = CohnSubstitution.forSlope(slope).orElseThrow();
    Strip strip = new Strip(Segment.plain(slope));
    Segment segment = strip.segment();
    int length = segment.letterCount();
    int shown = length <= MOST_LETTERS ? length : MOST_LETTERS / 2;
    List<CohnSubstitution.Piece> pieces = rule.pieces(segment.word(letters(segment, 0, shown)));
    Markup html =
        new Markup()
            .start("span", "strip word pieces")
            .with("translate", "no")
            .with("data-roving", "");
    // If the word is truncated, its last piece may be incomplete, so it is dropped.
    for (CohnSubstitution.Piece piece :
        pieces.subList(0, pieces.size() - (shown < length ? 1 : 0))) {
      Stretch stretch = letters(segment, piece.from(), piece.to());
      html.start("span", "block")
          .start("span", "run")
          .add(strip.letters(stretch))
          .end()
          .add(
              strip
                  .item(substituted ? "brace italic" : "brace", stretch)
                  .text(
                      substituted
                          ? String.valueOf(piece.letter().symbol())
                          : Integer.toString(piece.to() - piece.from()))
                  .end())
          .end()
          .add(strip.letters(letters(segment, piece.to(), piece.to() + 1)));
    }
    return html.text(shown < length ? " …" : "").end();
  }

  private static Stretch letters(Segment segment, int from, int to) {
    return new Stretch(segment.indexOfLetter(from), segment.indexOfLetter(to - 1) + 1);
  }
}
