package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.OptionalInt;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.SignString;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The two readings of a segment: its word, and its signs with their sequence. */
public final class WordAndSigns {
  private static final int MOST_CROSSINGS_FOR_LETTERS = 240;
  private static final int MOST_CROSSINGS_FOR_SIGNS = 120;

  private WordAndSigns() {}

  /**
   * The segment's word ω_t, preceded by the shifted segment's word ω̄_t while the figure shows
   * that.
   */
  public static Markup word(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return boundaryWord(calculator.example(link));
    }
    OptionalInt reached = ChosenSegment.reached(link);
    // A walk shows only in the word of the segment that it follows.
    return link.get(SegmentTopic.SHIFTED)
        ? word(Segment.shifted(slope), reached).add(word(Segment.plain(slope), OptionalInt.empty()))
        : word(Segment.plain(slope), reached);
  }

  private static Markup boundaryWord(Example example) {
    return ResultBlock.line(ResultField.WORD, PageNotation.INSTANCE.word(example.word()))
        .add(
            Typeset.note(
                "A convention: the outer entries of the root $(x, y, z)$ belong to 0/1 and 1/0"
                    + " (Section 3.1)."));
  }

  public static Markup word(Segment segment, OptionalInt reached) {
    return ResultBlock.block(wordLine(segment, reached), wordField(segment));
  }

  private static ResultField wordField(Segment segment) {
    return segment.shifted() ? ResultField.COMPLETED_WORD : ResultField.WORD;
  }

  /** The word with no sentence under it. */
  public static Markup wordLine(Segment segment, OptionalInt reached) {
    return ResultBlock.line(wordField(segment), letters(segment, reached));
  }

  /** The letters alone, each linked to its edge. */
  public static Markup letters(Segment segment, OptionalInt reached) {
    Strip strip = new Strip(segment, reached);
    List<Stretch> parts = strip.excerpts(MOST_CROSSINGS_FOR_LETTERS, 24);
    Markup letters = Strip.join(parts, "word", " … ", strip::letters);
    if (parts.size() > 1) {
      letters.add(PageNotation.length(segment.letterCount(), "letter"));
    }
    return letters;
  }

  /** The signs of the segment that the figure shows. */
  public static Markup signs(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    return slope.isBoundary()
        ? ResultBlock.undefined(ResultField.SEQUENCE, slope)
        : signs(ChosenSegment.segment(link), ChosenSegment.reached(link), calculator.example(link));
  }

  public static Markup signs(Segment segment, OptionalInt reached, Example example) {
    return ResultBlock.block(signLines(segment, reached, example), sequenceField(segment));
  }

  private static ResultField sequenceField(Segment segment) {
    return segment.shifted() ? ResultField.ADMISSIBLE_SEQUENCE : ResultField.SEQUENCE;
  }

  /** The signs and their sequence with no sentence under them. */
  public static Markup signLines(Segment segment, OptionalInt reached, Example example) {
    SignString string = new SignString(segment, example.query().parameters());
    Strip signs = new Strip(segment, reached);
    Strip terms = new Strip(segment, reached);
    List<Stretch> parts = signs.excerpts(MOST_CROSSINGS_FOR_SIGNS, 14);
    Markup sequence =
        new Markup()
            .text("(")
            .add(Strip.join(parts, "terms", ", …, ", part -> terms(terms, string.blocks(part))))
            .text(")");
    if (parts.size() > 1) {
      Example.Interior interior = example.interior().orElseThrow();
      sequence.add(
          PageNotation.length(
              (segment.shifted() ? interior.admissibleSequence() : interior.sequence()).size(),
              "term"));
    }
    Markup braced = Strip.join(parts, "signs", "…", part -> blocks(signs, string, part));
    return braced.add(ResultBlock.line(sequenceField(segment), sequence));
  }

  private static Markup terms(Strip strip, List<SignString.Block> blocks) {
    return PageNotation.ends(
        blocks,
        ", ",
        block ->
            strip
                .item("term", block.stretch())
                .add(PageNotation.INSTANCE.entry(block.length()))
                .end());
  }

  /** Each run of signs, with a brace and its length under it. */
  private static Markup blocks(Strip strip, SignString string, Stretch part) {
    Markup html = new Markup();
    for (SignString.Block block : string.blocks(part)) {
      Markup run = strip.block(block.stretch()).start("span", "run");
      for (Crossing crossing : strip.segment().crossings(block.stretch())) {
        Formula signs = Formulas.signs(crossing, string.parameters());
        if (!signs.isEmpty()) {
          String hue =
              crossing instanceof Crossing.OfEdge edge
                  ? " " + edge.letter().generator().symbol()
                  : "";
          run.add(
              strip
                  .item("sign" + hue, Stretch.at(crossing.index()))
                  .add(Typeset.formula(signs.uncoloured()))
                  .end());
        }
      }
      html.add(
          run.end()
              .add(
                  strip
                      .item("brace", block.stretch())
                      .text(Abridged.of(block.length(), 7, 2).toString())
                      .end())
              .end());
    }
    return html;
  }
}
