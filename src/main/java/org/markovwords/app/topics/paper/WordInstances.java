package org.markovwords.app.topics.paper;

import java.util.List;
import java.util.OptionalInt;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.math.words.Cancellation;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The instances of the results about words. */
final class WordInstances {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private WordInstances() {}

  /** Remark 3.1: the last turn on the way to a slope other than the root. */
  static Markup lastTurn(Slope slope) {
    FareyPath path = FareyPath.to(slope);
    Triple<Slope> parent = FareyTree.INSTANCE.vertex(path.parent());
    Word b = Segment.wordOf(parent.middle());
    boolean left = path.lastTurn() == Turn.LEFT;
    List<Word> factors =
        left
            ? List.of(b, Segment.wordOf(parent.right()), b.inverse())
            : List.of(b.inverse(), Segment.wordOf(parent.left()), b);
    List<String> names = left ? List.of("b", "c", "b^{-1}") : List.of("b^{-1}", "a", "b");
    boolean cancels =
        factors.stream().mapToInt(Word::length).sum() > Segment.plain(slope).letterCount();
    Markup sentence =
        Typeset.prose(
            "The last turn is "
                + (left ? "left" : "right")
                + ", from the words $(a, b, c)$ of $("
                + Lists.join(", ", parent.toList(), Slope::toString)
                + ")$. ");
    return ResultBlock.explained(
        product(names, factors).add(ResultBlock.line(String.join("", names), letters(slope))),
        cancels
            ? sentence.text("The letters that cancel are struck out.")
            : sentence
                .text("Nothing cancels in this turn. ")
                .add(Controls.trySlope(new Slope(3, 8))));
  }

  /**
   * Lemma 3.8. The tree's words are those of the segments, by Theorem 3.6, which has its own tick.
   */
  static Markup identity(Slope slope) {
    Triple<Slope> triple = FareyTree.tripleOf(slope);
    return product(
            List.of("Ω(" + triple.left() + ")^{-1}", "", "Ω(" + triple.right() + ")^{-1}"),
            List.of(
                Segment.wordOf(triple.left()).inverse(),
                Word.XYZ,
                Segment.wordOf(triple.right()).inverse()))
        .add(ResultBlock.line("Ω(" + slope + ")", letters(slope)));
  }

  /** Factors side by side, each over its name, with the letters that cancel struck out. */
  private static Markup product(List<String> names, List<Word> factors) {
    Markup html = new Markup().start("div", "factors").with("translate", "no");
    List<Cancellation> cut = Cancellation.in(factors);
    for (int i = 0; i < cut.size(); i++) {
      Cancellation factor = cut.get(i);
      html.add(
          braced(
              struck(factor.head()).add(NOTATION.word(factor.kept())).add(struck(factor.tail())),
              Typeset.formula(names.get(i))));
    }
    return html.end();
  }

  private static Markup struck(Word letters) {
    return letters.length() == 0
        ? new Markup()
        : new Markup().start("del").add(NOTATION.word(letters)).end();
  }

  /** Some letters with a brace and a name under them. */
  static Markup braced(Markup letters, Markup name) {
    return new Markup()
        .start("span", "block")
        .start("span", "run")
        .add(letters)
        .end()
        .start("span", "brace")
        .add(name)
        .end()
        .end();
  }

  /** The letters of ω_t, which take part in the linked highlighting if there is a segment. */
  static Markup letters(Slope slope) {
    return slope.isBoundary()
        ? NOTATION.word(Segment.wordOf(slope))
        : WordAndSigns.letters(Segment.plain(slope), OptionalInt.empty());
  }

  static Markup reduced(Slope slope) {
    return ResultBlock.explained(
        ResultBlock.line(ResultField.WORD, letters(slope)),
        Typeset.prose(
            slope.isBoundary()
                ? "At " + slope + " the word is one letter, by convention."
                : "The word has $2(p + q) - 3 = "
                    + Segment.plain(slope).letterCount()
                    + (slope.equals(Slope.ONE) ? "$ letter" : "$ letters")
                    + ", as many as the edges crossed."));
  }

  static Markup symmetry(Word word) {
    SymmetricDecomposition parts = SymmetricDecomposition.of(word);
    Markup centre = braced(NOTATION.word(Word.of(parts.centre())), Typeset.formula("α"));
    Markup html = new Markup().start("div", "factors").with("translate", "no");
    if (word.length() == 1) {
      return html.add(centre).end().add(Typeset.note("Here $w$ is empty."));
    }
    return html.add(braced(NOTATION.word(parts.wing()), Typeset.formula("w")))
        .add(centre)
        .add(braced(NOTATION.word(parts.wing().inverse()), Typeset.formula("w^{-1}")))
        .end();
  }

  /** Theorem 3.6: the words of a vertex. A boundary slope has the root's. */
  static Markup vertex(Slope slope) {
    Markup html = new Markup();
    for (Slope entry : FareyTree.tripleOf(slope.isBoundary() ? Slope.ONE : slope).toList()) {
      html.add(ResultBlock.line("ω_{" + entry + "}", NOTATION.word(Segment.wordOf(entry))));
    }
    return slope.isBoundary()
        ? html.add(Typeset.note("The slope " + slope + " is an outer entry of the root."))
        : html;
  }

  /** Theorem 4.4: c_t beside the product c_r·c_s that the Cohn tree makes. */
  static Markup cohnProduct(Example example) {
    Markup html = Instances.line(ResultField.COHN_WORD, example);
    if (example.slope().pPlusQ() <= 2) {
      return html.add(Typeset.note("An entry of the root, and a path of one step."));
    }
    Triple<Slope> triple = FareyTree.tripleOf(example.slope());
    html.start("div", "factors").with("translate", "no");
    for (Slope neighbour : List.of(triple.left(), triple.right())) {
      html.add(
          braced(
              NOTATION.cohnWord(CohnPath.wordOf(neighbour)),
              Typeset.formula("c_{" + neighbour + "}")));
    }
    return html.end().add(Typeset.note("The path is drawn at Theorem 4.7."));
  }

  static Markup palindrome(CohnWord word) {
    List<CohnLetter> letters = word.letters();
    int last = letters.size() - 1;
    Markup inside = NOTATION.cohnWord(new CohnWord(letters.subList(1, last)));
    return new Markup()
        .start("div", "factors")
        .with("translate", "no")
        .add(Typeset.prose("$c_t = " + letters.get(0).symbol() + "$"))
        .add(braced(inside, new Markup().text(last == 1 ? "empty" : "palindrome")))
        .add(Typeset.formula(Formula.of(letters.get(last))))
        .end();
  }
}
