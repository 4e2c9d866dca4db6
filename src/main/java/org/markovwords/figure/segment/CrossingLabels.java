package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * Places the labels of the edges and triangles that the segment crosses. An edge's label goes on
 * the edge, on its midpoint's side of the segment. A triangle's sign goes where the triangle has
 * most room. A label avoids only its near neighbours, so placement takes linear time.
 */
final class CrossingLabels {
  private final Lettering lettering;
  private final double dotRadius;
  private final Map<Letter, TextBlock> ofEdges = new EnumMap<>(Letter.class);
  private final Map<Sign, TextBlock> ofTriangles = new EnumMap<>(Sign.class);

  /** The labels leave room for a dot of this radius at each midpoint, unless it is 0. */
  CrossingLabels(Parameters parameters, Lettering lettering, double dotRadius) {
    this.lettering = lettering;
    this.dotRadius = dotRadius;
    for (Letter letter : Letter.values()) {
      Sign sign = letter.isInverted() ? Sign.PLUS : Sign.MINUS;
      ofEdges.put(
          letter,
          stacked(
              lettering.letters() ? Formula.of(letter) : Formula.EMPTY,
              Formulas.signs(sign, letter.generator(), parameters)));
    }
    ofTriangles.put(Sign.MINUS, stacked(Formula.EMPTY, Formula.of("-")));
    ofTriangles.put(Sign.PLUS, stacked(Formula.EMPTY, Formula.of("+")));
  }

  private TextBlock stacked(Formula letter, Formula signs) {
    return TextBlock.stacked(
        List.of(letter, lettering.signs() ? signs : Formula.EMPTY), lettering.size(), Colour.INK);
  }

  /** The labels of a pane, by the index of their crossing. */
  Map<Integer, TextBlock> place(Pane pane, List<Crossing> crossings, CohnTrail trail) {
    Map<Integer, TextBlock> labels = new HashMap<>();
    // The most constrained labels go first: horizontal and vertical edges, then diagonals, then
    // triangles.
    for (boolean diagonals : List.of(false, true)) {
      for (Crossing crossing : crossings) {
        if (crossing instanceof Crossing.OfEdge edge
            && (edge.letter().generator() == Generator.Y) == diagonals) {
          TextBlock block = Objects.requireNonNull(ofEdges.get(edge.letter()));
          if (!block.lines().isEmpty()) {
            List<TextBlock> near = neighbours(edge.index(), diagonals ? 2 : 4, labels, trail);
            EdgePlacer placer = new EdgePlacer(edge, pane, lettering.size(), dotRadius, near);
            labels.put(edge.index(), placer.place(block));
          }
        }
      }
    }
    for (Crossing crossing : crossings) {
      if (lettering.signs() && crossing instanceof Crossing.OfTriangle triangle) {
        int index = triangle.index();
        List<TextBlock> near = neighbours(index, 1, labels, trail);
        TextBlock block = Objects.requireNonNull(ofTriangles.get(triangle.sign()));
        Vec place =
            TrianglePlacer.place(
                triangle, pane, block.box(), lettering.size(), near, trail.runsThrough(index));
        labels.put(index, block.at(place));
      }
    }
    return labels;
  }

  /** The texts that are already placed within so many crossings of one. */
  private static List<TextBlock> neighbours(
      int index, int reach, Map<Integer, TextBlock> labels, CohnTrail trail) {
    List<TextBlock> near = new ArrayList<>();
    for (int other = index - reach; other <= index + reach; other++) {
      TextBlock label = labels.get(other);
      TextBlock letter = trail.letterAt(other);
      if (label != null) {
        near.add(label);
      }
      if (letter != null) {
        near.add(letter);
      }
    }
    return near;
  }
}
