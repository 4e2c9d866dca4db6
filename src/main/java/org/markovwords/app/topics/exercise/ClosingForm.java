package org.markovwords.app.topics.exercise;

import java.util.Optional;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.SignString;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;

/** The part of the exercise that asks for the runs and for m_t. */
final class ClosingForm {
  private ClosingForm() {}

  /**
   * The field and its button. The page appends the field's text to the change in {@code
   * data-answer}.
   */
  static Markup field(Exercise exercise, Closing question) {
    Link change =
        Link.of(Exercise.ATTEMPT, Optional.of(new Attempt(exercise.numberOf(question), "")));
    return new Markup()
        .start("p", "answers")
        .start("input")
        .with("id", "typed-answer")
        .with("aria-label", question == Closing.RUNS ? "The lengths of the runs" : "The number")
        .with("autocomplete", "off")
        .with("inputmode", question == Closing.RUNS ? "text" : "numeric")
        .with("maxlength", 1000)
        .with("data-answer", change.toString())
        .endEmpty()
        .start("button")
        .with("type", "button")
        .with("id", "check-answer")
        .text("Check")
        .end()
        .end();
  }

  /** What the reader works from. After a wrong answer it shows more. */
  static Markup material(Exercise exercise, Closing question) {
    boolean helping = exercise.wasWrong();
    if (question == Closing.NUMBER) {
      return helping
          ? Numerators.table(exercise.sequence(), true)
          : ExercisePanel.tally("Runs", PageNotation.INSTANCE.integers(exercise.sequence()));
    }
    Segment segment = exercise.segment();
    Markup row = new Markup();
    for (SignString.Block run :
        new SignString(segment, exercise.parameters()).blocks(segment.whole())) {
      row.start("span", helping ? "apart" : "");
      for (Crossing crossing : segment.crossings(run.stretch())) {
        row.add(Typeset.formula(Formulas.signs(crossing, exercise.parameters()))).text(" ");
      }
      row.end();
    }
    return ExercisePanel.tally("Signs", row);
  }
}
