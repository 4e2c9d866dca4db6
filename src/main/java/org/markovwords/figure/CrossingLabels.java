package org.markovwords.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.markovwords.lattice.Crossing;
import org.markovwords.lattice.Edge;
import org.markovwords.lattice.Side;
import org.markovwords.markov.SignString;
import org.markovwords.notation.Formula;
import org.markovwords.notation.Formulas;
import org.markovwords.words.Generator;

/**
 * The letters and signs of crossings. An edge's label sits on the edge, on the side of the segment
 * where its midpoint is. A triangle's sign sits inside the triangle.
 */
final class CrossingLabels {
  /** Where an edge's label may sit, as shares of the way to the end on its midpoint's side. */
  private static final List<Double> ALONG_EDGE = List.of(0.5, 0.56, 0.62, 0.68, 0.74, 0.79);

  /** Places in a triangle, as shares of its two legs, from the middle outward. */
  private static final List<Vec> IN_TRIANGLE = placesInTriangle();

  /** A label that has found room. */
  record Label(Box box, List<Mark> texts) {}

  private final Viewport view;
  private final SignString string;
  private final Lettering lettering;
  private final LabelPlacer placer;

  CrossingLabels(Viewport view, SignString string, Lettering lettering, LabelPlacer placer) {
    this.view = view;
    this.string = string;
    this.lettering = lettering;
    this.placer = placer;
  }

  /** The labels by the index of their crossing. Edges choose first, since they have less room. */
  Map<Integer, Label> place(List<Crossing> crossings) {
    Map<Integer, Label> labels = new TreeMap<>();
    for (Crossing crossing : crossings) {
      if (crossing instanceof Crossing.OfEdge edge) {
        onEdge(edge).ifPresent(label -> labels.put(edge.index(), label));
      }
    }
    for (Crossing crossing : crossings) {
      if (lettering.signs() && crossing instanceof Crossing.OfTriangle triangle) {
        placer
            .place(
                Formulas.signs(string, triangle), lettering.size(), Ink.INK, candidates(triangle))
            .ifPresent(text -> labels.put(triangle.index(), new Label(text.box(), List.of(text))));
      }
    }
    return labels;
  }

  /** The letter stands above its signs, or before them on a horizontal edge. */
  private Optional<Label> onEdge(Crossing.OfEdge crossing) {
    List<Mark.Text> parts = new ArrayList<>();
    for (Formula formula :
        List.of(
            lettering.letters() ? Formula.of(crossing.letter()) : Formula.EMPTY,
            lettering.signs() ? Formulas.signs(string, crossing) : Formula.EMPTY)) {
      if (!formula.isEmpty()) {
        parts.add(new Mark.Text(new Vec(0, 0), formula, lettering.size(), Ink.INK));
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Box first = parts.get(0).box();
    Box second = parts.size() > 1 ? parts.get(1).box() : new Box(first.centre(), 0, 0);
    boolean inRow = crossing.edge().generator() == Generator.X;
    double gap = parts.size() > 1 ? lettering.size() / 5 : 0;
    double width =
        inRow ? first.width() + gap + second.width() : Math.max(first.width(), second.width());
    double height = inRow ? first.height() : first.height() + second.height();
    return placer
        .place(width, height, candidates(crossing, width, height), lettering.size() / 5)
        .map(box -> arrange(parts, box, inRow));
  }

  private static Label arrange(List<Mark.Text> parts, Box box, boolean inRow) {
    List<Mark> texts = new ArrayList<>();
    for (Mark.Text part : parts) {
      double side = texts.isEmpty() ? -0.5 : 0.5;
      Vec centre =
          inRow
              ? box.centre().plus(side * (box.width() - part.box().width()), 0)
              : box.centre().plus(0, side * (box.height() - part.box().height()));
      texts.add(new Mark.Text(centre, part.formula(), part.size(), part.ink()));
    }
    return new Label(box, texts);
  }

  /** On the edge if possible. A segment that runs nearly along it pushes the label aside. */
  private List<Vec> candidates(Crossing.OfEdge crossing, double width, double height) {
    boolean right = crossing.midpoint() == Side.RIGHT;
    Vec near = view.toFrame(right ? crossing.edge().left() : crossing.edge().right());
    Vec far = view.toFrame(right ? crossing.edge().right() : crossing.edge().left());
    double away = right ? 1 : -1;
    Vec aside =
        switch (crossing.edge().generator()) {
          case X -> new Vec(0, away * (height / 2 + 2));
          case Y -> new Vec(away * width / 4, -away * height / 4);
          case Z -> new Vec(away * (width / 2 + 2), 0);
        };
    List<Vec> candidates = new ArrayList<>();
    for (double push : List.of(0.0, 0.5, 1.0, -0.5, -1.0)) {
      for (double share : ALONG_EDGE) {
        Vec onEdge = near.toward(far, share);
        if (onEdge.distanceTo(far) > 1.3 * Math.abs(push) * aside.distanceTo(new Vec(0, 0)) * 1.9) {
          candidates.add(onEdge.plus(push * aside.x(), push * aside.y()));
        }
      }
    }
    return candidates;
  }

  private List<Vec> candidates(Crossing.OfTriangle triangle) {
    // The right angle is opposite the diagonal side.
    Edge base = triangle.base();
    boolean upper = base.generator() == Generator.Y;
    Vec corner =
        view.toFrame(
            upper ? base.apex() : base.generator() == Generator.X ? base.left() : base.right());
    double leg = upper ? -view.unit() : view.unit();
    List<Vec> candidates = new ArrayList<>();
    for (Vec share : IN_TRIANGLE) {
      candidates.add(corner.plus(leg * share.x(), -leg * share.y()));
    }
    return candidates;
  }

  private static List<Vec> placesInTriangle() {
    List<Vec> places = new ArrayList<>();
    for (int i = 2; i <= 14; i++) {
      for (int j = 2; i + j <= 16; j++) {
        places.add(new Vec(i / 20.0 + 0.01, j / 20.0 + 0.01));
      }
    }
    Vec middle = new Vec(0.3, 0.3);
    places.sort((a, b) -> Double.compare(a.distanceTo(middle), b.distanceTo(middle)));
    return places;
  }
}
