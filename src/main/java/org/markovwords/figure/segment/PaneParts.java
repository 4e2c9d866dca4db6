package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Generator;

/**
 * The geometry and the placed labels of one pane. {@link LatticeFigure} colours and stacks them.
 */
final class PaneParts {
  private final Pane pane;
  private final List<Crossing> crossings;
  private final CohnTrail trail;
  private final Map<Integer, TextBlock> labels;
  private final List<List<Vec>> outline = new ArrayList<>();
  private final Captions captions;

  PaneParts(Pane pane, Layout layout, CrossingLabels placer) {
    this.pane = pane;
    crossings = pane.segment().crossings(pane.stretch());
    trail = new CohnTrail(pane, layout.lettering(), layout.content().has(Layer.COHN));
    labels = placer.place(pane, crossings, trail);
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfTriangle triangle) {
        pane.segment().uncrossedSides(triangle).forEach(side -> outline.add(pane.toFrame(side)));
      }
    }
    List<TextBlock> taken = new ArrayList<>(labels.values());
    taken.addAll(trail.letters());
    captions = new Captions(pane, outline, taken);
    captions.nameEnds();
    if (layout.content().has(Layer.PARTS)) {
      captions.nameParts(PreSnakeDecomposition.of(pane.segment().slope()));
    }
    if (layout.content().has(Layer.SIDES)) {
      captions.nameSides();
    }
    if (layout.content().has(Layer.NEIGHBOURS)) {
      captions.nameNeighbours(PreSnakeDecomposition.of(pane.segment().slope()));
    }
  }

  private @Nullable TextBlock label(int index, Focus focus) {
    return index < focus.firstHidden() ? labels.get(index) : null;
  }

  Pane pane() {
    return pane;
  }

  List<Crossing> crossings() {
    return crossings;
  }

  List<List<Vec>> triangles(Predicate<Crossing> chosen) {
    List<List<Vec>> triangles = new ArrayList<>();
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfTriangle triangle && chosen.test(triangle)) {
        triangles.add(pane.toFrame(triangle));
      }
    }
    return triangles;
  }

  /** The sides of the pre-snake graph that the segment does not cross. */
  List<List<Vec>> outline() {
    return outline;
  }

  /**
   * The crossed edges of one direction, with gaps for their labels. The edge at which a row ends is
   * among them, though it has its label in the next row.
   */
  List<List<Vec>> edges(Generator direction, Focus focus) {
    List<Crossing> drawn = new ArrayList<>(crossings);
    if (!crossings.isEmpty()) {
      drawn.addAll(pane.segment().crossings(Stretch.at(pane.stretch().to())));
    }
    List<List<Vec>> lines = new ArrayList<>();
    for (Crossing crossing : drawn) {
      if (crossing instanceof Crossing.OfEdge crossed && crossed.edge().generator() == direction) {
        List<Vec> ends = pane.toFrame(crossed.edge());
        TextBlock label = label(crossed.index(), focus);
        lines.addAll(
            label == null
                ? List.of(ends)
                : label.interrupt(ends.get(0), ends.get(1), TextBlock.AIR));
      }
    }
    return lines;
  }

  List<Vec> midpoints() {
    List<Vec> midpoints = new ArrayList<>();
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfEdge crossed) {
        midpoints.add(pane.midpoint(crossed.edge()));
      }
    }
    return midpoints;
  }

  List<List<Vec>> segment() {
    List<Vec> inside = span().clip(pane.line().from(), pane.line().to());
    return inside.isEmpty() ? List.of() : List.of(inside);
  }

  /**
   * The box to which the segment is clipped. It is taller than the window, whose border the segment
   * may touch.
   */
  private Box span() {
    return new Box(
        new Vec(pane.window().centre().x(), pane.room().centre().y()),
        pane.window().width(),
        pane.room().height());
  }

  List<Vec> ends() {
    List<Vec> ends = new ArrayList<>(List.of(pane.line().from(), pane.line().to()));
    ends.removeIf(end -> !span().contains(end));
    return ends;
  }

  List<List<Vec>> cohnPath(Focus focus) {
    return trail.lines(index -> label(index, focus));
  }

  /** One group of texts for each chosen crossing that has a label. */
  List<Mark> labels(Focus focus, Predicate<Crossing> chosen) {
    List<Mark> groups = new ArrayList<>();
    for (Crossing crossing : crossings) {
      TextBlock label = label(crossing.index(), focus);
      if (label != null && chosen.test(crossing)) {
        groups.add(
            new Mark.Group(new Meaning.OfLabel(crossing.index()), new ArrayList<>(label.lines())));
      }
    }
    return groups;
  }

  List<Mark> cohnLetters() {
    return trail.marks();
  }

  List<Mark> captions() {
    return captions.marks();
  }

  List<List<Vec>> neighbourSegments() {
    return new NeighbourMarks(pane).lines(span(), labels.values());
  }

  List<Vec> neighbourDots() {
    return new NeighbourMarks(pane).dots(span());
  }

  List<List<Vec>> flippedLetters(Focus focus) {
    return new NeighbourMarks(pane).boxes(index -> label(index, focus));
  }
}
