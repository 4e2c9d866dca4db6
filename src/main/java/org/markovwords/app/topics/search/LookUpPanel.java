package org.markovwords.app.topics.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Messages;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Place;
import org.markovwords.math.search.WordSearch;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.Sought;

/** Looks up the slopes that give a typed number, triple or word, and a word's matrix. */
final class LookUpPanel {
  private static final PageNotation NOTATION = PageNotation.INSTANCE;

  private LookUpPanel() {}

  static Markup render(Link link, Calculator calculator) {
    String typed = link.get(SearchTopic.FIND);
    if (typed.isBlank()) {
      Markup html = new Markup().start("p", "note on-screen").text("For example ");
      for (String example : List.of("81", "(17, 81, 8227)", "yzYZYxyzyZY", "(xy)^3", "p^2qpq")) {
        html.add(Controls.inText(example, Link.of(SearchTopic.FIND, example))).text(" ");
      }
      return html.end();
    }
    return orProblem(
        () -> {
          Runnable needsWorker =
              () ->
                  calculator.requireWorkerUnless(
                      false,
                      Counts.grouped(Sought.SHORT_LETTERS)
                          + " letters or "
                          + Counts.grouped(Numeral.SHORT_DIGITS)
                          + " digits");
          if (typed.length() > Sought.SHORT_LETTERS) {
            needsWorker.run();
          }
          Sought sought = Sought.read(typed, needsWorker);
          Markup word =
              sought instanceof Sought.OfNumber ? asChristoffelWord(typed, link) : new Markup();
          return word.add(orProblem(() -> answer(sought, link, calculator)))
              .add(Sought.rounding(typed).map(Typeset::absent).orElseGet(Markup::new));
        });
  }

  /**
   * If the number has two or more digits and is also a Christoffel word in 0 and 1, links to that
   * word's slope.
   */
  private static Markup asChristoffelWord(String typed, Link link) {
    return Sought.christoffelWord(typed)
        .filter(word -> word.length() > 1)
        .flatMap(WordSearch::find)
        .map(
            found ->
                new Markup()
                    .start("p")
                    .add(
                        Typeset.prose(
                            "As a Christoffel word, with 0 for $p$ and 1 for $q$, it is the Cohn"
                                + " word $c_t$ of "))
                    .add(
                        Controls.open(
                            new Place(found.slope(), link.get(Keys.SIGMA)),
                            link,
                            "t = " + found.slope()))
                    .text(".")
                    .end())
        .orElseGet(Markup::new);
  }

  private static Markup orProblem(Supplier<Markup> answer) {
    try {
      return answer.get();
    } catch (Refusal refusal) {
      return new Markup()
          .start("p", "problem unhurried")
          .with("role", "alert")
          .add(
              Messages.problem(
                  refusal,
                  reading -> Controls.inText("Use " + reading, Link.of(SearchTopic.FIND, reading))))
          .end();
    }
  }

  private static Markup answer(Sought sought, Link link, Calculator calculator) {
    if (sought instanceof Sought.OfNumber number) {
      return readAs("the number ", NOTATION.integer(number.number()))
          .add(number(number.number(), link, calculator));
    } else if (sought instanceof Sought.OfTriple triple) {
      return readAs("the triple ", NOTATION.integers(triple.numbers()))
          .add(triple(triple.numbers(), link, calculator));
    } else if (sought instanceof Sought.OfWord word) {
      return word(word.word(), link, calculator);
    }
    CohnWord word = ((Sought.OfCohnWord) sought).word();
    return readAs("the word ", NOTATION.cohnWord(word))
        .add(
            WordSearch.find(word)
                .map(found -> slope(found, link))
                .orElseGet(() -> finding("No slope has this Cohn word.")));
  }

  /** The slope comes first, since it can be found even where the matrix is beyond a limit. */
  private static Markup word(Word word, Link link, Calculator calculator) {
    Optional<WordSearch.Finding> found = WordSearch.find(word);
    return readAs(
            "the reduced word ", word.length() == 0 ? new Markup().text("1") : NOTATION.word(word))
        .add(found.map(finding -> slope(finding, link)).orElseGet(Markup::new))
        .add(orProblem(() -> WordValue.of(word, link, calculator)))
        .add(found.isEmpty() ? Typeset.note("No slope spells this word.") : new Markup());
  }

  private static Markup readAs(String kind, Markup value) {
    return new Markup().start("p", "note").text("Read as " + kind).add(value).text(".").end();
  }

  private static Markup number(Int number, Link link, Calculator calculator) {
    Equation equation = calculator.equation(link);
    List<Entry> entries = Tables.census(equation, number, calculator).entriesAtBound();
    if (entries.isEmpty()) {
      return finding(
          number.equals(Int.ONE)
              ? "1 belongs to 0/1 and 1/0, and to no slope between them."
              : "No slope gives this number under these $k$.");
    }
    Markup html =
        finding(
                "It is the largest number of "
                    + Counts.withNoun(entries.size(), "solution")
                    + ", up to symmetry.")
            .start("ul", "findings");
    for (Entry entry : entries) {
      html.add(
          places(entry.solution().orElseThrow(), entry.place().symmetricPlaces(equation), link));
    }
    return html.end();
  }

  private static Markup triple(List<Int> numbers, Link link, Calculator calculator) {
    List<Descent.Finding> findings = Descent.find(calculator.equation(link), numbers);
    if (findings.isEmpty()) {
      return finding("It is no positive solution of this equation, in any order.");
    } else if (findings.get(0).places().isEmpty()) {
      return finding(
          "It solves the equation. It has no largest number, and is the parent of every root.");
    }
    Markup html =
        finding(
                "It solves the equation in "
                    + (findings.size() == 1
                        ? "the order below, which has"
                        : "each order below. Each has")
                    + " two places in the trees (Theorem 2.3).")
            .start("ul", "findings");
    for (Descent.Finding finding : findings) {
      html.add(places(finding.solution(), finding.places(), link));
    }
    return html.end();
  }

  private static Markup places(Solution solution, List<Place> places, Link link) {
    Markup html =
        new Markup()
            .start("li")
            .add(
                ResultBlock.line(
                    ResultField.SOLUTION.symbol(), NOTATION.integers(solution.toList())));
    for (Place place : places) {
      html.text(" ")
          .add(Controls.open(place, link, "t = " + place.slope() + ", σ = " + place.sigma()));
    }
    return html.end();
  }

  private static Markup slope(WordSearch.Finding found, Link link) {
    String name =
        switch (found.kind()) {
          case WORD -> "the word $ω_t$";
          case COMPLETED_WORD -> "the completed word $\\bar ω_t$";
          case COHN_WORD -> "the Cohn word $c_t$";
        };
    Slope slope = found.slope();
    return new Markup()
        .start("p")
        .add(Typeset.prose("It is " + name + " of "))
        .add(Controls.open(new Place(slope, link.get(Keys.SIGMA)), link, "t = " + slope))
        .text(".")
        .end();
  }

  private static Markup finding(String sentence) {
    return new Markup().start("p").add(Typeset.prose(sentence)).end();
  }
}
