package org.markovwords.figure.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Polygon;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Samples;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.CohnTree;

/** The scene is measured here with the geometry of java.awt, and not with its own. */
class LatticeFigureTest {
  private static final Set<Layer> ALL = EnumSet.allOf(Layer.class);
  private static final List<Set<Layer>> LAYER_SETS =
      List.of(
          Set.of(Layer.LETTERS),
          Set.of(Layer.SIGNS),
          Set.of(Layer.LETTERS, Layer.SIGNS),
          Set.of(Layer.LETTERS, Layer.MIDPOINTS),
          Set.of(Layer.LETTERS, Layer.COHN),
          ALL);

  /** The whole segment, with the least magnification at which all labels are promised. */
  private static Viewport tightest(
      Segment segment, Parameters parameters, Set<Layer> layers, double larger) {
    Vec centre = new Vec(segment.slope().q() / 2.0 + 0.01, segment.slope().p() / 2.0);
    int unit = 20;
    while (!Lettering.of(new Viewport(segment, 1, 1, centre, unit), parameters, layers)
        .complete()) {
      unit++;
    }
    return new Viewport(segment, 16 * unit * larger, 16 * unit * larger, centre, unit * larger);
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "1,2,0", "3,3,3", "1000,1000,1000", "17,1,1000"})
  void everyLabelIsThereAndClearAndAtItsOwnEdgeOrTriangle(int k1, int k2, int k3) {
    Parameters parameters = new Parameters(Equation.of(k1, k2, k3), Permutation.IDENTITY);
    for (Slope slope : Samples.slopesUpTo(12)) {
      for (Segment segment : List.of(Segment.plain(slope), Segment.shifted(slope))) {
        for (Set<Layer> layers : LAYER_SETS) {
          for (double larger : List.of(1.0, 1.7)) {
            Viewport view = tightest(segment, parameters, layers, larger);
            Scene scene = LatticeFigure.draw(view, parameters, layers, OptionalInt.empty());
            String where = segment + " " + layers + " at " + view.unit();
            assertClear(scene, view, where);
            assertAtHome(scene, view, parameters, layers, where);
            long cohnLetters =
                texts(scene).stream()
                    .filter(text -> text.formula().toString().matches("[pqr]"))
                    .count();
            assertEquals(
                layers.contains(Layer.COHN) ? CohnTree.INSTANCE.at(slope).length() : 0,
                cohnLetters,
                where);
          }
        }
      }
    }
  }

  private static void assertClear(Scene scene, Viewport view, String where) {
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Mark.Text text : texts(scene)) {
      Rectangle2D box = box(text);
      assertFalse(
          line(view.segmentEnds().get(0), view.segmentEnds().get(1)).intersects(box),
          () -> text + " meets the segment in " + where);
      assertTrue(
          boxes.stream().noneMatch(box::intersects),
          () -> text + " meets another label in " + where);
      boxes.add(box);
    }
  }

  private static void assertAtHome(
      Scene scene, Viewport view, Parameters parameters, Set<Layer> layers, String where) {
    Map<Integer, List<Mark>> labels = new HashMap<>();
    for (Mark mark : scene.marks()) {
      if (mark instanceof Mark.Group group && group.meaning() instanceof Meaning.OfLabel label) {
        labels.put(label.index(), group.marks());
      }
    }
    for (Crossing crossing : view.segment().crossings(view.segment().whole())) {
      List<Mark> texts = labels.getOrDefault(crossing.index(), List.of());
      boolean signed = layers.contains(Layer.SIGNS) && hasSigns(crossing, parameters);
      boolean lettered = layers.contains(Layer.LETTERS) && crossing instanceof Crossing.OfEdge;
      assertEquals(
          (signed ? 1 : 0) + (lettered ? 1 : 0), texts.size(), () -> crossing + " in " + where);
      if (crossing instanceof Crossing.OfEdge edge && !texts.isEmpty()) {
        Rectangle2D both = box(texts.get(0)).createUnion(box(texts.get(texts.size() - 1)));
        assertNearest(
            edge.edge(), view.toLattice(new Vec(both.getCenterX(), both.getCenterY())), where);
      } else if (crossing instanceof Crossing.OfTriangle triangle && !texts.isEmpty()) {
        var shape = new Polygon();
        view.toFrame(triangle)
            .forEach(
                corner ->
                    shape.addPoint((int) Math.round(corner.x()), (int) Math.round(corner.y())));
        for (Vec corner : ((Mark.Text) texts.get(0)).box().grown(-1).corners()) {
          assertTrue(shape.contains(corner.x(), corner.y()), () -> crossing + " in " + where);
        }
      }
    }
  }

  private static boolean hasSigns(Crossing crossing, Parameters parameters) {
    return !(crossing instanceof Crossing.OfEdge edge)
        || parameters.k(edge.edge().generator()).signum() > 0;
  }

  /** No other edge of the lattice is as near to the label as its own. */
  private static void assertNearest(Edge edge, Vec label, String where) {
    double own = distance(edge.left(), edge.right(), label);
    for (int x = edge.left().x() - 1; x <= edge.left().x() + 1; x++) {
      for (int y = edge.left().y() - 2; y <= edge.left().y() + 2; y++) {
        Point from = new Point(x, y);
        for (Point to :
            List.of(new Point(x + 1, y), new Point(x + 1, y - 1), new Point(x, y - 1))) {
          assertTrue(
              new Edge(from, to).equals(edge) || distance(from, to, label) > own,
              () -> edge + " in " + where);
        }
      }
    }
  }

  private static Rectangle2D box(Mark text) {
    Box box = ((Mark.Text) text).box().grown(-0.01);
    return new Rectangle2D.Double(
        box.corners().get(0).x(), box.corners().get(0).y(), box.width(), box.height());
  }

  private static double distance(Point from, Point to, Vec place) {
    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), place.x(), place.y());
  }

  private static Line2D line(Vec from, Vec to) {
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }

  private static List<Mark.Text> texts(Scene scene) {
    return scene.printedMarks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(Mark.Text.class::cast)
        .toList();
  }

  @Test
  void theDrawnShiftLeavesEveryMidpointOnItsSide() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      Viewport view = Viewport.fitted(Segment.shifted(slope), Room.onPage(800));
      var drawn = line(view.segmentEnds().get(0), view.segmentEnds().get(1));
      for (Crossing crossing : view.segment().crossings(view.segment().whole())) {
        if (crossing instanceof Crossing.OfEdge edge) {
          Vec midpoint =
              view.toFrame(edge.edge().left()).toward(view.toFrame(edge.edge().right()), 0.5);
          assertEquals(
              edge.letter().isInverted() ? -1 : 1, drawn.relativeCCW(midpoint.x(), midpoint.y()));
        }
      }
    }
  }

  @Test
  void onlyWhatIsInViewIsDrawn() {
    for (Slope slope :
        List.of(new Slope(1, 1_999_999), new Slope(514_229, 832_040), new Slope(1_000_000, 1))) {
      Viewport fitted = Viewport.fitted(Segment.plain(slope), Room.onPage(800));
      for (int level = -200; level < 140; level += 10) {
        Zoom middle = fitted.magnified(1);
        Scene scene =
            LatticeFigure.draw(
                fitted.at(new Zoom(middle.x(), middle.y(), level)),
                Query.PAPER.parameters(),
                ALL,
                OptionalInt.empty());
        assertTrue(
            SvgWriter.picture(scene).toString().split("</").length < 2000, slope + " at " + level);
        assertTrue(level < 110 || texts(scene).size() > 5, slope + " has no labels at " + level);
      }
    }
  }

  @Test
  void aClickNearALatticePointMeansThatPoint() {
    Viewport view = Viewport.fitted(Segment.plain(new Slope(2, 5)), Room.onPage(800));
    assertEquals(Optional.of(new Point(4, 2)), view.pointNear(view.toFrame(4, 2).plus(4, -4)));
    assertEquals(Optional.empty(), view.pointNear(view.toFrame(3.5, 1)));
    assertEquals(Optional.empty(), view.pointNear(view.toFrame(0, 0)));
  }
}
