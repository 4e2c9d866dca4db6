package org.markovwords.figure.segment;

import org.markovwords.math.markov.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;

/** L_t or L̄_t in the lattice, with its layers. Only what lies in the viewport is drawn. */
public final class LatticeFigure {
  /** With a smaller unit, single crossings are too small to point at. */
  private static final double SMALLEST_UNIT_FOR_POINTING = 12;

  private static final double MARGIN = 30;
  private static final double MARGIN_FOR_PART_NAMES = 80;

  private final Viewport view;
  private final Parameters parameters;
  private final Set<Layer> layers;
  private final Lettering lettering;
  private final LabelPlacer placer;
  private final List<Crossing> crossings = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  /** The width of an edge, from which the other widths follow. */
  private final double pen;

  private LatticeFigure(Viewport view, Parameters parameters, Set<Layer> layers) {
    this.view = view;
    this.layers = layers;
    this.parameters = parameters;
    lettering = Lettering.of(view, parameters, layers);
    placer = new LabelPlacer(view.segmentEnds());
    pen = Math.max(0.6, Math.min(1.5, view.unit() / 28));
    if (view.unit() >= Grid.SMALLEST_UNIT) {
      crossings.addAll(view.segment().crossings(view.visibleCrossings()));
    }
  }

  /**
   * Draws the figure.
   *
   * @param reached the crossing at which a walk along the segment stands, if one is under way
   */
  public static Scene draw(
      Viewport frame, Parameters parameters, Set<Layer> layers, OptionalInt reached) {
    Viewport view = frame.trimmed(layers.contains(Layer.PARTS) ? MARGIN_FOR_PART_NAMES : MARGIN);
    LatticeFigure figure = new LatticeFigure(view, parameters, layers);
    figure.drawAll(Grid.points(frame, view), reached);
    return new Scene(view.width(), view.height(), figure.description(), figure.marks);
  }

  private void drawAll(Mark points, OptionalInt reached) {
    Mark midpoints = midpoints();
    LatticeNotes notes = new LatticeNotes(view, lettering, placer);
    if (layers.contains(Layer.PARTS)) {
      notes.decomposition(crossings);
    }
    List<CohnPath.Step> steps =
        layers.contains(Layer.COHN) && !crossings.isEmpty() ? notes.cohnPath(pen) : List.of();
    Map<Integer, CrossingLabels.Label> labels =
        new CrossingLabels(view, parameters, lettering, placer).place(crossings);
    labels.keySet().removeIf(index -> index > reached.orElse(index));
    notes.cohnLetters(steps);
    notes.ends();

    if (layers.contains(Layer.GRID) || crossings.isEmpty()) {
      marks.add(Grid.lines(view));
    }
    if (layers.contains(Layer.GRID) && !labels.isEmpty()) {
      // The grid would show through the gaps that the edges leave for their labels.
      marks.add(notes.triangles(crossings, view.segment().whole(), Ink.PAPER));
    }
    marks.addAll(notes.beneath());
    drawTargets(reached);
    drawEdges(labels);
    marks.add(points);
    drawSegment();
    marks.add(midpoints);
    labels.forEach(
        (index, label) -> marks.add(new Mark.Group(new Meaning.OfLabel(index), label.texts())));
    marks.addAll(notes.above());
  }

  private Mark midpoints() {
    List<Vec> midpoints = new ArrayList<>();
    double radius = 1.9 * pen;
    for (Crossing crossing : crossings) {
      if (layers.contains(Layer.MIDPOINTS) && crossing instanceof Crossing.OfEdge crossed) {
        Vec midpoint =
            view.toFrame(crossed.edge().left()).toward(view.toFrame(crossed.edge().right()), 0.5);
        placer.reserve(new Box(midpoint, 1.5 * radius, 1.5 * radius));
        midpoints.add(midpoint);
      }
    }
    return new Mark.Dots(midpoints, radius, Ink.INK);
  }

  /** Triangles go first, so that the band around an edge lies on top of them. */
  private void drawTargets(OptionalInt reached) {
    List<Mark> bands = new ArrayList<>();
    for (Crossing crossing : crossings) {
      boolean current = crossing.index() == reached.orElse(-1);
      if (current || view.unit() >= SMALLEST_UNIT_FOR_POINTING) {
        Mark shape = shape(crossing, current ? Ink.LIT : Ink.HALO);
        (crossing instanceof Crossing.OfEdge ? bands : marks)
            .add(new Mark.Group(new Meaning.OfCrossing(crossing.index()), List.of(shape)));
      }
    }
    marks.addAll(bands);
  }

  private Mark shape(Crossing crossing, Ink ink) {
    if (crossing instanceof Crossing.OfTriangle triangle) {
      return new Mark.Areas(List.of(view.toFrame(triangle)), ink);
    }
    Edge edge = ((Crossing.OfEdge) crossing).edge();
    Vec left = view.toFrame(edge.left());
    Vec right = view.toFrame(edge.right());
    return new Mark.Lines(
        left.toward(right, 0.08), left.toward(right, 0.92), ink, Math.min(24, view.unit() / 3.5));
  }

  /** The pre-snake graph: the crossed edges in their colours, and its outline in ink. */
  private void drawEdges(Map<Integer, CrossingLabels.Label> labels) {
    Map<Ink, List<List<Vec>>> lines = new TreeMap<>();
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfEdge crossed) {
        lines
            .computeIfAbsent(Ink.of(crossed.edge().generator()), ink -> new ArrayList<>())
            .addAll(around(crossed.edge(), labels.get(crossed.index())));
      } else if (crossing instanceof Crossing.OfTriangle triangle) {
        for (Edge side : view.segment().uncrossedSides(triangle)) {
          lines.computeIfAbsent(Ink.MUTED, ink -> new ArrayList<>()).addAll(around(side, null));
        }
      }
    }
    lines.forEach(
        (ink, pieces) ->
            marks.add(new Mark.Lines(pieces, ink, ink == Ink.MUTED ? 0.75 * pen : pen)));
  }

  /** An edge, with a gap where its label sits. */
  private List<List<Vec>> around(Edge edge, CrossingLabels.@Nullable Label label) {
    Vec left = view.toFrame(edge.left());
    Vec right = view.toFrame(edge.right());
    List<Vec> gap = label == null ? List.of() : gap(label.box(), left, right);
    return gap.isEmpty()
        ? List.of(List.of(left, right))
        : List.of(List.of(left, gap.get(0)), List.of(gap.get(1), right));
  }

  /** A label that stands beside a horizontal edge leaves it whole. */
  private static List<Vec> gap(Box label, Vec left, Vec right) {
    boolean beside =
        left.y() == right.y() && Math.abs(label.centre().y() - left.y()) > label.height() / 2;
    return beside ? List.of() : label.grown(2.5).clip(left, right);
  }

  private void drawSegment() {
    List<Vec> inside = view.frame().clip(view.segmentEnds().get(0), view.segmentEnds().get(1));
    if (!inside.isEmpty()) {
      marks.add(new Mark.Lines(List.of(inside), Ink.INK, 0.5 + 1.2 * pen));
    }
    List<Vec> ends = new ArrayList<>(view.segmentEnds());
    ends.removeIf(end -> !view.frame().contains(end));
    marks.add(new Mark.Dots(ends, 1.2 + 1.7 * pen, Ink.INK));
  }

  private String description() {
    Segment segment = view.segment();
    List<Layer> shown = new ArrayList<>(List.of(Layer.values()));
    shown.retainAll(layers);
    return "The "
        + (segment.shifted() ? "shifted " : "")
        + "segment of slope "
        + segment.slope()
        + " in the lattice. It crosses "
        + Counts.grouped(segment.letterCount())
        + " edges."
        + (shown.isEmpty() ? "" : " Layers: " + Lists.join(", ", shown, Layer::title) + ".");
  }
}
