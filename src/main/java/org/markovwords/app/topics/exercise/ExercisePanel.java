package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.app.topics.sheet.SheetTopic;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The exercise: its figure, its question, and what has been read so far. */
public final class ExercisePanel {
  public static final List<Key<?>> KEYS =
      Keys.join(
          Keys.QUERY,
          Keys.VIEW,
          Keys.EMBED,
          SegmentTopic.SHIFTED,
          SegmentTopic.STEP,
          Exercise.QUIZ,
          Exercise.ATTEMPT,
          InternalKeys.WIDTH,
          InternalKeys.PRINTED);

  /** How many of the latest crossings are listed under the question. */
  private static final int CROSSINGS_KEPT = 32;

  private ExercisePanel() {}

  /** The exercise looks at a few crossings at a time. Only its last screen needs the whole word. */
  public static boolean isLight(Link link) {
    return link.get(Keys.SLOPE).isBoundary()
        || link.shortParameters()
            .filter(parameters -> !new Exercise(link, parameters).isFinished())
            .isPresent()
        || Cost.EXAMPLE.isLight(link);
  }

  public static Markup render(Link link, Calculator calculator) {
    if (link.get(Keys.SLOPE).isBoundary()) {
      return Typeset.absent("This slope crosses nothing, so there is nothing to ask.")
          .add(waysOut(link));
    }
    Exercise exercise = new Exercise(link, calculator.parameters(link));
    // The figure has an element of its own, so that the live regions after it are patched and not
    // replaced.
    Markup html =
        new Markup()
            .start("div")
            .add(new ExerciseFigure(exercise).onPage(link))
            .end()
            .start("div", exercise.quiz() == Quiz.OFF ? "asking" : "asking begun")
            .with("data-once", "");
    // The verdict stands over the answers, so that it is in the window whenever they are.
    if (!exercise.isFinished()) {
      html.add(verdict(exercise));
    }
    if (exercise.question().isPresent()) {
      html.add(asking(exercise, exercise.question().get()));
    } else if (exercise.closing().isPresent()) {
      Closing closing = exercise.closing().get();
      html.add(said(closing.wording()))
          .add(ClosingForm.field(exercise, closing))
          .add(ClosingForm.material(exercise, closing));
    } else if (exercise.isFinished()) {
      html.add(ending(exercise, calculator.example(link)));
    } else {
      html.add(said("What would you like to practise?")).add(starts());
    }
    return html.end()
        .add(waysOut(link))
        .add(link.get(Keys.EMBED) ? new Markup() : forTeachers(link))
        .start("p", "note on-paper")
        .text("On paper, write the letters and signs into the figure.")
        .end();
  }

  private static Markup starts() {
    Markup html = Controls.group("Start the exercise", "answers");
    for (Quiz quiz : List.of(Quiz.LETTERS, Quiz.SIGNS, Quiz.BOTH)) {
      html.add(
          Controls.action(
              "quiz-" + Names.of(quiz),
              quiz.title(),
              quiz.title(),
              "",
              Optional.of(Link.of(Exercise.QUIZ, quiz))));
    }
    return html.end();
  }

  private static Markup asking(Exercise exercise, Question question) {
    Markup answers = Controls.group("Answers", "answers formulas").with("data-roving", "");
    List<Question.Option> options = question.options();
    for (int i = 0; i < options.size(); i++) {
      Link attempt = attempt(question, Integer.toString(i));
      answers
          .start("button")
          .with("type", "button")
          .with("id", "answer-" + (i + 1))
          .with("tabindex", i == 0 ? 0 : -1)
          .with("aria-label", options.get(i).spoken())
          .with(
              "data-keys",
              options.get(i).keys() + (completesInverse(exercise, options, i) ? " 1" : ""))
          .with("data-go", attempt.toString())
          .add(Typeset.formula(options.get(i).label().uncoloured()))
          .end();
    }
    return said(question.wording())
        .add(answers.end())
        .add(typing(exercise, question))
        .add(soFar(exercise, question));
  }

  private static Link attempt(Question question, String answer) {
    return Link.of(Exercise.ATTEMPT, Optional.of(new Attempt(question.number(), answer)));
  }

  /**
   * Whether the key 1 should choose option i. Typing y^-1 first submits y, so after that wrong
   * answer the final 1 chooses the inverse of y.
   */
  private static boolean completesInverse(Exercise exercise, List<Question.Option> options, int i) {
    return i % 2 == 1
        && exercise.wasWrong()
        && exercise.question().orElseThrow().forLetter()
        && exercise.option().equals(Optional.of(options.get(i - 1)));
  }

  /** Hidden buttons for the keys − and +, which add one sign to an edge's answer. */
  private static Markup typing(Exercise exercise, Question question) {
    Markup html = new Markup().start("span").with("hidden", "");
    int typed = exercise.attempt().map(Attempt::typedSigns).orElse(0);
    for (Sign sign : Sign.values()) {
      question
          .afterTyping(sign, typed)
          .ifPresent(
              answer ->
                  html.start("button")
                      .with("data-keys", Question.keys(sign))
                      .with("data-go", attempt(question, answer).toString())
                      .end());
    }
    return html.end();
  }

  private static Markup said(String sentence) {
    return new Markup().start("p", "question").announced().add(Typeset.prose(sentence)).end();
  }

  private static Markup verdict(Exercise exercise) {
    Markup html = new Markup().start("div", "verdict").announced().start("p");
    Optional<Attempt> attempt = exercise.attempt();
    Markup answer =
        exercise
            .option()
            .map(option -> Typeset.formula(option.label().uncoloured()))
            .orElseGet(() -> new Markup().text("those are the runs"));
    if (exercise.wasRight()) {
      html.text("✓ Yes, ").add(answer).text(".");
    } else if (exercise.wasWrong() && exercise.question().isPresent()) {
      html.start("span", "problem")
          .text("Your answer, ")
          .add(answer)
          .text(", is not correct. ")
          .end()
          .add(Typeset.prose(exercise.question().get().rule()));
    } else if (exercise.wasWrong()) {
      html.start("span", "problem")
          .add(
              Typeset.prose(
                  exercise
                      .closing()
                      .orElseThrow()
                      .help(attempt.orElseThrow().answer(), exercise.sequence())))
          .end();
    } else if (attempt.isPresent()) {
      html.text(
          "You have typed "
              + Counts.withNoun(attempt.get().typedSigns(), "sign")
              + ". Go on: this edge gives more.");
    }
    return html.end().end();
  }

  /** The letters and signs of the last few crossings, with a question mark for the next. */
  private static Markup soFar(Exercise exercise, Question question) {
    Segment segment = exercise.segment();
    int now = question.crossing().index();
    Stretch passed = new Stretch(now - CROSSINGS_KEPT, now).within(segment.whole());
    String dots = passed.from() > segment.whole().from() ? "… " : "";
    Markup letters = new Markup().text(dots);
    Markup signs = new Markup().text(dots);
    for (Crossing crossing : segment.crossings(new Stretch(passed.from(), now + 1))) {
      boolean past = crossing.index() < now;
      if (crossing instanceof Crossing.OfEdge edge && (past || !question.forLetter())) {
        letters.add(Typeset.formula(Formula.of(edge.letter()))).text(" ");
      }
      if (past) {
        signs.add(Typeset.formula(Formulas.signs(crossing, exercise.parameters()))).text(" ");
      }
    }
    (question.forLetter() ? letters : signs).text("?");
    Markup html = new Markup();
    if (exercise.quiz().asksForLetters()) {
      html.add(tally("Letters", letters));
    }
    return exercise.quiz().asksForSigns() ? html.add(tally("Signs", signs)) : html;
  }

  static Markup tally(String name, Markup read) {
    return new Markup().start("p", "tally").start("span", "note").text(name).end().add(read).end();
  }

  private static Markup ending(Exercise exercise, Example example) {
    Markup html = said("✓ Right, and you have reached the end.");
    if (exercise.quiz().asksForLetters()) {
      html.add(WordAndSigns.wordLine(exercise.segment(), OptionalInt.empty()));
    }
    if (exercise.quiz().asksForSigns()) {
      html.add(WordAndSigns.signLines(exercise.segment(), OptionalInt.empty(), example));
      html.add(
          example.fitsPlatform()
              ? ResultBlock.line(
                  ResultField.MARKOV_NUMBER, PageNotation.INSTANCE.integer(example.markovNumber()))
              : new Markup());
    }
    return html;
  }

  /** The buttons to restart and to leave. An embedded exercise has no other view to leave for. */
  private static Markup waysOut(Link link) {
    Markup html = new Markup().start("div", "tools");
    if (link.get(Exercise.QUIZ) != Quiz.OFF) {
      html.add(Controls.inText("Start again", Link.of(Exercise.ATTEMPT, Optional.empty())));
      if (!link.get(Keys.EMBED) || link.get(Keys.VIEW) == View.GUIDE) {
        html.add(Controls.inText("Leave the exercise", Link.of(Exercise.QUIZ, Quiz.OFF)));
      }
      html.start("span", "note if-wide")
          .text("Keys: x y z, capitals for inverses, − + for each sign, 0 for no sign.")
          .end();
    }
    return html.end();
  }

  private static Markup forTeachers(Link link) {
    Markup html =
        new Markup()
            .start("div", "tools")
            .start("span", "note")
            .text("For a class, in LaTeX:")
            .end()
            .add(SheetTopic.SHEET.button("Problem sheet"))
            .add(SheetTopic.SOLUTIONS.button("Solutions"));
    boolean begun = link.get(Exercise.QUIZ) != Quiz.OFF;
    return html.add(begun ? ExerciseFigure.EXPORTER.button("This figure") : new Markup()).end();
  }
}
