package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;

/**
 * Draws the segment L_t or L̄_t in the lattice, with the chosen layers. Only the visible part is
 * drawn.
 */
public final class LatticeFigure {
  /**
   * With fewer pixels than this to a lattice unit, crossings are too small to be pointer targets.
   */
  private static final double SMALLEST_UNIT_FOR_POINTING = 12;

  private final Layout layout;
  private final Content content;
  private final Focus focus;
  private final List<PaneParts> panes = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final double unit;

  private final double strokeWidth;

  private final double dotRadius;

  private LatticeFigure(Layout layout, Focus focus) {
    this.layout = layout;
    this.focus = focus;
    content = layout.content();
    List<Pane> placed = layout.panes();
    unit = placed.get(0).unit();
    strokeWidth = Math.max(0.6, Math.min(1.5, Math.min(unit / 28, 0.6 + unit / 120)));
    dotRadius = 1.8 * strokeWidth;
    // During a walk every label leaves its midpoint free, so that none moves as the walk passes.
    boolean dotted =
        focus.index() >= 0 || content.has(Layer.MIDPOINTS) || content.has(Layer.NEIGHBOURS);
    CrossingLabels placer =
        new CrossingLabels(content.parameters(), layout.lettering(), dotted ? dotRadius : 0);
    placed.forEach(pane -> panes.add(new PaneParts(pane, layout, placer)));
  }

  public static Scene draw(Layout layout, Focus focus) {
    LatticeFigure figure = new LatticeFigure(layout, focus);
    figure.drawGround();
    figure.drawTargets();
    Optional<RuleMarks> rule = figure.rule();
    rule.ifPresent(shown -> figure.add("reason", shown.beneath()));
    figure.drawLines();
    rule.ifPresent(shown -> figure.add("deciding point", shown.dots()));
    figure.drawTexts();
    return new Scene(layout.width(), layout.height(), figure.description(), figure.marks)
        .in(layout.units());
  }

  private <T> List<T> all(Function<PaneParts, List<T>> part) {
    List<T> all = new ArrayList<>();
    panes.forEach(pane -> all.addAll(part.apply(pane)));
    return all;
  }

  private void add(String kind, Mark mark) {
    marks.add(new Mark.NamedLayer(kind, mark));
  }

  private void drawGround() {
    if (layout instanceof Ribbon ribbon) {
      marks.addAll(ribbon.overviewMarks());
    }
    if (layout instanceof Viewport && (content.has(Layer.GRID) || unit < Grid.SMALLEST_UNIT)) {
      double width = unit < Grid.SMALLEST_UNIT_FOR_DIAGONALS ? 0.4 : 0.7;
      List<List<Vec>> grid = all(pane -> Grid.lines(pane.pane(), pane.crossings()));
      add("grid", new Mark.Lines(grid, Colour.FAINT, width));
    }
    if (content.has(Layer.PARTS)) {
      PreSnakeDecomposition parts = PreSnakeDecomposition.of(content.segment().slope());
      fill(
          "part",
          at -> parts.left().contains(at.index()) || parts.right().contains(at.index()),
          Colour.SHADE);
      fill("middle square", at -> parts.middle().contains(at.index()), Colour.DEEP);
    } else if (content.has(Layer.SIGNS)) {
      fill(
          "minus triangle",
          at -> at.sign() == Sign.MINUS && at.index() < focus.firstHidden(),
          Colour.SHADE);
    }
  }

  private void fill(String kind, Predicate<Crossing> triangles, Colour colour) {
    add(kind, new Mark.Areas(all(pane -> pane.triangles(triangles)), colour));
  }

  /**
   * Draws a pointer target for each crossing. The targets of edges lie on top of those of
   * triangles.
   */
  private void drawTargets() {
    List<Mark> triangles = new ArrayList<>();
    List<Mark> edges = new ArrayList<>();
    for (PaneParts pane : panes) {
      for (Crossing crossing : pane.crossings()) {
        boolean current = crossing.index() == focus.index();
        if (current || unit >= SMALLEST_UNIT_FOR_POINTING) {
          Mark shape = shape(pane.pane(), crossing, current ? Colour.LIT : Colour.HALO);
          (crossing instanceof Crossing.OfEdge ? edges : triangles)
              .add(new Mark.Group(new Meaning.OfCrossing(crossing.index()), List.of(shape)));
        }
      }
    }
    // An export leaves out the invisible targets, and keeps only the highlighted one.
    marks.add(new Mark.NamedLayer("current crossing", triangles));
    marks.add(new Mark.NamedLayer("current crossing", edges));
  }

  private Mark shape(Pane pane, Crossing crossing, Colour colour) {
    if (crossing instanceof Crossing.OfTriangle triangle) {
      return new Mark.Areas(List.of(pane.toFrame(triangle)), colour);
    }
    List<Vec> ends = pane.toFrame(((Crossing.OfEdge) crossing).edge());
    Vec left = ends.get(0);
    Vec right = ends.get(1);
    return new Mark.Lines(
        left.toward(right, 0.08), left.toward(right, 0.92), colour, Math.min(24, unit / 3.5));
  }

  private void drawLines() {
    double trail = 1 + 3 * strokeWidth;
    add("cohn path", new Mark.Lines(all(pane -> pane.cohnPath(focus)), Colour.TRAIL, trail));
    add("outline", new Mark.Lines(all(PaneParts::outline), Colour.MUTED, 0.7 * strokeWidth));
    for (Generator direction : Generator.values()) {
      add(
          "edge",
          new Mark.Lines(
              all(pane -> pane.edges(direction, focus)), Colour.of(direction), strokeWidth));
    }
    List<Vec> points =
        layout instanceof Viewport ? all(pane -> Grid.points(pane.pane())) : List.of();
    marks.add(new Mark.Dots(points, unit < 50 ? 1.2 : 2, Colour.GUIDE));
    add("segment", new Mark.Lines(all(PaneParts::segment), Colour.INK, 0.4 + 1.2 * strokeWidth));
    add("end point", new Mark.Dots(all(PaneParts::ends), 1.2 + 1.7 * strokeWidth, Colour.INK));
    if (content.has(Layer.NEIGHBOURS)) {
      add(
          "neighbour segment",
          new Mark.Lines(all(PaneParts::neighbourSegments), Colour.ACCENT, 0.4 + strokeWidth));
      add(
          "neighbour point",
          new Mark.Dots(all(PaneParts::neighbourDots), 1 + 1.5 * strokeWidth, Colour.ACCENT));
      add("flipped letter", new Mark.Lines(all(pane -> pane.flippedLetters(focus)), Colour.INK, 1));
    }
    if (content.has(Layer.MIDPOINTS)) {
      add("midpoint", new Mark.Dots(all(PaneParts::midpoints), dotRadius, Colour.INK));
    }
  }

  private void drawTexts() {
    marks.add(new Mark.NamedLayer("name", all(PaneParts::captions)));
    marks.add(new Mark.NamedLayer("cohn letter", all(PaneParts::cohnLetters)));
    for (Generator direction : Generator.values()) {
      marks.add(
          new Mark.NamedLayer(
              "edge label",
              all(
                  pane ->
                      pane.labels(
                          focus,
                          at ->
                              at instanceof Crossing.OfEdge edge
                                  && edge.letter().generator() == direction))));
    }
    marks.add(
        new Mark.NamedLayer(
            "triangle sign",
            all(pane -> pane.labels(focus, at -> at instanceof Crossing.OfTriangle))));
  }

  private Optional<RuleMarks> rule() {
    for (PaneParts pane : panes) {
      if (focus.explained() && pane.pane().stretch().contains(focus.index())) {
        return Optional.of(
            RuleMarks.on(content.segment().crossing(focus.index()), pane.pane(), strokeWidth));
      }
    }
    return Optional.empty();
  }

  private String description() {
    Segment segment = content.segment();
    List<Layer> shown = new ArrayList<>(List.of(Layer.values()));
    shown.retainAll(content.layers());
    return "The "
        + (segment.shifted() ? "shifted " : "")
        + "segment of slope "
        + segment.slope()
        + (layout instanceof Ribbon ? ", turned level and wrapped into rows" : " in the lattice")
        + ". It crosses "
        + Counts.grouped(segment.letterCount())
        + " edges."
        + (shown.isEmpty() ? "" : " Layers: " + Lists.join(", ", shown, Layer::title) + ".");
  }
}
