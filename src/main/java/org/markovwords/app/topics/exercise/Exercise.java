package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Parameters;

/** The state of the exercise, in which the reader names the letters and signs along the segment. */
public final class Exercise {
  public static final Key<Quiz> QUIZ =
      Key.choice("quiz", Quiz.values()).resetBy(List.of(Keys.VIEW));

  static final Key<Optional<Attempt>> ATTEMPT =
      Key.<Optional<Attempt>>of(
              "attempt",
              Optional.empty(),
              Attempt::read,
              attempt -> attempt.map(Attempt::toString).orElse(""))
          .as(Key.Role.INTERNAL)
          .resetBy(Keys.join(Keys.QUERY, QUIZ, SegmentTopic.SHIFTED, SegmentTopic.STEP));

  private final Segment segment;
  private final Parameters parameters;
  private final Quiz quiz;
  private final Optional<Question.Option> answer;
  private final Optional<Question> question;

  /** Outside the guide, the link may also choose the shifted segment and a starting step. */
  Exercise(Link link, Parameters parameters) {
    boolean inGuide = link.get(Keys.VIEW) == View.GUIDE;
    segment =
        new Segment(
            ChosenSegment.requireInterior(link, "letters or signs to ask for"),
            !inGuide && link.get(SegmentTopic.SHIFTED));
    this.parameters = parameters;
    quiz = link.get(QUIZ);
    Stretch whole = segment.whole();
    int passed = inGuide ? 0 : Math.max(0, Math.min(whole.length(), link.get(SegmentTopic.STEP)));
    Optional<Attempt> attempt = link.get(ATTEMPT);
    Optional<Question> asked =
        firstFrom(attempt.map(Attempt::question).orElse(2 * (whole.from() + passed)));
    answer = attempt.flatMap(made -> asked.map(found -> found.options().get(made.option())));
    question = isAnswered(true) ? firstFrom(asked.orElseThrow().number() + 1) : asked;
  }

  private Optional<Question> firstFrom(int least) {
    Stretch whole = segment.whole();
    for (int number = least; quiz != Quiz.OFF && whole.contains(number / 2); number++) {
      Crossing crossing = segment.crossing(number / 2);
      boolean forLetter = number % 2 == 0;
      if (forLetter
          ? quiz.asksForLetters() && crossing instanceof Crossing.OfEdge
          : quiz.asksForSigns()) {
        return Optional.of(
            new Question(crossing, forLetter, crossing.index() == whole.from(), parameters));
      }
    }
    return Optional.empty();
  }

  Segment segment() {
    return segment;
  }

  Parameters parameters() {
    return parameters;
  }

  Quiz quiz() {
    return quiz;
  }

  /** The current question, which is empty before the exercise starts and after it ends. */
  Optional<Question> question() {
    return question;
  }

  /** The latest answer. A wrong one was given to the question that still stands. */
  Optional<Question.Option> answer() {
    return answer;
  }

  /** Whether the latest answer was right, or whether it was wrong. */
  boolean isAnswered(boolean rightly) {
    return answer.isPresent() && answer.get().right() == rightly;
  }

  boolean isFinished() {
    return quiz != Quiz.OFF && question.isEmpty();
  }
}
