package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SignString;
import org.markovwords.math.markov.SizeEstimate;

/**
 * The state of the exercise, in which the reader names the letters and signs along the segment, and
 * then the runs and m_t.
 */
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

  /** The runs and m_t are asked for up to this p + q, and while K has at most so many digits. */
  private static final int MOST_FOR_CLOSING = 40;

  private static final int MOST_DIGITS_FOR_CLOSING = 4;

  private final Segment segment;
  private final Parameters parameters;
  private final Quiz quiz;
  private final Optional<Attempt> attempt;

  /**
   * Whether the latest attempt was right. It is empty if there is none, or if more signs are due.
   */
  private final Optional<Boolean> right;

  /** The least number of a question that is still to be answered. */
  private final int next;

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
    attempt = link.get(ATTEMPT);
    right = attempt.flatMap(this::judge);
    next =
        attempt
            .map(made -> made.question() + (wasRight() ? 1 : 0))
            .orElse(2 * (whole.from() + passed));
  }

  /**
   * Whether an exercise is under way, during which the other steps of the guide hide what it asks
   * for.
   */
  public static boolean coversAnswers(Link link, Calculator calculator) {
    return link.get(QUIZ) != Quiz.OFF
        && !link.get(Keys.SLOPE).isBoundary()
        && !new Exercise(link, calculator.parameters(link)).isFinished();
  }

  private Optional<Boolean> judge(Attempt made) {
    if (made.question() >= numberOf(Closing.RUNS)) {
      return closingFrom(made.question()).map(asked -> asked.isRight(made.answer(), sequence()));
    }
    return option().map(Question.Option::right);
  }

  int numberOf(Closing closing) {
    return 2 * segment.whole().to() + (closing == Closing.RUNS ? 0 : 1);
  }

  /** The shifted segment's sequence does not count m_t, so there the runs are the last question. */
  private Optional<Closing> closingFrom(int least) {
    boolean asked =
        quiz.asksForSigns()
            && segment.slope().pPlusQ() <= MOST_FOR_CLOSING
            && SizeEstimate.logarithm(parameters.equation().total()) < MOST_DIGITS_FOR_CLOSING;
    return Stream.of(Closing.values())
        .filter(
            closing ->
                asked
                    && numberOf(closing) >= least
                    && (closing == Closing.RUNS || !segment.shifted()))
        .findFirst();
  }

  List<Int> sequence() {
    return new SignString(segment, parameters).sequence();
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

  /**
   * The current question about a crossing, which is empty before the walk starts and after it ends.
   */
  Optional<Question> question() {
    return firstFrom(next);
  }

  /** The current question after the walk. */
  Optional<Closing> closing() {
    return question().isPresent() ? Optional.empty() : closingFrom(next);
  }

  Optional<Attempt> attempt() {
    return attempt;
  }

  /**
   * The option chosen in the latest attempt. If it is wrong, it belongs to the current question,
   * and otherwise to the previous one.
   */
  Optional<Question.Option> option() {
    return attempt
        .filter(made -> made.typedSigns() == 0)
        .flatMap(
            made ->
                firstFrom(made.question())
                    .map(asked -> asked.options().get(Key.integer(made.answer()))));
  }

  /** This and {@link #wasWrong} are both false while no answer has been judged. */
  boolean wasRight() {
    return right.orElse(false);
  }

  boolean wasWrong() {
    return !right.orElse(true);
  }

  boolean isFinished() {
    return quiz != Quiz.OFF && question().isEmpty() && closing().isEmpty();
  }
}
