package org.markovwords.app.topics.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.exercise.ExercisePanel;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The Guide view: one section for each step, with its text and one panel. */
public final class GuideTopic {
  /** The step at which the guide opens, and which an embed of the guide shows alone. */
  public static final Key<Optional<GuideStep>> AT =
      Key.<Optional<GuideStep>>of(
              "at",
              Optional.empty(),
              text ->
                  text.isEmpty()
                      ? Optional.empty()
                      : Optional.of(Key.oneOf(text, List.of(GuideStep.values()), Names::of)),
              step -> step.map(Names::of).orElse(""))
          .as(Key.Role.NAVIGATION)
          .resetBy(List.of(Keys.VIEW));

  private static final List<Key<?>> DRAWN = Keys.join(Keys.QUERY, InternalKeys.WIDTH);
  private static final List<Key<?>> LATTICE = Keys.join(DRAWN, Keys.EMBED, Exercise.QUIZ);

  private static final Section EXERCISE =
      step(
          GuideStep.EXERCISE,
          Priority.FIRST,
          ExercisePanel::isLight,
          ExercisePanel.KEYS,
          ExercisePanel::render);

  public static final Topic TOPIC =
      new Topic(
          step(GuideStep.EQUATION, Priority.FIRST, Cost.EXAMPLE, Keys.QUERY, NumberSteps::equation),
          step(GuideStep.TREE, Priority.LATER, Cost.EXAMPLE, DRAWN, NumberSteps::tree),
          step(GuideStep.SLOPES, Priority.LATER, Cost.EXAMPLE, DRAWN, NumberSteps::slopes),
          step(
              GuideStep.SEGMENT,
              Priority.NEXT,
              Cost.NONE,
              Keys.join(DRAWN, Keys.EMBED),
              SegmentSteps::segment),
          step(GuideStep.LETTERS, Priority.NEXT, Cost.NONE, LATTICE, SegmentSteps::letters),
          step(GuideStep.SIGNS, Priority.NEXT, Cost.EXAMPLE, LATTICE, SegmentSteps::signs),
          EXERCISE,
          step(
              GuideStep.FENCE,
              Priority.LATER,
              FenceFigures.COST,
              Keys.join(FenceFigures.KEYS, Exercise.QUIZ),
              SegmentSteps::fence),
          step(
              GuideStep.MATRICES,
              Priority.LATER,
              Cost.EXAMPLE,
              Keys.join(Keys.QUERY, Exercise.QUIZ),
              NumberSteps::matrices),
          step(
              GuideStep.UNIQUENESS,
              Priority.LATER,
              Cost.NONE,
              List.of(Keys.K, Keys.EMBED),
              NumberSteps::uniqueness));

  private GuideTopic() {}

  private static Section step(
      GuideStep step, Priority priority, Cost cost, List<Key<?>> keys, Panel.Renderer figure) {
    return new Section(
        step.id(),
        step.title(),
        View.GUIDE,
        true,
        List.of(new Panel(step.id(), priority, cost, keys, figure)),
        (section, region) ->
            region == Section.Region.CHAPTERS ? StepLayout.of(step, section) : new Markup());
  }

  /**
   * What is shown of some sections while the link sets an exercise. The guide's steps cover the
   * answers themselves, and all other sections make way for the exercise.
   */
  public static List<Section> withExercise(List<Section> sections) {
    List<Section> steps = new ArrayList<>(TOPIC.sections());
    steps.removeIf(step -> !step.equals(EXERCISE) && !sections.contains(step));
    return steps;
  }

  /** The step that a link to the guide names, if it names one. */
  public static Optional<Section> sectionAt(Link link) {
    return link.get(AT)
        .filter(step -> link.get(Keys.VIEW) == View.GUIDE)
        .map(step -> TOPIC.sections().get(step.number() - 1));
  }
}
