package org.markovwords.app.topics.checks;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.ResultField;

/** A panel of the Segment view that shows results, and the second route to them. */
enum ShownPanel {
  EQUATION("equation", "Equation", "Its K is the one for which the root of the GM tree solves it."),
  QUERY("query", "Input", "It is repeated as it was read."),
  LATTICE("lattice", "Figure", "Each letter and sign drawn is the one that the word trees give."),
  LEGEND("legend", "Legend", "Each letter has the k of its label in the GM tree."),
  WALK("walk", "Walk", "The letter, the signs and the product follow from the word tree."),
  WORD("word", "Word", "The letters are those of the word tree."),
  SIGNS("signs", "Signs", "The signs and their runs follow from the word tree’s letters."),
  NUMBERS("numbers", "Numbers", "They are those of the GM tree and the congruence."),
  MATRICES("matrices", "Matrices", "They are those of the word tree and the Cohn recursion."),
  POSITION("position", "Place", "Taking mediants one by one leads to the same vertex."),
  FENCE("fence", "Fence", "Its signs, its count and its fraction are those that the trees give."),
  COHN("cohn", "Cohn word", "Its letters and pieces are those of the two word trees."),
  COMPLETED(
      "completed", "Completed word", "Its letters, signs and matrices follow from the trees."),
  SPECTRUM(
      "spectrum",
      "Spectrum",
      "The period gives the same surds, and its convergents the same decimals.");

  private final String id;
  private final String title;
  private final String claim;

  ShownPanel(String id, String title, String claim) {
    this.id = id;
    this.title = title;
    this.claim = claim;
  }

  String title() {
    return title;
  }

  String claim() {
    return claim;
  }

  /** Reads the panel back and compares it, or refuses if that cannot be done. */
  Outcome compare(Display display, Link link, Calculator calculator, Routes routes) {
    if (this == LATTICE) {
      return link.get(Keys.SLOPE).isBoundary()
          ? Outcome.UNDEFINED
          : Drawings.ofLattice(
              display.figure().apply(link, calculator),
              ChosenSegment.layout(link, calculator).lettering(),
              routes,
              link.get(SegmentTopic.SHIFTED));
    }
    Answer answer = display.panels().apply(id).run(link, calculator);
    if (answer.status() == Answer.Status.UNFINISHED) {
      throw new Refusal(answer.text());
    }
    Element panel = Element.around(answer.isDone() ? answer.text() : "");
    if (!answer.isDone() || (!isSentence() && panel.withClass("math").isEmpty())) {
      return Outcome.UNDEFINED;
    } else if (needsLongIntegers()) {
      calculator.example(link).requireRoomForProducts();
    }
    boolean shifted =
        switch (this) {
          case WALK, WORD, SIGNS -> link.get(SegmentTopic.SHIFTED);
          case FENCE -> link.get(FenceTopic.SHIFTED_FENCE);
          default -> this == COMPLETED;
        };
    return Outcome.of(
        lines(link, routes, shifted).cover(panel)
            && Strips.agree(panel, routes, shifted)
            && restAgrees(panel, link, routes, shifted));
  }

  private boolean isSentence() {
    return this == EQUATION || this == QUERY || this == LEGEND;
  }

  private boolean needsLongIntegers() {
    return !isSentence() && this != WORD && this != SIGNS && this != COHN;
  }

  private Lines lines(Link link, Routes routes, boolean shifted) {
    Lines lines = new Lines(routes);
    return switch (this) {
      case EQUATION, QUERY, LATTICE, LEGEND -> lines;
      case WALK -> lines.product(routes.signedWord(shifted).lettersUpTo(reached(link, routes)));
      case WORD -> lines.fields(ResultField.WORD).aroundStrips(false).aroundStrips(shifted);
      case SIGNS -> lines.aroundStrips(shifted);
      case NUMBERS ->
          lines.fields(
              ResultField.MARKOV_NUMBER, ResultField.CHARACTERISTIC_NUMBER, ResultField.SOLUTION);
      case MATRICES -> lines.fields(ResultField.MONODROMY, ResultField.COHN_MATRIX);
      case POSITION ->
          lines
              .fields(
                  ResultField.FAREY_TRIPLE, ResultField.PATH, ResultField.TRIPLE, ResultField.LABEL)
              .coefficient();
      case FENCE -> lines.fence(shifted);
      case COHN -> lines.fields(ResultField.COHN_WORD);
      case COMPLETED -> lines.fields(ResultField.COMPLETED_MATRIX).aroundStrips(true).completion();
      case SPECTRUM -> lines.spectrum();
    };
  }

  /** The results that are in no line and no strip. */
  private boolean restAgrees(Element panel, Link link, Routes routes, boolean shifted) {
    return switch (this) {
      case EQUATION -> Sentences.isEquation(panel, routes);
      case QUERY -> Sentences.isQuery(panel, routes.query());
      case LEGEND -> Sentences.isLegend(panel, link.parameters());
      case WALK -> Sentences.isStep(panel, routes.signedWord(shifted), reached(link, routes));
      case FENCE ->
          Sentences.countsIdeals(panel, routes.idealsOfTrees(shifted))
              && Drawings.fenceSignsAgree(panel, routes.signedWord(shifted));
      default -> true;
    };
  }

  /** The index of the crossing at which the walk stands. */
  private static int reached(Link link, Routes routes) {
    Stretch whole = routes.signedWord(link.get(SegmentTopic.SHIFTED)).whole();
    return whole.from() + Math.min(link.get(SegmentTopic.STEP), whole.length()) - 1;
  }
}
