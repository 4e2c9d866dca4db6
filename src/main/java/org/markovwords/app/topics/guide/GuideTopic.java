package org.markovwords.app.topics.guide;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.ReadingLayout;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.exercise.ExercisePanel;
import org.markovwords.app.topics.fence.FenceTopic;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The Guide view: one section for each step, with its text and one panel. */
public final class GuideTopic {

  private static final List<Key<?>> DRAWN =
      Keys.join(Keys.QUERY, InternalKeys.WIDTH, InternalKeys.PRINTED);

  /** The keys of a step that covers its answers during the exercise. */
  private static final List<Key<?>> COVERED = ExercisePanel.KEYS;

  private static final Section EXERCISE =
      step(
          GuideStep.EXERCISE,
          Priority.IMMEDIATE,
          ExercisePanel::isLight,
          ExercisePanel.KEYS,
          ExercisePanel::render);

  public static final Topic TOPIC =
      new Topic(
          step(
              GuideStep.EQUATION, Priority.IMMEDIATE, Cost.EXAMPLE, COVERED, NumberSteps::equation),
          step(
              GuideStep.TREE,
              Priority.DEBOUNCED,
              Cost.NONE,
              Keys.join(Keys.PARAMETERS, InternalKeys.WIDTH),
              TreeSteps::tree),
          step(GuideStep.SLOPES, Priority.DEBOUNCED, Cost.EXAMPLE, COVERED, TreeSteps::slopes),
          step(
              GuideStep.SEGMENT,
              Priority.IMMEDIATE,
              Cost.NONE,
              Keys.join(DRAWN, Keys.EMBED),
              SegmentSteps::segment),
          step(GuideStep.LETTERS, Priority.IMMEDIATE, Cost.NONE, COVERED, SegmentSteps::letters),
          step(
              GuideStep.MATRICES, Priority.DEBOUNCED, Cost.EXAMPLE, COVERED, NumberSteps::matrices),
          step(GuideStep.SIGNS, Priority.IMMEDIATE, Cost.EXAMPLE, COVERED, SegmentSteps::signs),
          EXERCISE,
          step(
              GuideStep.FENCE,
              Priority.DEBOUNCED,
              Cost.EXAMPLE,
              Keys.join(COVERED, FenceTopic.SHIFTED_FENCE, FenceTopic.IDEAL),
              SegmentSteps::fence),
          step(
              GuideStep.AGREEMENT,
              Priority.DEBOUNCED,
              Cost.EXAMPLE,
              COVERED,
              AgreementStep::render),
          step(
              GuideStep.UNIQUENESS,
              Priority.DEBOUNCED,
              Cost.NONE,
              List.of(Keys.K, Keys.EMBED),
              NumberSteps::uniqueness),
          step(
              GuideStep.REASON,
              Priority.DEBOUNCED,
              Cost.EXAMPLE,
              Keys.join(COVERED, ReasonStep.PLOTTED),
              ReasonStep::render));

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
            region == Section.Region.CHAPTERS ? layout(step, section) : new Markup());
  }

  /** The title and the contents stand before the first step. */
  private static Markup layout(GuideStep step, Section section) {
    Markup html = new Markup();
    if (step.number() == 1) {
      Markup contents = new Markup();
      List.of(GuideStep.values()).forEach(each -> contents.add(linkTo(each)));
      html = ReadingLayout.opening(View.GUIDE, "From a slope to a Markov number", contents);
    }
    return html.add(
        ReadingLayout.step(section, linkTo(step), ReadingLayout.text(View.GUIDE, Names.of(step))));
  }

  private static Markup linkTo(GuideStep step) {
    return ReadingLayout.linkTo(
        View.GUIDE, Names.of(step), Integer.toString(step.number()), step.title());
  }

  /**
   * The sections to show during an exercise: the exercise itself, and those of the given ones that
   * are steps of the guide. The steps hide their own answers, which other sections would give away.
   */
  public static List<Section> withExercise(List<Section> sections) {
    List<Section> steps = new ArrayList<>(TOPIC.sections());
    steps.removeIf(step -> !step.equals(EXERCISE) && !sections.contains(step));
    return steps;
  }
}
