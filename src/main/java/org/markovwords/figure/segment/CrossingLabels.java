package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Side;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * The letters and signs of crossings. An edge's label sits on the edge, on the side of the segment
 * where its midpoint is. A triangle's sign sits inside the triangle.
 */
final class CrossingLabels {
  /** Where an edge's label may sit, as shares of the way to the end on its midpoint's side. */
  private static final List<Double> ALONG_EDGE =
      List.of(0.5, 0.55, 0.6, 0.64, 0.68, 0.72, 0.76, 0.8, 0.84);

  /** How far it may be pushed off the edge, in label sizes, away from the segment or toward it. */
  private static final List<Double> OFF_EDGE =
      List.of(0.0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, 1.0, 1.2);

  /** A label that has no room at its size tries these shares of it. */
  private static final List<Double> SHRINKING = List.of(1.0, 0.9, 0.8);

  /** Places in a triangle, as shares of its two legs, from the middle outward. */
  private static final List<Vec> IN_TRIANGLE = placesInTriangle();

  /** A label that has found room. */
  record Label(Box box, List<Mark> texts) {}

  private final Viewport view;
  private final Parameters parameters;
  private final Lettering lettering;
  private final LabelPlacer placer;

  CrossingLabels(Viewport view, Parameters parameters, Lettering lettering, LabelPlacer placer) {
    this.view = view;
    this.parameters = parameters;
    this.lettering = lettering;
    this.placer = placer;
  }

  /** The labels by the index of their crossing. Those with the least room choose first. */
  Map<Integer, Label> place(List<Crossing> crossings) {
    Map<Integer, Label> labels = new TreeMap<>();
    if (!lettering.letters() && !lettering.signs()) {
      return labels;
    }
    List<Crossing> inTurn = new ArrayList<>(crossings);
    inTurn.sort(Comparator.comparingInt(CrossingLabels::roominess));
    for (Crossing crossing : inTurn) {
      for (int i = 0; i < SHRINKING.size() && !labels.containsKey(crossing.index()); i++) {
        double size = SHRINKING.get(i) * lettering.size();
        Optional<Label> label =
            crossing instanceof Crossing.OfEdge edge
                ? onEdge(edge, size)
                : inTriangle((Crossing.OfTriangle) crossing, size);
        label.ifPresent(placed -> labels.put(crossing.index(), placed));
      }
    }
    return labels;
  }

  /** A diagonal is longer than the other edges, and a triangle has a whole area. */
  private static int roominess(Crossing crossing) {
    if (crossing instanceof Crossing.OfEdge crossed) {
      return crossed.edge().generator() == Generator.Y ? 1 : 0;
    }
    return 2;
  }

  private Optional<Label> inTriangle(Crossing.OfTriangle triangle, double size) {
    if (!lettering.signs()) {
      return Optional.empty();
    }
    return placer
        .place(Formulas.signs(triangle, parameters), size, Ink.INK, candidates(triangle))
        .map(text -> new Label(text.box(), List.of(text)));
  }

  /** The letter stands above its signs, or before them on a horizontal edge. */
  private Optional<Label> onEdge(Crossing.OfEdge crossing, double size) {
    List<Mark.Text> parts = new ArrayList<>();
    for (Formula formula :
        List.of(
            lettering.letters() ? Formula.of(crossing.letter()) : Formula.EMPTY,
            lettering.signs() ? Formulas.signs(crossing, parameters) : Formula.EMPTY)) {
      if (!formula.isEmpty()) {
        parts.add(new Mark.Text(new Vec(0, 0), formula, size, Ink.INK));
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Box first = parts.get(0).box();
    Box second = parts.size() > 1 ? parts.get(1).box() : new Box(first.centre(), 0, 0);
    boolean inRow = crossing.edge().generator() == Generator.X;
    double gap = parts.size() > 1 ? size / (inRow ? 5 : 16) : 0;
    double width =
        inRow ? first.width() + gap + second.width() : Math.max(first.width(), second.width());
    double height = inRow ? first.height() : first.height() + gap + second.height();
    return placer
        .place(width, height, candidates(crossing, size), size / 5)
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
  private List<Vec> candidates(Crossing.OfEdge crossing, double size) {
    boolean right = crossing.midpoint() == Side.RIGHT;
    Vec near = view.toFrame(right ? crossing.edge().left() : crossing.edge().right());
    Vec far = view.toFrame(right ? crossing.edge().right() : crossing.edge().left());
    Generator generator = crossing.edge().generator();
    Vec away =
        switch (generator) {
          case X -> new Vec(0, 1);
          case Y -> new Vec(0.7, -0.7);
          case Z -> new Vec(1, 0);
        };
    List<Vec> candidates = new ArrayList<>();
    List<Double> offsets = new ArrayList<>(OFF_EDGE);
    if (generator == Generator.X && lettering.signs()) {
      // A minus sign on a horizontal edge would pass for a piece of the edge.
      offsets.addAll(0, List.of(0.6, 0.8));
    }
    for (double off : offsets) {
      double push = (right ? size : -size) * off;
      for (double share : ALONG_EDGE) {
        Vec place = near.toward(far, share).plus(push * away.x(), push * away.y());
        if (isNearestTo(generator, view.toLattice(place))) {
          candidates.add(place);
        }
      }
    }
    return candidates;
  }

  /** Whether the lattice lines of one direction are clearly nearer to a place than the others. */
  private static boolean isNearestTo(Generator own, Vec place) {
    for (Generator other : Generator.values()) {
      if (other != own && distance(own, place) > 0.85 * distance(other, place)) {
        return false;
      }
    }
    return true;
  }

  private static double distance(Generator lines, Vec place) {
    double level =
        switch (lines) {
          case X -> place.y();
          case Y -> place.x() + place.y();
          case Z -> place.x();
        };
    return Math.abs(level - Math.floor(level + 0.5)) / (lines == Generator.Y ? Math.sqrt(2) : 1);
  }

  private List<Vec> candidates(Crossing.OfTriangle triangle) {
    // The right angle is opposite the diagonal side.
    Edge base = triangle.base();
    boolean upper = base.generator() == Generator.Y;
    Vec corner =
        view.toFrame(
            upper ? triangle.apex() : base.generator() == Generator.X ? base.left() : base.right());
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
