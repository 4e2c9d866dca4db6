package org.markovwords.app.topics.exercise;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.app.topics.segment.StillFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Omissions;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.text.notation.Markup;

/** The lattice during an exercise, with only the answers given so far, on the page or in a file. */
public final class ExerciseFigure {
  /** Takes the place of the lattice's exporter while a link sets an exercise. */
  public static final Exporter EXPORTER =
      new Exporter(
          "exercise",
          "The exercise’s figure",
          Cost.NONE,
          Keys.join(
              Keys.QUERY,
              Keys.VIEW,
              SegmentTopic.SHIFTED,
              SegmentTopic.STEP,
              Exercise.QUIZ,
              Exercise.ATTEMPT),
          FigureFiles.of(
              (link, calculator) ->
                  new ExerciseFigure(new Exercise(link, calculator.parameters(link))).onPaper()));

  public static final Topic TOPIC = new Topic(List.of(), List.of(EXPORTER));

  private final Content content;
  private final Focus focus;

  /**
   * The index of the crossing that must be in view if the layout is a {@link Ribbon}, which may
   * show only part of the segment.
   */
  private final int reached;

  ExerciseFigure(Exercise exercise) {
    Set<Layer> layers = EnumSet.of(Layer.GRID, Layer.SIDES);
    if (exercise.quiz() != Quiz.SIGNS) {
      layers.add(Layer.LETTERS);
    }
    if (exercise.quiz() != Quiz.LETTERS) {
      layers.add(Layer.SIGNS);
    }
    content = new Content(exercise.segment(), exercise.parameters(), layers);
    if (exercise.question().isPresent()) {
      reached = exercise.question().get().crossing().index();
      focus = new Focus(reached, exercise.wasWrong(), reached);
    } else {
      boolean walked = exercise.quiz() != Quiz.OFF;
      reached = walked ? exercise.segment().whole().to() - 1 : 0;
      focus = walked ? Focus.NONE : Focus.BLANK;
    }
  }

  /**
   * Redirects an export of the lattice to this figure while an exercise is on, so that the file
   * gives no answers away. Any other export link is returned unchanged.
   */
  public static Link inPlaceOfLattice(Link export) {
    boolean replaced =
        export.get(Exercise.QUIZ) != Quiz.OFF && export.get(InternalKeys.SUBJECT).equals("lattice");
    return replaced ? export.with(InternalKeys.SUBJECT, EXPORTER.name()) : export;
  }

  Markup onPage(Link link) {
    return StillFigure.draw(following(StillFigure.layOut(content, link, true)), focus);
  }

  private Scene onPaper() {
    Layout layout = following(Arrangement.AUTO.layOut(content, Room.onPaper()));
    return LatticeFigure.draw(layout, focus).noting(Omissions.of(layout));
  }

  private Layout following(Layout layout) {
    return layout instanceof Ribbon ribbon ? ribbon.reaching(reached) : layout;
  }
}
