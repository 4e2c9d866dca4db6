package org.markovwords.figure.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.figure.segment.Contents.ALL;
import static org.markovwords.figure.segment.Contents.DESKTOP;
import static org.markovwords.figure.segment.Contents.PHONE;
import static org.markovwords.figure.segment.Contents.USUAL;
import static org.markovwords.figure.segment.Contents.content;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Query;

class LatticeFigureTest {
  @Test
  void theLatticeStaysUprightWhileItsLabelsFit() {
    Room desktop = Room.onPage(DESKTOP);
    Content paper = content(new Slope(2, 5), "1,2,0", USUAL);
    assertInstanceOf(Viewport.class, Arrangement.AUTO.layOut(paper, desktop));
    assertInstanceOf(Viewport.class, Arrangement.AUTO.layOut(paper, Room.onPaper()));
    assertInstanceOf(Ribbon.class, Arrangement.RIBBON.layOut(paper, desktop));
    Content steep = content(new Slope(13, 5), "1,2,0", USUAL);
    assertInstanceOf(Ribbon.class, Arrangement.AUTO.layOut(steep, desktop));
    assertInstanceOf(Viewport.class, Arrangement.UPRIGHT.layOut(steep, desktop));
    Content bare = content(new Slope(55, 89), "1,2,0", Set.of(Layer.GRID));
    assertInstanceOf(Viewport.class, Arrangement.AUTO.layOut(bare, desktop));
  }

  @Test
  void theTintedTrianglesAreThoseOfThePapersFigure() {
    Layout layout = Ribbon.of(content(new Slope(2, 5), "1,2,0", USUAL), Room.onPage(PHONE));
    List<List<Vec>> tinted = tinted(LatticeFigure.draw(layout, Focus.NONE));
    StringBuilder signs = new StringBuilder();
    for (Pane pane : layout.panes()) {
      for (Crossing crossing : pane.segment().crossings(pane.stretch())) {
        if (crossing instanceof Crossing.OfTriangle triangle) {
          signs.append(tinted.contains(pane.toFrame(triangle)) ? "-" : "+");
        }
      }
    }
    assertEquals("--+-++--+-++", signs.toString());
  }

  private static List<List<Vec>> tinted(Scene scene) {
    return scene.printedMarks().stream()
        .filter(mark -> mark instanceof Mark.Areas areas && areas.colour() == Colour.SHADE)
        .flatMap(mark -> ((Mark.Areas) mark).polygons().stream())
        .toList();
  }

  @Test
  void aWalkHidesWhatLiesAheadAndMovesNoLabel() {
    Layout layout = Ribbon.of(content(new Slope(2, 5), "1,2,1", USUAL), Room.onPage(DESKTOP));
    Scene finished = LatticeFigure.draw(layout, Focus.reached(27));
    Legibility.check(layout, finished, true, () -> "at the end of a walk");
    Scene early = LatticeFigure.draw(layout, Focus.reached(9));
    assertEquals(Set.of(5, 6, 7, 8, 9), Legibility.labels(early).keySet());
    assertTrue(
        Legibility.labels(finished).entrySet().containsAll(Legibility.labels(early).entrySet()));
    assertEquals(2, tinted(early).size());
    assertFalse(
        Legibility.labels(LatticeFigure.draw(layout, new Focus(9, true, 9))).containsKey(9));
  }

  @Test
  void theRuleOnATriangleShadesAQuadrilateralExactlyWhenItsSignIsMinus() {
    for (Slope slope : Samples.slopesUpTo(7)) {
      Pane pane = Ribbon.of(content(slope, "0,0,0", USUAL), Room.onPage(2000)).panes().get(0);
      Stretch whole = pane.segment().whole();
      for (Crossing crossing :
          pane.segment().crossings(new Stretch(whole.from() + 1, whole.to()))) {
        RuleMarks marks = RuleMarks.on(crossing, pane, 1);
        List<Vec> dots = marks.dots().centres();
        boolean minus = crossing.sign() == Sign.MINUS;
        if (crossing instanceof Crossing.OfTriangle) {
          assertEquals(minus ? 4 : 3, ((Mark.Areas) marks.beneath()).polygons().get(0).size());
          assertEquals(minus ? 2 : 1, dots.size());
        } else {
          assertEquals(minus, dots.get(0).y() < pane.line().from().y() + 1e-6);
        }
      }
    }
  }

  @Test
  void theDrawnShiftLeavesEveryMidpointOnItsSide() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      Content content = new Content(Segment.shifted(slope), Query.PAPER.parameters(), USUAL);
      for (Arrangement arrangement : List.of(Arrangement.UPRIGHT, Arrangement.RIBBON)) {
        for (Pane pane : arrangement.layOut(content, Room.onPage(DESKTOP)).panes()) {
          for (Crossing crossing : pane.segment().crossings(pane.stretch())) {
            if (crossing instanceof Crossing.OfEdge edge) {
              Vec midpoint = pane.midpoint(edge.edge());
              assertEquals(
                  edge.letter().isInverted() ? -1 : 1,
                  Legibility.segment(pane).relativeCCW(midpoint.x(), midpoint.y()));
            }
          }
        }
      }
    }
  }

  @Test
  void aZoomDrawsOnlyWhatIsInView() {
    for (Slope slope :
        List.of(new Slope(1, 1_999_999), new Slope(514_229, 832_040), new Slope(1_000_000, 1))) {
      Content content = content(slope, "1,2,0", ALL);
      Zoom middle = Viewport.fitted(content, Room.onPage(800)).magnified(1);
      for (int level = -200; level < 140; level += 10) {
        Zoom zoom = new Zoom(middle.x(), middle.y(), level);
        Scene scene =
            LatticeFigure.draw(Viewport.zoomed(content, Room.onPage(800), zoom), Focus.NONE);
        assertTrue(
            SvgWriter.picture(scene).toString().split("</").length < 2000, slope + " at " + level);
        assertTrue(
            level < 110 || Legibility.texts(scene).size() > 5,
            slope + " has no labels at " + level);
      }
    }
  }

  @Test
  void aClickNearALatticePointMeansThatPoint() {
    for (Arrangement arrangement : Arrangement.values()) {
      Pane pane =
          arrangement
              .layOut(content(new Slope(2, 5), "1,2,0", USUAL), Room.onPage(800))
              .panes()
              .get(0);
      assertEquals(Optional.of(new Point(4, 2)), pane.pointNear(pane.toFrame(4, 2).plus(4, -4)));
      assertEquals(Optional.empty(), pane.pointNear(pane.toFrame(3.5, 1)));
      assertEquals(Optional.empty(), pane.pointNear(pane.toFrame(0, 0)));
    }
  }

  @Test
  void theOverviewAimsTheRibbonAndADragPullsIt() {
    Content content = content(new Slope(55, 89), "1,2,0", USUAL);
    Ribbon ribbon = Ribbon.of(content, Room.onPage(DESKTOP));
    Box overview = ribbon.overviewBox().orElseThrow();
    Ribbon middle = ribbon.aimedAt(overview.centre());
    assertTrue(middle.shows(content.segment().centre()));
    assertTrue(ribbon.aimedAt(overview.corners().get(1)).shows(content.segment().whole().to() - 1));
    assertEquals(ribbon.inView(), middle.aimedAt(overview.corners().get(3)).inView());
    Point point =
        ((Crossing.OfEdge) content.segment().crossing(middle.inView().from())).edge().left();
    double moved =
        middle.pulled(200).panes().get(0).toFrame(point).x()
            - middle.panes().get(0).toFrame(point).x();
    assertEquals(200, moved, 30);
  }
}
