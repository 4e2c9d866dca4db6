package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.OptionalInt;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.ResultCaptions;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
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

  private static final int CROSSINGS_IN_EXCERPT = 12;
  private static final int TERMS_IN_FRACTION = 3;

  private WordAndSigns() {}

  /**
   * The segment's word ω_t, preceded by the shifted segment's word ω̄_t while the figure shows
   * that.
   */
  public static Markup word(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return ResultBlock.told(ResultField.WORD, calculator.example(link));
    }
    OptionalInt reached = ChosenSegment.reached(link);
    // A walk shows only in the word of the segment that it follows.
    return link.get(SegmentTopic.SHIFTED)
        ? word(Segment.shifted(slope), reached).add(told(Segment.plain(slope), OptionalInt.empty()))
        : told(Segment.plain(slope), reached);
  }

  private static Markup told(Segment segment, OptionalInt reached) {
    return ResultBlock.told(
        ResultCaptions.of(ResultField.WORD), wordLine(segment, reached), ResultField.WORD);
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
    List<Stretch> parts = strip.excerpts(MOST_CROSSINGS_FOR_LETTERS, CROSSINGS_IN_EXCERPT);
    Markup letters = Strip.join(parts, "word", " … ", strip::letters);
    if (parts.size() > 1) {
      letters.add(PageNotation.length(segment.letterCount(), "letter"));
    }
    return letters;
  }

  /** The signs of the segment that the figure shows, and how they arrive at m_t. */
  public static Markup signs(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      return ResultBlock.undefined(ResultField.SEQUENCE, slope);
    }
    Segment segment = ChosenSegment.segment(link);
    Example example = calculator.example(link);
    Markup lines =
        new Markup()
            .start("div")
            .add(signLines(segment, ChosenSegment.reached(link), example))
            .end();
    if (!link.get(Keys.EMBED) && example.fitsPlatform()) {
      lines.add(continuedFraction(example.interior().orElseThrow(), segment.shifted()));
    }
    ResultField field = sequenceField(segment);
    return ResultBlock.told(ResultCaptions.of(field), ResultBlock.row(lines), field);
  }

  /** The start of the sequence as a continued fraction, and its value with m_t marked. */
  private static Markup continuedFraction(Example.Interior interior, boolean shifted) {
    List<Int> terms = shifted ? interior.admissibleSequence() : interior.sequence();
    int last = Math.min(terms.size(), TERMS_IN_FRACTION) - 1;
    String tex =
        Abridged.of(terms.get(last), 7, 2) + (terms.size() > TERMS_IN_FRACTION ? " + ⋯" : "");
    for (int i = last - 1; i >= 0; i--) {
      tex = Abridged.of(terms.get(i), 7, 2) + " + \\frac1{" + tex + "}";
    }
    ContinuedFraction.Value value =
        shifted ? interior.valueOfAdmissibleSequence() : interior.valueOfSequence();
    Markup numerator = PageNotation.INSTANCE.entry(value.numerator());
    Markup denominator = PageNotation.INSTANCE.entry(value.denominator());
    return new Markup()
        .start("p", "arrival")
        .start("span", "continued")
        .add(Typeset.inline(tex))
        .end()
        .text(" = ")
        .add(
            shifted
                ? Typeset.fraction(numerator, PageNotation.marked(denominator))
                : Typeset.fraction(PageNotation.marked(numerator), denominator))
        .end();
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
    List<Stretch> parts = signs.excerpts(MOST_CROSSINGS_FOR_SIGNS, CROSSINGS_IN_EXCERPT);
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
