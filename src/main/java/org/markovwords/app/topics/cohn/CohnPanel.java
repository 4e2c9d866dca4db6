package org.markovwords.app.topics.cohn;

import java.util.List;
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
    if (CohnSubstitution.forSlope(example.slope()).isEmpty()) {
      return html.add(
          Typeset.note(
              "A word of one letter needs no cutting: $x$, $y$, $z$ become $p$, $q$, $r$ (Remark"
                  + " 4.9)."));
    }
    return html.add(pieces(example.slope(), true));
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
      boolean isEnd = piece.from() == 0 || piece.to() == length;
      String under =
          substituted
              ? String.valueOf(piece.letter().symbol())
              : Integer.toString(piece.to() - piece.from());
      html.start("span", isEnd ? "block end" : "block")
          .start("span", "run")
          .add(strip.letters(stretch))
          .end()
          .add(
              strip
                  .item(substituted && !isEnd ? "brace italic" : "brace", stretch)
                  .text(isEnd ? "end" : under)
                  .end())
          .end()
          .add(strip.letters(letters(segment, piece.to(), piece.to() + 1)));
    }
    html.text(shown < length ? " …" : "").end();
    boolean none = length == 3;
    return ResultBlock.explained(html, Typeset.prose(caption(rule, substituted, none)));
  }

  /** The caption of the cut word. At 1/2 and 2/1 there is one cut, and so no piece. */
  private static String caption(CohnSubstitution rule, boolean substituted, boolean noPiece) {
    String cut = "Cut $ω_t$ at every $" + rule.separator().symbol() + "^{±1}$. ";
    String ends = "$" + rule.first().symbol() + "$ and $" + rule.last().symbol() + "$";
    if (noPiece) {
      return cut
          + "Here there is one cut, so the word has two ends and no piece."
          + (substituted ? " The Cohn word is only its first and last letters, " + ends + "." : "");
    }
    return cut
        + (substituted
            ? "A piece of one letter becomes $"
                + rule.single().symbol()
                + "$, and one of three becomes $q$. The ends are no pieces: the Cohn word is the"
                + " letters under the braces, between "
                + ends
                + " (Theorem 4.7)."
            : "The digit under a brace counts the letters of its piece.");
  }

  private static Stretch letters(Segment segment, int from, int to) {
    return new Stretch(segment.indexOfLetter(from), segment.indexOfLetter(to - 1) + 1);
  }
}
