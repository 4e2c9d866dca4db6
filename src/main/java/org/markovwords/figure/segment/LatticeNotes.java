package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.text.notation.Formula;

/** What the lattice figure shows beside its crossings: end points, parts and the Cohn path. */
final class LatticeNotes {
  private static final double SIZE = 14;

  private final Viewport view;
  private final Lettering lettering;
  private final LabelPlacer placer;
  private final List<Mark> beneath = new ArrayList<>();
  private final List<Mark> above = new ArrayList<>();

  LatticeNotes(Viewport view, Lettering lettering, LabelPlacer placer) {
    this.view = view;
    this.lettering = lettering;
    this.placer = placer;
  }

  /** The marks that go under the lattice. */
  List<Mark> beneath() {
    return beneath;
  }

  /** The marks that go over it. */
  List<Mark> above() {
    return above;
  }

  void ends() {
    Point end = view.segment().end();
    name(Formula.of("(0, 0)"), view.toFrame(Point.ORIGIN), new Vec(0, 1));
    name(Formula.of("(" + end.x() + ", " + end.y() + ")"), view.toFrame(end), new Vec(0, -1));
  }

  /** PG(r), the middle square and PG(s) (Lemma 3.11). */
  void decomposition(List<Crossing> crossings) {
    Slope slope = view.segment().slope();
    PreSnakeDecomposition parts = PreSnakeDecomposition.of(slope);
    Triple<Slope> triple = FareyTree.tripleOf(slope);
    beneath.add(triangles(crossings, parts.left(), Ink.SHADE));
    beneath.add(triangles(crossings, parts.middle(), Ink.DEEP));
    beneath.add(triangles(crossings, parts.right(), Ink.SHADE));
    Slope r = triple.left();
    Slope s = triple.right();
    // PG(r) ends at the point (q, p) of r, where PG(s) begins. Each is named over its middle.
    if (!r.isBoundary()) {
      namePart(r, r.q() / 2.0, r.p() / 2.0);
    }
    if (!s.isBoundary()) {
      namePart(s, r.q() + s.q() / 2.0, r.p() + s.p() / 2.0);
    }
  }

  private void namePart(Slope part, double x, double y) {
    Formula name = Formula.words("PG(" + part + ")");
    if (part.p() <= part.q()) {
      name(
          name, view.toFrame(x, Math.floor(y + 0.5) + (part.p() % 2 == 0 ? 1 : 0)), new Vec(0, -1));
    } else {
      name(name, view.toFrame(Math.floor(x) - (part.q() % 2 == 0 ? 1 : 0), y), new Vec(-1, 0));
    }
  }

  /** The triangles of a stretch, filled. */
  Mark triangles(List<Crossing> crossings, Stretch part, Ink ink) {
    List<List<Vec>> triangles = new ArrayList<>();
    for (Crossing crossing : crossings) {
      if (part.contains(crossing.index()) && crossing instanceof Crossing.OfTriangle triangle) {
        triangles.add(view.toFrame(triangle));
      }
    }
    return new Mark.Areas(triangles, ink);
  }

  /** Draws the steps that are in view, and keeps labels off those that cut through a square. */
  List<CohnPath.Step> cohnPath(double pen) {
    List<CohnPath.Step> steps = new ArrayList<>();
    CohnPath.walk(view.segment().slope(), view.visibleCrossings().widened(8), steps::add);
    List<List<Vec>> lines = new ArrayList<>();
    for (CohnPath.Step step : steps) {
      List<Vec> line = List.of(view.toFrame(step.from()), view.toFrame(step.to()));
      lines.add(line);
      if (step.letter() == CohnLetter.Q) {
        placer.avoid(line);
      }
    }
    beneath.add(new Mark.Lines(lines, Ink.TRAIL, 1 + 4 * pen));
    return steps;
  }

  void cohnLetters(List<CohnPath.Step> steps) {
    for (CohnPath.Step step : lettering.cohnLetters() ? steps : List.<CohnPath.Step>of()) {
      List<Vec> candidates = besideStep(view.toFrame(step.from()), view.toFrame(step.to()));
      placer
          .place(Formula.of(step.letter()), lettering.size() + 1, Ink.INK, candidates)
          .ifPresent(above::add);
    }
  }

  /** Places to the right of a step, where the segment is not. */
  private List<Vec> besideStep(Vec from, Vec to) {
    List<Vec> candidates = new ArrayList<>();
    for (double sizes : List.of(0.85, 1.3, 1.8)) {
      double out = sizes * lettering.size() / from.distanceTo(to);
      for (double share : List.of(0.5, 0.62, 0.38, 0.74, 0.26)) {
        candidates.add(
            from.toward(to, share).plus(out * (from.y() - to.y()), out * (to.x() - from.x())));
      }
    }
    return candidates;
  }

  /** Puts a name next to a place that is in view, in the given direction and inside the frame. */
  private void name(Formula name, Vec place, Vec direction) {
    if (!view.frame().contains(place)) {
      return;
    }
    double half = Mark.Text.width(name, SIZE) / 2 + 2;
    List<Vec> candidates = new ArrayList<>();
    for (double distance : List.of(15.0, 21.0, 32.0)) {
      Vec centre = place.plus(direction.x() * (half + distance - 8), direction.y() * distance);
      candidates.add(
          new Vec(Math.max(half, Math.min(view.width() - half, centre.x())), centre.y()));
    }
    placer.place(name, SIZE, Ink.MUTED, candidates).ifPresent(above::add);
  }
}
